package ll2741.client;

import ll2741.code.Codes;
import ll2741.code.ControlCharacter;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;
import ll2741.telnet.Code;
import ll2741.telnet.User1973;

/** Describes what each key sends after the control character, for the on-screen keyboard. */
public final class KeyCoding {
  private KeyCoding() {}

  /** Returns a word or symbol for what the key sends; empty if it has no special meaning. */
  public static String describe(char key) {
    int meaning = ControlCharacter.meaning(Repertoire.code(key));
    if (meaning == Ebcdic.NONE) {
      return "";
    }
    String words = new User1973(Code.EBCDIC, false).describe(Codes.of(meaning).toBytes());
    return meaning == Ebcdic.DEL
        ? "DEL"
        : words.length() == 1 ? words : words.substring(1, words.length() - 1);
  }
}
