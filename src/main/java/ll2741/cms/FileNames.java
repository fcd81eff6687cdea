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

  /** The notices are lines for the user to see. */
  public FileNames(Disk disk, Consumer<String> notices) {
    this.disk = disk;
    this.notices = notices;
  }

  /** The file whose name is at this index, with its type after it. */
  public FileId id(Tokens operands, int index) throws CommandError, IOException {
    return id(operands.typed(index), operands.typed(index + 1));
  }

  /** As {@link #id(Tokens, int)}. */
  public FileId id(Words operands, int index) throws CommandError, IOException {
    return id(operands.typed(index), operands.typed(index + 1));
  }

  /** The name and type are as they were typed, uncut. */
  public FileId id(String name, String type) throws CommandError, IOException {
    FileId id = FileId.of(Tokens.cut(name), Tokens.cut(type));
    check(name, type);
    return id;
  }

  /** Refuses or announces a cut. Each part is as it was typed, and may be a pattern. */
  void check(String name, String type) throws CommandError, IOException {
    refuseLonger(name, type);
    Stream.of(part(name), part(type))
        .flatMap(part -> part.uncut().stream())
        .forEach(whole -> notices.accept(whole + " IS CUT TO " + Tokens.cut(whole) + "."));
  }

  /** Fails if a part is cut, and the words as typed name a file in the disk's folder. */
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

  /** Eight characters and a star match just what the eight do. */
  private static boolean losesLetters(String typed) {
    return typed.length() - (typed.endsWith("*") ? 1 : 0) > Tokens.LENGTH;
  }

  /** EXEC has cut these words, so a command that gets one of them cannot see that it was longer. */
  void rememberCutWords(List<String> words) {
    for (String word : words) {
      if (losesLetters(word)) {
        String whole =
            Repertoire.upper(word.substring(0, Math.min(word.length(), REMEMBERED_LENGTH)));
        cutByExec.remove(whole);
        cutByExec.add(whole);
      }
      if (cutByExec.size() > MAX_REMEMBERED) {
        cutByExec.remove(cutByExec.iterator().next());
      }
    }
  }

  /** No EXEC is running, and no line that one stacked is waiting. */
  void forgetCutWords() {
    cutByExec.clear();
  }
}
