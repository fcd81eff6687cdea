package ll2741.cms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import ll2741.code.Repertoire;
import ll2741.store.Windows;
import org.jspecify.annotations.Nullable;

/** A filename and filetype, in capitals. */
public record FileId(String name, String type) {
  private static final Pattern PART = Pattern.compile("[A-Z0-9$#@+_-]{1,8}");

  /**
   * Throws an {@link IllegalArgumentException} for an invalid name or type, so that no id can lead
   * outside its folder.
   */
  public FileId {
    if (!fits(name) || !fits(type)) {
      throw new IllegalArgumentException(name + " " + type);
    }
  }

  /** Returns true if a word in capitals can be a filename or filetype. */
  public static boolean fits(String word) {
    return PART.matcher(word).matches();
  }

  /**
   * Returns the id for words that are already in capitals. For words as a user typed them, use
   * {@link FileNames}.
   */
  public static FileId of(String name, String type) throws CommandError {
    for (String word : List.of(name, type)) {
      if (!fits(word)) {
        throw new CommandError(1, "INVALID FILE NAME '" + word + "': USE A-Z 0-9 $ # @ + - _");
      }
    }
    if (Windows.reserves(name)) {
      throw new CommandError(1, "INVALID FILE NAME '" + name + "': RESERVED BY WINDOWS");
    }
    return new FileId(name, type);
  }

  /** Returns the id of a file in a folder, if its name fits. */
  static Optional<FileId> ofStored(String stored) {
    String[] parts = Repertoire.upper(stored).split("\\.", -1);
    return parts.length == 2 && fits(parts[0]) && fits(parts[1]) && !Windows.reserves(stored)
        ? Optional.of(new FileId(parts[0], parts[1]))
        : Optional.empty();
  }

  /** Returns the name that a new file gets in a folder. */
  String stored() {
    return (name + "." + type).toLowerCase(Locale.ROOT);
  }

  /**
   * Returns true if the name and the type both match. A pattern is a whole word, or a prefix
   * followed by {@code *}.
   */
  boolean matches(String namePattern, String typePattern) {
    return matchesPattern(name, namePattern) && matchesPattern(type, typePattern);
  }

  static boolean matchesPattern(String word, String pattern) {
    return pattern.endsWith("*")
        ? word.startsWith(pattern.substring(0, pattern.length() - 1))
        : word.equals(pattern);
  }

  @Override
  public String toString() {
    return name + " " + type;
  }

  // These two are written out because linking a record's own takes 30 ms of the first LOAD.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileId id && name.equals(id.name) && type.equals(id.type);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + type.hashCode();
  }
}
