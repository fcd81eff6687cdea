package ll2741.client;

import static ll2741.telnet.Conventions.AttnKey.BRK;
import static ll2741.telnet.Conventions.AttnKey.IP;
import static ll2741.telnet.Conventions.Echo.HOST;
import static ll2741.telnet.Conventions.Echo.NEGOTIATED;
import static ll2741.telnet.Conventions.Echo.TERMINAL;

import java.util.Optional;
import ll2741.code.Element;
import ll2741.store.IniFile;
import ll2741.telnet.Code;
import ll2741.telnet.Conventions;
import ll2741.telnet.Conventions.NewLine;
import ll2741.telnet.Conventions.ReturnKey;
import ll2741.telnet.User1971;
import ll2741.telnet.User1973;
import ll2741.telnet.User854;
import ll2741.telnet.UserDialect;
import org.jspecify.annotations.Nullable;

/** A kind of host. Its name on the command line is its constant's, as {@code hercules-2741}. */
public enum Profile {
  TELNET("Any host of today: Unix, a bulletin board, or this program's telnet port."),
  LL("Lincoln's CP/CMS of 1973, as served by this program on its main port."),
  LL_1971("Lincoln's CP-67 of 1971, as served by this program on its 1971 port."),
  HERCULES_2741("A Hercules 2703 line with term=2741. The keyboard locks when the guest locks it."),
  HERCULES_APL("A Hercules 2703 line with term=rxvt4apl, for APL\\360. Mounts the APL element."),
  HERCULES_TTY("A Hercules 2703 line with term=tty."),
  HERCULES_CONSOLE("A Hercules 3215 or 1052 console, on the CNSLPORT."),
  SIMH("A SIMH console or multiplexer line. The guest echoes, and ATTN sends a break."),
  MULTICS("Multics on the DPS8M simulator. ATTN is its QUIT."),
  TELNET_1973("An ARPANET host of 1973 other than Lincoln's, through a gateway.");

  private final String explanation;

  Profile(String explanation) {
    this.explanation = explanation;
  }

  /** The profile of a name, or else an {@link IllegalArgumentException} that lists them. */
  public static Profile named(String word) {
    return IniFile.choice(word, values(), Profile::word);
  }

  public String word() {
    return IniFile.word(this);
  }

  public String explanation() {
    return explanation;
  }

  public Protocol protocol() {
    return switch (this) {
      case LL, TELNET_1973 -> Protocol.TELNET_1973;
      case LL_1971 -> Protocol.TELNET_1971;
      default -> Protocol.RFC_854;
    };
  }

  /** Whether it is one of Lincoln's, which prompt for every line. */
  public boolean isLincoln() {
    return this == LL || this == LL_1971;
  }

  public Terms terms() {
    return switch (this) {
      case TELNET -> terms(ReturnKey.CR_LF, NewLine.CR_LF, IP, NEGOTIATED, Element.ASCII, 50);
      case HERCULES_2741 ->
          terms(ReturnKey.CR, NewLine.LF_OR_05, IP, TERMINAL, Element.IBM_2741, 200);
      case HERCULES_APL -> terms(ReturnKey.CR_LF, NewLine.CR_LF, IP, TERMINAL, Element.APL, 200);
      case HERCULES_TTY -> terms(ReturnKey.CR, NewLine.CR_LF, IP, TERMINAL, Element.ASCII, 200);
      case HERCULES_CONSOLE -> terms(ReturnKey.CR_LF, NewLine.LF, IP, TERMINAL, Element.ASCII, 200);
      case SIMH -> terms(ReturnKey.CR_IF_BINARY, NewLine.CR_LF, BRK, HOST, Element.ASCII, 200);
      case MULTICS -> terms(ReturnKey.CR_NUL, NewLine.CR_LF, BRK, NEGOTIATED, Element.ASCII, 200);
      case LL, LL_1971, TELNET_1973 ->
          terms(ReturnKey.CR_LF, NewLine.CR_LF, IP, TERMINAL, null, 100);
    };
  }

  private Terms terms(
      ReturnKey returnKey,
      NewLine newLine,
      Conventions.AttnKey attn,
      Conventions.Echo echo,
      @Nullable Element element,
      int pacing) {
    boolean locks = this == HERCULES_2741 || this == HERCULES_APL;
    // Hercules' 2703 misreads a refusal of BINARY. In BINARY, others may read CR LF as two lines.
    boolean binary = locks || this == HERCULES_TTY || this == SIMH;
    return new Terms(
        new Conventions(
            returnKey, newLine, attn, echo, "DUMB", binary, locks, this == HERCULES_APL),
        Optional.ofNullable(element),
        pacing,
        "");
  }

  UserDialect dialect(Code code, Terms terms) {
    return switch (protocol()) {
      case TELNET_1971 -> new User1971(code);
      case TELNET_1973 -> new User1973(code, isLincoln());
      case RFC_854 -> new User854(terms.conventions());
    };
  }
}
