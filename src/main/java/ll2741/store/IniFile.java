package ll2741.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import ll2741.code.BadTextException;
import ll2741.code.TextFile;

/**
 * A text file of {@code key = value} lines under optional {@code [section]} headings, which a
 * person may edit. It carries a format number. One that cannot be understood is set aside, never
 * overwritten.
 */
public final class IniFile {
  /** The name of the section before the first heading. */
  public static final String TOP = "";

  private static final String FORMAT = "1";
  private static final Pattern HEADING = Pattern.compile("\\s*\\[\\s*(\\S.*?)\\s*]\\s*");
  private static final Pattern SETTING = Pattern.compile("\\s*([^#=\\s]+)\\s*=\\s*(.*?)\\s*");

  private final Path path;
  private final String title;
  private final Consumer<String> complaints;

  /** The title heads a new file. Complaints are sentences for the user. */
  public IniFile(Path path, String title, Consumer<String> complaints) {
    this.path = path;
    this.title = title;
    this.complaints = complaints;
  }

  /**
   * Reads the file, and gives its sections to an interpreter, which rejects them by throwing an
   * {@link IllegalArgumentException}. A missing or rejected file counts as an empty one.
   */
  public <T> T read(Function<Map<String, Map<String, String>>, T> interpreter) {
    try {
      try {
        return interpreter.apply(parse(lines()));
      } catch (IllegalArgumentException | BadTextException e) {
        setAside(String.valueOf(e.getMessage()));
      }
    } catch (IOException e) {
      complaints.accept("Cannot read " + path + ": " + Trouble.reason(e) + ".");
    }
    return interpreter.apply(parse(List.of()));
  }

  private List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>();
    if (Files.notExists(path)) {
      lines.addAll(List.of("# " + title, "format = " + FORMAT));
    } else {
      TextFile.of(path).forEachLine(lines::add);
    }
    return lines;
  }

  private static Map<String, Map<String, String>> parse(List<String> lines) {
    Map<String, Map<String, String>> sections = new LinkedHashMap<>();
    Map<String, String> top = new LinkedHashMap<>();
    Map<String, String> section = top;
    sections.put(TOP, top);
    for (int i = 0; i < lines.size(); i++) {
      Matcher heading = HEADING.matcher(lines.get(i));
      Matcher setting = SETTING.matcher(lines.get(i));
      if (heading.matches()) {
        section = sections.computeIfAbsent(heading.group(1), name -> new LinkedHashMap<>());
      } else if (setting.matches()) {
        section.put(setting.group(1).toLowerCase(Locale.ROOT), setting.group(2));
      } else if (!lines.get(i).matches("\\s*(#.*)?")) {
        throw new IllegalArgumentException("line " + (i + 1) + " is not of the form key = value");
      }
    }
    if (!FORMAT.equals(Objects.requireNonNullElse(top.remove("format"), FORMAT))) {
      throw new IllegalArgumentException("this version reads only format " + FORMAT);
    }
    return sections;
  }

  private void setAside(String why) throws IOException {
    Path aside = path.resolveSibling(path.getFileName() + ".damaged");
    for (int copy = 2; Files.exists(aside); copy++) {
      aside = path.resolveSibling(path.getFileName() + ".damaged-" + copy);
    }
    Files.move(path, aside);
    complaints.accept(
        "The "
            + path.getFileName()
            + " file could not be used ("
            + why
            + "). It is kept as "
            + aside
            + ".");
  }

  /** Sets values before the first heading. Every other line stays as it is. */
  public void set(Map<String, String> values) throws IOException {
    edit(lines -> values.forEach((key, value) -> set(lines, key, value)));
  }

  private static void set(List<String> lines, String key, String value) {
    int end = nextHeading(lines, 0);
    for (int i = end - 1; i >= 0; i--) {
      Matcher setting = SETTING.matcher(lines.get(i));
      if (setting.matches() && setting.group(1).equalsIgnoreCase(key)) {
        lines.set(i, key + " = " + value);
        return;
      }
    }
    lines.add(end, key + " = " + value);
  }

  /** Removes the sections with these names, in either case, and adds those given. */
  public void replaceSections(List<String> names, Map<String, Map<String, String>> added)
      throws IOException {
    edit(
        lines -> {
          for (int at = nextHeading(lines, 0); at < lines.size(); ) {
            String name = HEADING.matcher(lines.get(at)).replaceFirst("$1");
            if (names.stream().anyMatch(name::equalsIgnoreCase)) {
              lines.subList(at, nextHeading(lines, at + 1)).clear();
            } else {
              at = nextHeading(lines, at + 1);
            }
          }
          added.forEach(
              (name, values) -> {
                if (!lines.isEmpty() && !lines.get(lines.size() - 1).isBlank()) {
                  lines.add("");
                }
                lines.add("[" + name + "]");
                values.forEach((key, value) -> lines.add(key + " = " + value));
              });
        });
  }

  private static int nextHeading(List<String> lines, int from) {
    int at = from;
    while (at < lines.size() && !HEADING.matcher(lines.get(at)).matches()) {
      at++;
    }
    return at;
  }

  private void edit(Consumer<List<String>> change) throws IOException {
    Turn.take(
        path,
        () -> {
          read(sections -> sections);
          List<String> lines = lines();
          change.accept(lines);
          AtomicFile.write(path, out -> out.write(TextFile.bytesOf(String.join("\n", lines))));
          return lines;
        });
  }

  /** A constant as it is written in a file: {@code CR_LF} is {@code cr-lf}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The choice that a value names, or else an {@link IllegalArgumentException} that lists them. */
  public static <T> T choice(String value, T[] choices, Function<T, String> word) {
    for (T choice : choices) {
      if (word.apply(choice).equalsIgnoreCase(value)) {
        return choice;
      }
    }
    throw new IllegalArgumentException(
        "'"
            + value
            + "' is not one of "
            + Arrays.stream(choices).map(word).collect(Collectors.joining(", ")));
  }
}
