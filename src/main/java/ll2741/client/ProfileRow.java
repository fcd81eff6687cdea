package ll2741.client;

import java.util.Optional;
import ll2741.client.turn.TurnStyle;
import ll2741.code.Ascii;
import ll2741.code.CodePage;
import ll2741.code.Element;
import ll2741.telnet.CharacterSet;
import ll2741.telnet.Conventions;
import org.jspecify.annotations.Nullable;

/** A builder for the settings of a {@link Profile}. Each field starts at its default. */
final class ProfileRow {
  /** A 2741 sends at most 14.8 characters a second. */
  static final int CHARACTER_MILLIS_2741 = 68;

  final Protocol protocol;
  final TurnStyle style;
  private Conventions.ReturnKey returnKey = Conventions.ReturnKey.CR_LF;
  private Conventions.NewLine newLine = Conventions.NewLine.CR_LF;
  private Conventions.AttnKey attn = Conventions.AttnKey.IP;
  private Conventions.Echo echo = Conventions.Echo.TERMINAL;
  private @Nullable Element element;
  private CharacterSet characterSet = CharacterSet.PARITY;
  private int erase = Ascii.DEL;
  private int pacing;
  private int characterPacing;
  private boolean binary;
  private boolean apl;
  private boolean codePaged;
  private boolean lincoln;

  ProfileRow(Protocol protocol, TurnStyle style) {
    this.protocol = protocol;
    this.style = style;
  }

  ProfileRow returnKey(Conventions.ReturnKey value) {
    returnKey = value;
    return this;
  }

  ProfileRow newLine(Conventions.NewLine value) {
    newLine = value;
    return this;
  }

  ProfileRow attn(Conventions.AttnKey value) {
    attn = value;
    return this;
  }

  ProfileRow echo(Conventions.Echo value) {
    echo = value;
    return this;
  }

  ProfileRow erase(char value) {
    erase = value;
    return this;
  }

  ProfileRow characterSet(CharacterSet value) {
    characterSet = value;
    return this;
  }

  ProfileRow element(Element value) {
    element = value;
    return this;
  }

  /** In milliseconds. */
  ProfileRow pacing(int value) {
    pacing = value;
    return this;
  }

  /** In milliseconds. */
  ProfileRow characterPacing(int value) {
    characterPacing = value;
    return this;
  }

  /**
   * Agrees to the BINARY option, because Hercules' 2703 misreads a refusal. It is not the default,
   * since in BINARY other hosts may read CR LF as two lines.
   */
  ProfileRow binary() {
    binary = true;
    return this;
  }

  ProfileRow apl() {
    apl = true;
    return this;
  }

  /** Marks a line that Hercules translates by its CODEPAGE. Teletype and APL lines are not. */
  ProfileRow codePaged() {
    codePaged = true;
    return this;
  }

  ProfileRow lincoln() {
    lincoln = true;
    return this;
  }

  boolean isApl() {
    return apl;
  }

  boolean isCodePaged() {
    return codePaged;
  }

  boolean isLincoln() {
    return lincoln;
  }

  Terms terms() {
    return new Terms(
        new Conventions(
            returnKey,
            newLine,
            attn,
            echo,
            "DUMB",
            binary,
            style == TurnStyle.LOCKS,
            apl,
            characterSet),
        Optional.ofNullable(element),
        pacing,
        "",
        erase,
        false,
        CodePage.UNSTATED,
        characterPacing);
  }
}
