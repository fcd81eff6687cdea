package ll2741.cms;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;

/**
 * A command's operands, and the options in parentheses after them. The last parenthesis may be left
 * out.
 *
 * @param operands as they were typed
 * @param options in capitals
 */
record OptionList(List<String> operands, List<String> options) {
  /** Parses the words, and returns empty if the parentheses are wrong. */
  static Optional<OptionList> of(Tokens words) {
    String[] parts = words.toString().strip().replaceFirst("\\)$", "").split("\\(", -1);
    if (parts.length > 2 || String.join("", parts).contains(")")) {
      return Optional.empty();
    }
    String options = parts.length == 1 ? "" : Repertoire.upper(parts[1]).replace(',', ' ');
    return Optional.of(new OptionList(new Tokens(parts[0]).whole(), new Tokens(options).whole()));
  }

  /** Returns true if the option was given. Its capitals are its shortest form. */
  boolean has(String option) {
    return lastIndexOf(option) >= 0;
  }

  /** Returns true if an option is on: it is there, and its opposite does not come after it. */
  boolean has(String option, String opposite) {
    return lastIndexOf(option) > lastIndexOf(opposite);
  }

  private int lastIndexOf(String option) {
    return IntStream.range(0, options.size())
        .filter(i -> Tokens.abbreviates(options.get(i), option))
        .max()
        .orElse(-1);
  }

  /** Types a warning for each option that is not {@code supported}. */
  void warnOfUnsupported(List<String> supported, String command, Console console) {
    for (String option : options) {
      if (supported.stream().noneMatch(each -> Tokens.abbreviates(option, each))) {
        console.type(
            "THE "
                + option
                + " OPTION IS LEFT OUT, AND DOES NOTHING. HELP "
                + command
                + " LISTS THE OPTIONS.");
      }
    }
  }
}
