package ll2741.cms.scan;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import ll2741.code.Repertoire;
import ll2741.code.Strings;

/** A command line, or the rest of one, cut into words. */
public final class Tokens {
  /** The longest line that CMS reads, stacks or builds. */
  public static final int MAX_LINE = 4096;

  /** How many characters of a word are significant. */
  public static final int LENGTH = 8;

  private final String text;
  private final List<String> whole;

  public Tokens(String line) {
    text = Repertoire.graphics(line).strip();
    whole = new WordList(text);
  }

  /**
   * Stores only the index at which each word starts. A string for each word could take thirty times
   * the line's size.
   */
  private static final class WordList extends AbstractList<String> {
    private final String text;
    private final int[] starts;

    WordList(String text) {
      this.text = text;
      int[] found = new int[(text.length() + 1) / 2];
      int count = 0;
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) != ' ' && (i == 0 || text.charAt(i - 1) == ' ')) {
          found[count++] = i;
        }
      }
      starts = Arrays.copyOf(found, count);
    }

    @Override
    public String get(int index) {
      int end = text.indexOf(' ', starts[index]);
      return text.substring(starts[index], end < 0 ? text.length() : end);
    }

    @Override
    public int size() {
      return starts.length;
    }
  }

  /** Returns a word in capitals and cut to eight characters. */
  public static String cut(String word) {
    return Repertoire.upper(Strings.first(word, LENGTH));
  }

  /**
   * Returns true if {@code word} is the {@code name} or an abbreviation of it. The capitals of the
   * name are its shortest form.
   */
  public static boolean abbreviates(String word, String name) {

    return Repertoire.upper(name).startsWith(Repertoire.upper(word))
        && word.length() >= shortestForm(name);
  }

  private static int shortestForm(String name) {
    int length = 0;
    for (int i = 0; i < name.length(); i++) {
      length += name.charAt(i) < 'a' ? 1 : 0;
    }
    return length;
  }

  public int size() {
    return whole.size();
  }

  public boolean isEmpty() {
    return whole.isEmpty();
  }

  /** Returns a word in capitals and cut to eight characters; empty if the line has no such word. */
  public String get(int index) {
    return get(index, "");
  }

  /** As {@link #get(int)}, with a default for a missing word. */
  public String get(int index, String otherwise) {
    return index < size() ? cut(whole.get(index)) : otherwise;
  }

  /** Returns a word as it was typed, uncut, or an empty string if the line has no such word. */
  public String typed(int index) {
    return typed(index, "");
  }

  /** Returns a word as it was typed, uncut, with a default for a missing one. */
  public String typed(int index, String otherwise) {
    return index < size() ? whole.get(index) : otherwise;
  }

  /** Returns the words as they were typed, uncut. */
  public List<String> whole() {
    return whole;
  }

  /** Returns all but the first word. */
  public Tokens rest() {
    return new Tokens(isEmpty() ? "" : text.substring(whole.get(0).length()));
  }

  /** Returns the text as it was typed. */
  @Override
  public String toString() {
    return text;
  }
}
