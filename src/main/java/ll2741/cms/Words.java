package ll2741.cms;

import java.util.List;
import ll2741.cms.scan.Tokens;

/**
 * The operands of a {@link Command}.
 *
 * @deprecated use {@link Tokens}, which has the same methods
 */
@Deprecated
public final class Words {
  private final Tokens tokens;

  public Words(String line) {
    this(new Tokens(line));
  }

  private Words(Tokens tokens) {
    this.tokens = tokens;
  }

  public static boolean abbreviates(String word, String name) {
    return Tokens.abbreviates(word, name);
  }

  public int size() {
    return tokens.size();
  }

  public boolean isEmpty() {
    return tokens.isEmpty();
  }

  public String get(int index) {
    return tokens.get(index);
  }

  public String get(int index, String otherwise) {
    return tokens.get(index, otherwise);
  }

  public String typed(int index) {
    return typed(index, "");
  }

  public String typed(int index, String otherwise) {
    return tokens.typed(index, otherwise);
  }

  public List<String> whole() {
    return tokens.whole();
  }

  public Words rest() {
    return new Words(tokens.rest());
  }

  @Override
  public String toString() {
    return tokens.toString();
  }
}
