package ll2741.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The lines of an {@link IniFile} while it is being read or changed, and the faults found in them.
 */
public final class IniText {
  private static final int MAX_FAULTS_LISTED = 10;
  private static final int MAX_CAUSE_LENGTH = 300;

  private final String fileName;
  private final List<IniLine> lines = new ArrayList<>();
  private final SortedMap<Integer, String> faults = new TreeMap<>();

  IniText(String fileName, List<String> text) {
    this.fileName = fileName;
    for (String each : text) {
      IniLine line = IniLine.of(lines.size() + 1, each);
      lines.add(line);
      if (line.kind() == IniLine.Kind.INVALID) {
        skip(line, "", "it is not of the form key = value");
      } else if (line.kind() == IniLine.Kind.BROKEN_HEADING) {
        skip(line, "its keys", "a heading is a name between [ and ]");
      }
    }
  }

  /** Returns the section before the first heading. */
  public IniSection top() {
    return new IniSection(this, IniFile.TOP);
  }

  /** Returns the sections that have headings. Two headings with the same name make one section. */
  public List<IniSection> sections() {
    Map<String, IniSection> byName = new LinkedHashMap<>();
    for (IniLine line : lines) {
      if (line.kind() == IniLine.Kind.HEADING) {
        byName.putIfAbsent(line.name(), new IniSection(this, line.name()));
      }
    }
    return List.copyOf(byName.values());
  }

  /** Adds a section at the end of the file, and returns it. */
  public IniSection add(String name) {
    if (!lines.isEmpty() && lines.get(lines.size() - 1).kind() != IniLine.Kind.BLANK) {
      lines.add(IniLine.added(""));
    }
    lines.add(IniLine.added("[" + name + "]"));
    return new IniSection(this, name);
  }

  List<IniLine> lines() {
    return lines;
  }

  /** Returns true if the file has text, but no line that can be understood. */
  boolean isOtherKindOfFile() {
    return !faults.isEmpty()
        && lines.stream()
            .allMatch(
                line -> line.kind() == IniLine.Kind.BLANK || faults.containsKey(line.number()));
  }

  /**
   * Records that a line is skipped, and returns the message for the user.
   *
   * @param more what is skipped with it, such as "its keys", or an empty string
   */
  String skip(IniLine line, String more, String cause) {
    String shown =
        cause.length() > MAX_CAUSE_LENGTH ? cause.substring(0, MAX_CAUSE_LENGTH) + "…" : cause;
    String sentence =
        "Skipped "
            + fileName
            + " line "
            + line.number()
            + (more.isEmpty() ? "" : " and " + more)
            + ": "
            + shown
            + ".";
    String printable = sentence.replaceAll("\\p{Cc}", "?");
    faults.put(line.number(), printable);
    return printable;
  }

  /** Returns a sentence for each line that was skipped, or an empty string if none was. */
  String faults() {
    String named =
        faults.values().stream().limit(MAX_FAULTS_LISTED).collect(Collectors.joining(" "));
    return faults.size() > MAX_FAULTS_LISTED
        ? named + " Skipped " + (faults.size() - MAX_FAULTS_LISTED) + " more after those."
        : named;
  }

  @Override
  public String toString() {
    return lines.stream().map(IniLine::text).collect(Collectors.joining("\n"));
  }
}
