package ll2741.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The entries under one heading of an {@link IniText}. Several methods take a {@code check}, which
 * rejects a value by throwing an {@link IllegalArgumentException}. A change keeps the user's
 * comments, and loses no line that was skipped.
 */
public final class IniSection {
  /**
   * Thrown when a bad line makes its whole section unusable. The message is a sentence for the
   * user.
   */
  public static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    private Unusable(String sentence) {
      super(sentence, null, false, false);
    }
  }

  private final IniText text;
  private final List<IniLine> lines;
  private final String name;

  IniSection(IniText text, String name) {
    this.text = text;
    this.name = name;
    lines = text.lines();
  }

  public String name() {
    return name;
  }

  /**
   * Returns the indexes of the section's lines, from each heading to the last line under it that is
   * neither blank nor a comment.
   */
  private List<Integer> lineIndexes() {
    List<Integer> lineIndexes = new ArrayList<>();
    boolean inside = name.equals(IniFile.TOP);
    int commentsBefore = 0;
    for (int at = 0; at < lines.size(); at++) {
      IniLine line = lines.get(at);
      if (line.startsSection()) {
        inside = line.kind() == IniLine.Kind.HEADING && line.name().equals(name);
        commentsBefore = 0;
      }
      if (inside && !line.isBlankOrComment()) {
        for (int each = at - commentsBefore; each <= at; each++) {
          lineIndexes.add(each);
        }
      }
      commentsBefore = line.isBlankOrComment() ? commentsBefore + 1 : 0;
    }
    return lineIndexes;
  }

  private List<IniLine> entries() {
    List<IniLine> entries = new ArrayList<>();
    for (int at : lineIndexes()) {
      if (lines.get(at).kind() == IniLine.Kind.ENTRY) {
        entries.add(lines.get(at));
      }
    }
    return entries;
  }

  /**
   * Returns the indexes of a key's lines. The last line comes first, since it is the one that
   * counts.
   */
  private List<Integer> lineIndexesOf(String key) {
    List<Integer> found = new ArrayList<>();
    for (int at : lineIndexes()) {
      if (lines.get(at).kind() == IniLine.Kind.ENTRY
          && lines.get(at).name().equalsIgnoreCase(key)) {
        found.add(0, at);
      }
    }
    return found;
  }

  /** Returns every key, with all the text that follows its equals sign. */
  Map<String, String> rawValues() {
    Map<String, String> values = new LinkedHashMap<>();
    entries().forEach(line -> values.put(line.name(), line.rest()));
    return values;
  }

  /** Returns a key's value. A line that fails the check is skipped and reported. */
  public Optional<String> get(String key, Consumer<String> check) {
    for (int at : lineIndexesOf(key)) {
      try {
        return Optional.of(lines.get(at).value(check).text());
      } catch (IllegalArgumentException e) {
        text.skip(lines.get(at), "", cause(key, e));
      }
    }
    return Optional.empty();
  }

  /** As {@link #get}, but a value that fails the check makes the whole section {@link Unusable}. */
  public Optional<String> getVital(String key, Consumer<String> check) throws Unusable {
    Optional<IniLine> line = lineIndexesOf(key).stream().findFirst().map(lines::get);
    try {
      return line.map(found -> found.value(check).text());
    } catch (IllegalArgumentException e) {
      throw skip(line.orElseThrow(), cause(key, e));
    }
  }

  /**
   * Returns the exception's message, with the key before it unless it starts with the key already.
   */
  private static String cause(String key, IllegalArgumentException e) {
    String cause = String.valueOf(e.getMessage());
    return cause.startsWith(key + " ") ? cause : "for " + key + ", " + cause;
  }

  /**
   * Reports that the whole section is skipped, and returns an exception for the caller to throw.
   */
  public Unusable skip(String cause) {
    return skip(lines.get(lineIndexes().get(0)), cause);
  }

  private Unusable skip(IniLine line, String cause) {
    return new Unusable(text.skip(line, "all of [" + name + "]", cause));
  }

  /** Reports as skipped every entry whose key is not one of {@code keys}. */
  public void skipAllBut(Collection<String> keys, String cause) {
    for (IniLine line : entries()) {
      boolean isFormat = name.equals(IniFile.TOP) && line.name().equals(IniFile.FORMAT_KEY);
      if (!isFormat && !keys.contains(line.name())) {
        text.skip(line, "", "'" + line.name() + "' " + cause);
      }
    }
  }

  /** Sets a value. If the key's old line fails the check, that line is kept as a comment. */
  public void put(String key, String value, Consumer<String> check) {
    List<Integer> found = lineIndexesOf(key);
    String entry = key + " = " + value;
    if (found.isEmpty()) {
      lines.add(endIndex(), IniLine.added(entry));
      return;
    }
    int at = found.get(0);
    IniLine line = lines.get(at);
    Optional<IniLine.Value> old = valueOf(line, check);
    if (old.isEmpty()) {
      lines.set(at, line.commentedOut());
      lines.add(at + 1, IniLine.added(entry));
    } else if (!old.get().text().equals(value)) {
      String comment = old.get().comment();
      if (value.isEmpty() && !comment.isEmpty()) {
        // After an empty value, the comment's # could be read as the value.
        lines.set(at, IniLine.added(comment.strip()));
        lines.add(at + 1, IniLine.added(entry));
      } else {
        lines.set(at, IniLine.added(entry + (comment.matches("\\S.*") ? " " : "") + comment));
      }
    }
  }

  /** Returns the index for a new entry. In an empty top section, that is after the title. */
  private int endIndex() {
    List<Integer> lineIndexes = lineIndexes();
    return lineIndexes.isEmpty()
        ? (int) lines.stream().takeWhile(line -> line.kind() == IniLine.Kind.COMMENT).count()
        : lineIndexes.get(lineIndexes.size() - 1) + 1;
  }

  /**
   * Removes a key's lines, but keeps their comments. A line that fails the check stays as it is.
   */
  public void remove(String key, Consumer<String> check) {
    for (int at : lineIndexesOf(key)) {
      Optional<String> comment = valueOf(lines.get(at), check).map(IniLine.Value::comment);
      if (comment.isPresent() && comment.get().isEmpty()) {
        lines.remove(at);
      } else if (comment.isPresent()) {
        lines.set(at, IniLine.added(comment.get().strip()));
      }
    }
  }

  private static Optional<IniLine.Value> valueOf(IniLine line, Consumer<String> check) {
    try {
      return Optional.of(line.value(check));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Changes the section's heading, and returns the renamed section. */
  public IniSection rename(String newName) {
    for (int at : lineIndexes()) {
      if (lines.get(at).startsSection() && !newName.equals(name)) {
        lines.set(at, IniLine.added("[" + newName + "]" + lines.get(at).rest()));
      }
    }
    return new IniSection(text, newName);
  }

  /** Turns all of the section's lines into comments. */
  public void commentOut() {
    lineIndexes().forEach(at -> lines.set(at, lines.get(at).commentedOut()));
  }

  /**
   * Removes the section. Comments after its last entry stay, since they may describe the next
   * section.
   */
  public void delete() {
    List<Integer> lineIndexes = lineIndexes();
    int endIndex = endIndex();
    while (endIndex < lines.size() && lines.get(endIndex).kind() == IniLine.Kind.BLANK) {
      lines.remove(endIndex);
    }
    for (int i = lineIndexes.size() - 1; i >= 0; i--) {
      lines.remove((int) lineIndexes.get(i));
    }
  }
}
