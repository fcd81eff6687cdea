package ll2741.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import ll2741.code.BadTextException;
import ll2741.code.TextFile;

/**
 * A text file of {@code key = value} lines under optional {@code [section]} headings, which a
 * person may edit. A line that cannot be understood is skipped, but stays in the file. A file with
 * another format number, or of another kind altogether, is renamed to {@code name.damaged} and
 * never overwritten.
 */
public final class IniFile {
  /** The name of the section before the first heading. */
  public static final String TOP = "";

  static final String FORMAT_KEY = "format";
  private static final String FORMAT = "1";

  private final Path path;
  private final String title;
  private final Consumer<String> complaints;

  /**
   * The faults that were last reported. The file is read often, and the same faults are reported
   * only once.
   */
  private final AtomicReference<String> lastFaults = new AtomicReference<>("");

  /**
   * Names the file, without reading it.
   *
   * @param title the comment at the top of a new file
   * @param complaints receives error messages for the user
   */
  public IniFile(Path path, String title, Consumer<String> complaints) {
    this.path = path;
    this.title = title;
    this.complaints = complaints;
  }

  /**
   * Passes the file to {@code reader}, reports the lines that were skipped, and returns the
   * reader's result. A file that is missing or cannot be read counts as an empty one.
   */
  public <T> T load(Function<IniText, T> reader) {
    IniText text;
    try {
      text = text();
    } catch (IOException e) {
      cannotRead(e);
      text = newText();
    }
    T result = reader.apply(text);
    String faults = text.faults();
    if (!faults.equals(lastFaults.getAndSet(faults)) && !faults.isEmpty()) {
      complaints.accept(faults + " The file is " + path + ".");
    }
    return result;
  }

  /**
   * Reads, changes and rewrites the file under its lock. Lines that the change does not touch stay
   * as they are.
   */
  public void change(Consumer<IniText> change) throws IOException {
    LockFile.withLock(
        path,
        () -> {
          IniText text = text();
          change.accept(text);
          AtomicFile.write(path, out -> out.write(TextFile.bytesOf(text.toString())));
          return text;
        });
  }

  private IniText text() throws IOException {
    if (Files.notExists(path)) {
      return newText();
    }
    try {
      List<String> lines = TextFile.of(path).readAllLines();
      IniText text = new IniText(String.valueOf(path.getFileName()), lines);
      if (text.isOtherKindOfFile()) {
        setAside("no line of it is of the form key = value");
      } else if (!text.top().get(FORMAT_KEY, IniFile::checkFormat).orElse(FORMAT).equals(FORMAT)) {
        setAside("this version reads only format " + FORMAT);
      } else {
        return text;
      }
    } catch (BadTextException e) {
      setAside(String.valueOf(e.getMessage()));
    }
    return newText();
  }

  private static void checkFormat(String value) {
    if (!value.matches("\\d+(\\.\\d+)?")) {
      throw new IllegalArgumentException("format is a number");
    }
  }

  private IniText newText() {
    return new IniText(
        String.valueOf(path.getFileName()), List.of("# " + title, FORMAT_KEY + " = " + FORMAT));
  }

  private void cannotRead(IOException e) {
    complaints.accept("Cannot read " + path + ": " + Trouble.reason(e) + ".");
  }

  private void setAside(String why) throws IOException {
    Path aside = path.resolveSibling(path.getFileName() + ".damaged");
    for (int copy = 2; Files.exists(aside); copy++) {
      aside = path.resolveSibling(path.getFileName() + ".damaged-" + copy);
    }
    InUse.move(path, aside);
    complaints.accept(
        "The "
            + path.getFileName()
            + " file could not be used ("
            + why
            + "). It is kept as "
            + aside
            + ".");
  }

  /**
   * Passes every section to an interpreter. If that throws an {@link IllegalArgumentException}, the
   * file is renamed out of the way and counts as an empty one.
   *
   * @deprecated use {@link #load}, which skips only the lines that are wrong
   */
  @Deprecated
  public <T> T read(Function<Map<String, Map<String, String>>, T> interpreter) {
    try {
      return load(text -> interpreter.apply(rawValues(text)));
    } catch (IllegalArgumentException rejection) {
      try {
        setAside(String.valueOf(rejection.getMessage()));
      } catch (IOException e) {
        cannotRead(e);
      }
      return interpreter.apply(rawValues(newText()));
    }
  }

  private static Map<String, Map<String, String>> rawValues(IniText text) {
    Map<String, String> top = text.top().rawValues();
    top.remove(FORMAT_KEY);
    Map<String, Map<String, String>> sections = new LinkedHashMap<>(Map.of(TOP, top));
    text.sections().forEach(section -> sections.put(section.name(), section.rawValues()));
    return sections;
  }

  /**
   * Sets values before the first heading. Every other line stays as it is.
   *
   * @deprecated use {@link #change} with {@link IniSection#put}
   */
  @Deprecated
  public void set(Map<String, String> values) throws IOException {
    change(text -> putAll(text.top(), values));
  }

  /** Removes the sections with these names, in either case, and adds those given. */
  public void replaceSections(List<String> names, Map<String, Map<String, String>> added)
      throws IOException {
    change(
        text -> {
          text.sections().stream()
              .filter(section -> names.stream().anyMatch(section.name()::equalsIgnoreCase))
              .forEach(IniSection::delete);
          added.forEach((name, values) -> putAll(text.add(name), values));
        });
  }

  private static void putAll(IniSection section, Map<String, String> values) {
    values.forEach((key, value) -> section.put(key, value, any -> {}));
  }

  /** Returns a constant as it is written in a file: {@code CR_LF} is {@code cr-lf}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Returns the choice whose word is {@code value}, in any letter case, or throws an {@link
   * IllegalArgumentException} that lists the choices.
   */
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
