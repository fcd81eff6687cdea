package ll2741.cms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;
import ll2741.code.Strings;

/**
 * Turns what a user typed into a file's name. CMS cuts words to eight characters, which can make
 * one file's name into another's. So a cut is always announced, and is refused if the disk's folder
 * holds a file with the longer name. Every command that takes a name from a user gets it here.
 */
public final class FileNames {
  private static final int MAX_REMEMBERED = 256;
  private static final int REMEMBERED_LENGTH = 64;

  /** A name or type as CMS takes it, and the longer words that it was cut from, if any. */
  private record Part(String word, List<String> uncut) {
    boolean matches(String stored) {
      return uncut.isEmpty()
          ? FileId.matchesPattern(stored, word)
          : uncut.stream().anyMatch(whole -> stored.startsWith(whole.replace("*", "")));
    }
  }

  private final Disk disk;
  private final Consumer<String> notices;
  private final Set<String> cutByExec = new LinkedHashSet<>();

  /** The {@code notices} callback receives lines to show to the user. */
  public FileNames(Disk disk, Consumer<String> notices) {
    this.disk = disk;
    this.notices = notices;
  }

  /**
   * Returns the id of the file whose name is the word at {@code index}, and whose type is the next
   * word.
   */
  public FileId id(Tokens operands, int index) throws CommandError, IOException {
    return id(operands.typed(index), operands.typed(index + 1));
  }

  /**
   * Returns the id of the file whose name is the word at {@code index}.
   *
   * @deprecated use {@link #id(Tokens, int)}
   */
  @Deprecated
  public FileId id(Words operands, int index) throws CommandError, IOException {
    return id(operands.typed(index), operands.typed(index + 1));
  }

  /** Returns the id for a name and a type as they were typed, before any cut. */
  public FileId id(String name, String type) throws CommandError, IOException {
    FileId id = FileId.of(Tokens.cut(name), Tokens.cut(type));
    check(name, type);
    return id;
  }

  /**
   * If the name or type is cut, announces the cut, or throws as {@link #refuseLonger} does. Each is
   * as it was typed, and may be a pattern.
   */
  void check(String name, String type) throws CommandError, IOException {
    refuseLonger(name, type);
    Stream.of(part(name), part(type))
        .flatMap(part -> part.uncut().stream())
        .forEach(whole -> notices.accept(whole + " IS CUT TO " + Tokens.cut(whole) + "."));
  }

  /** Throws if the name or type is cut, and a file in the disk's folder has the longer name. */
  void refuseLonger(String typedName, String typedType) throws CommandError, IOException {
    Part name = part(typedName);
    Part type = part(typedType);
    if (name.uncut().isEmpty() && type.uncut().isEmpty()) {
      return;
    }
    for (String stored : disk.names()) {
      String upper = Repertoire.upper(stored);
      int dot = upper.lastIndexOf('.');
      if (dot > 0
          && name.matches(upper.substring(0, dot))
          && type.matches(upper.substring(dot + 1))) {
        throw new CommandError(
            1,
            "NAME TOO LONG FOR CMS (8+8): "
                + Listf.printable(stored)
                + ". RENAME IT IN THE DISK'S FOLDER.");
      }
    }
  }

  private Part part(String typed) {
    String word = Tokens.cut(typed);
    if (losesLetters(typed)) {
      return new Part(word, List.of(Repertoire.upper(typed)));
    }
    List<String> uncut = new ArrayList<>();
    for (String whole : cutByExec) {
      if (Tokens.cut(whole).equals(word)) {
        uncut.add(whole);
      }
    }
    return new Part(word, uncut);
  }

  /** Returns true if the cut changes what the word matches. Cutting only a final star does not. */
  private static boolean losesLetters(String typed) {
    return typed.length() - (typed.endsWith("*") ? 1 : 0) > Tokens.LENGTH;
  }

  /**
   * Remembers the long forms of words that EXEC is cutting, since the command that gets them sees
   * only the short forms.
   */
  void rememberCutWords(List<String> words) {
    for (String word : words) {
      if (losesLetters(word)) {
        String whole = Repertoire.upper(Strings.first(word, REMEMBERED_LENGTH));
        cutByExec.remove(whole);
        cutByExec.add(whole);
      }
      if (cutByExec.size() > MAX_REMEMBERED) {
        cutByExec.remove(cutByExec.iterator().next());
      }
    }
  }

  /**
   * Forgets those words. Call it when no EXEC is running, and no line that an EXEC stacked is
   * waiting.
   */
  void forgetCutWords() {
    cutByExec.clear();
  }
}
