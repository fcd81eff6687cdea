package ll2741.client;

import static ll2741.client.turn.TurnStyle.LOCKS;
import static ll2741.client.turn.TurnStyle.PAUSES;
import static ll2741.client.turn.TurnStyle.PROMPTS;
import static ll2741.telnet.Conventions.AttnKey.BRK;
import static ll2741.telnet.Conventions.AttnKey.CTRL_BACKSLASH;
import static ll2741.telnet.Conventions.AttnKey.CTRL_C;
import static ll2741.telnet.Conventions.AttnKey.DEL;
import static ll2741.telnet.Conventions.Echo.HOST;
import static ll2741.telnet.Conventions.Echo.NEGOTIATED;
import static ll2741.telnet.Conventions.ReturnKey.CR;
import static ll2741.telnet.Conventions.ReturnKey.CR_IF_BINARY;
import static ll2741.telnet.Conventions.ReturnKey.CR_NUL;

import ll2741.client.turn.TurnStyle;
import ll2741.code.Element;
import ll2741.store.IniFile;
import ll2741.telnet.CharacterSet;
import ll2741.telnet.Code;
import ll2741.telnet.Conventions;
import ll2741.telnet.Conventions.NewLine;
import ll2741.telnet.User1971;
import ll2741.telnet.User1973;
import ll2741.telnet.User854;
import ll2741.telnet.UserDialect;

/**
 * A kind of host. Each constant's {@link ProfileRow} lists how it differs from the defaults. Its
 * name on the command line is the constant's in lower case, as {@code hercules-2741}.
 */
public enum Profile {
  TELNET(
      "Unix or another TELNET host",
      23,
      "Any host of today: Unix, a bulletin board, or this program's telnet port.",
      rfc854(PAUSES).echo(NEGOTIATED).characterSet(CharacterSet.AUTO).pacing(50)),
  LL(
      "Lincoln's CP/CMS of 1973",
      Hosting.FIRST_PORT,
      "Lincoln's CP/CMS of 1973, as served by this program on its main port.",
      arpanet(Protocol.TELNET_1973, PROMPTS).lincoln()),
  LL_1971(
      "Lincoln's CP-67 of 1971",
      Hosting.FIRST_PORT + 1,
      "Lincoln's CP-67 of 1971, as served by this program on its 1971 port.",
      arpanet(Protocol.TELNET_1971, PROMPTS).lincoln()),
  HERCULES_2741(
      "Hercules: 2741 line",
      32741,
      "A Hercules 2703 line with term=2741. The keyboard locks when the guest locks it.",
      rfc854(LOCKS)
          .returnKey(CR)
          .newLine(NewLine.LF_OR_05)
          .binary()
          .codePaged()
          .element(Element.IBM_2741)),
  HERCULES_APL(
      "Hercules: APL line",
      32742,
      "A Hercules 2703 line with term=rxvt4apl, for APL\\360. Mounts the APL element.",
      rfc854(LOCKS).binary().apl().element(Element.APL)),
  HERCULES_TTY(
      "Hercules: teletype line",
      32743,
      "A Hercules 2703 line with term=tty.",
      rfc854(PAUSES).returnKey(CR).binary()),
  HERCULES_CONSOLE(
      "Hercules: console",
      3270,
      "A Hercules 3215 or 1052 console, on the CNSLPORT.",
      rfc854(PAUSES).newLine(NewLine.LF).codePaged()),
  SIMH(
      "SIMH: any system",
      2323,
      "A SIMH console or multiplexer line. The guest echoes, and ATTN sends a break.",
      rfc854(PAUSES).returnKey(CR_IF_BINARY).binary().echo(HOST).attn(BRK)),
  MULTICS(
      "Multics on DPS8M",
      6180,
      "Multics on the DPS8M simulator. ATTN is its QUIT.",
      rfc854(PAUSES).returnKey(CR_NUL).echo(NEGOTIATED).attn(BRK)),
  TELNET_1973(
      "Other ARPANET host of 1973",
      23,
      "An ARPANET host of 1973 other than Lincoln's, through a gateway.",
      arpanet(Protocol.TELNET_1973, PAUSES)),
  SIMH_UNIX(
      "SIMH: early Unix",
      2323,
      "An early Unix on SIMH. ATTN sends DEL, and Backspace sends #.",
      rfc854(PAUSES).returnKey(CR_IF_BINARY).binary().echo(HOST).attn(DEL).erase('#')),
  SIMH_DEC(
      "SIMH: DEC system",
      2323,
      "A DEC system on SIMH, such as TSS/8 or OS/8. ATTN sends Ctrl+C, and Backspace sends DEL.",
      rfc854(PAUSES).returnKey(CR_IF_BINARY).binary().echo(HOST).attn(CTRL_C)),
  CTSS(
      "CTSS on SIMH: 2741 line",
      7090,
      "CTSS on a 2741 line of SIMH's i7090. Keys go no faster than a 2741's, ATTN quits, and Backspace sends #.",
      rfc854(PAUSES)
          .returnKey(CR_IF_BINARY)
          .newLine(NewLine.CR_IS_INDEX)
          .binary()
          .echo(HOST)
          .attn(CTRL_C)
          .erase('#')
          .element(Element.IBM_2741)
          .characterPacing(ProfileRow.CHARACTER_MILLIS_2741)),
  CTSS_S709(
      "CTSS on s709: teletype line",
      7094,
      "CTSS on a teletype line of the s709 simulator. ATTN quits, and Backspace sends #.",
      rfc854(PAUSES).returnKey(CR).echo(NEGOTIATED).attn(CTRL_BACKSLASH).erase('#'));

  private final String title;
  private final int usualPort;
  private final String explanation;

  @SuppressWarnings("ImmutableEnumChecker") // The row is not changed after construction.
  private final ProfileRow row;

  Profile(String title, int usualPort, String explanation, ProfileRow row) {
    this.title = title;
    this.usualPort = usualPort;
    this.explanation = explanation;
    this.row = row;
  }

  private static ProfileRow rfc854(TurnStyle style) {
    return new ProfileRow(Protocol.RFC_854, style).element(Element.ASCII).pacing(200);
  }

  private static ProfileRow arpanet(Protocol protocol, TurnStyle style) {
    return new ProfileRow(protocol, style).pacing(100);
  }

  /**
   * Returns the profile of this name, or throws an {@link IllegalArgumentException} that lists the
   * names.
   */
  public static Profile named(String word) {
    return IniFile.choice(word, values(), Profile::word);
  }

  public String word() {
    return IniFile.word(this);
  }

  /** Returns its name for display. */
  public String title() {
    return title;
  }

  /** Returns the port that such a host listens on, or that the manual's recipe gives it. */
  public int usualPort() {
    return usualPort;
  }

  public String explanation() {
    return explanation;
  }

  public Protocol protocol() {
    return row.protocol;
  }

  /** Returns true if it runs Lincoln's LOGGER, CP and CMS, whose dialogue we know. */
  public boolean isLincoln() {
    return row.isLincoln();
  }

  /** Returns true if it prompts for every line. */
  public boolean prompts() {
    return row.style == PROMPTS;
  }

  /** Returns true if it speaks APL, which is written in overstrikes. */
  public boolean speaksApl() {
    return row.isApl();
  }

  public Terms terms() {
    return row.terms();
  }

  /**
   * Returns the terms for this kind of host when it is reached by SSH. Return sends a bare CR where
   * only TELNET needs a NUL or LF after it, and the terminal type is in lower case, as Unix
   * expects.
   */
  public Terms sshTerms() {
    Conventions wire = terms().conventions();
    boolean returnIsTelnetOnly =
        this == TELNET || wire.returnKey() == CR_NUL || wire.returnKey() == CR_IF_BINARY;
    return terms()
        .with(
            wire.with(
                returnIsTelnetOnly ? CR : wire.returnKey(),
                wire.newLine(),
                wire.attnKey(),
                wire.echo(),
                "dumb"));
  }

  boolean isCodePaged() {
    return row.isCodePaged();
  }

  TurnStyle turnStyle() {
    return row.style;
  }

  UserDialect dialect(Code code, Terms terms, boolean overSsh) {
    return switch (protocol()) {
      case TELNET_1971 -> new User1971(code);
      case TELNET_1973 -> new User1973(code, isLincoln());
      case RFC_854 ->
          overSsh
              ? User854.withoutTelnet(terms.conventions(), terms.codePage())
              : new User854(terms.conventions(), terms.codePage());
    };
  }

  /**
   * Returns true if the host accepts a Synch as TCP urgent data. An emulator loses the urgent byte,
   * and then the next key.
   */
  boolean readsUrgentData() {
    return this == TELNET;
  }
}
