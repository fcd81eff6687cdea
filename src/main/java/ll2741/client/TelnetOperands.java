package ll2741.client;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import ll2741.code.Repertoire;
import ll2741.telnet.Code;

/** The operands of TELNET: {@code host [tag] [OPEN|RESUME] [ASCII|EBCDIC] [FULLDUP|HALFDUP]}. */
public record TelnetOperands(
    String host,
    Optional<String> tag,
    boolean resume,
    Optional<Code> code,
    Optional<Duplex> duplex) {
  /** The window's default connection. */
  public static final TelnetOperands LINCOLN = of("ll", Code.EBCDIC, Duplex.HALFDUP);

  /** Returns the operands that open a host in this mode. Default values are left out. */
  public static TelnetOperands of(String host, Code code, Duplex duplex) {
    return new TelnetOperands(
        SavedHost.word(host),
        Optional.empty(),
        false,
        code == Code.ASCII ? Optional.empty() : Optional.of(code),
        duplex == Duplex.FULLDUP ? Optional.empty() : Optional.of(duplex));
  }

  /**
   * Parses operands, whose keywords may come in any order, or throws {@link
   * IllegalArgumentException}.
   */
  public static TelnetOperands parse(List<String> words) {
    if (words.isEmpty()) {
      throw new IllegalArgumentException("no host was given");
    }
    if (SavedHost.isAddress(words.get(0))) {
      SavedHost.unnamed(words.get(0), Profile.TELNET);
    } else if (!words.get(0).matches("[A-Za-z0-9._-]+")) {
      throw new IllegalArgumentException("'" + words.get(0) + "' is not a host");
    }
    Map<String, String> given = new HashMap<>();
    for (int i = 1; i < words.size(); i++) {
      String word = Repertoire.upper(words.get(i));
      String kind =
          switch (word) {
            case "OPEN", "RESUME" -> "action";
            case "ASCII", "EBCDIC" -> "code";
            case "FULLDUP", "HALFDUP" -> "duplex";
            default -> "tag";
          };
      if ((kind.equals("tag") && (i > 1 || !word.matches("[A-Z0-9]{1,8}")))
          || given.put(kind, word) != null) {
        throw new IllegalArgumentException("invalid operand '" + words.get(i) + "'");
      }
    }
    return new TelnetOperands(
        words.get(0),
        Optional.ofNullable(given.get("tag")),
        "RESUME".equals(given.get("action")),
        Optional.ofNullable(given.get("code")).map(Code::valueOf),
        Optional.ofNullable(given.get("duplex")).map(Duplex::valueOf));
  }

  /** Returns the operands as a user would type them. */
  @Override
  public String toString() {
    StringBuilder options = new StringBuilder();
    for (Optional<?> option :
        List.of(tag, Optional.ofNullable(resume ? "resume" : null), code, duplex)) {
      if (option.isPresent()) {
        options.append(' ').append(option.get());
      }
    }
    return host + options.toString().toLowerCase(Locale.ROOT);
  }
}
