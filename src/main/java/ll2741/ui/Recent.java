package ll2741.ui;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ll2741.client.Directory;
import ll2741.client.Profile;
import ll2741.client.SavedHost;
import ll2741.client.TelnetOperands;
import ll2741.net.Address;

/** A connection that has been made. The profile matters only for an address that is not saved. */
record Recent(Profile profile, TelnetOperands operands) {
  private static final int KEPT = 8;

  static List<Recent> parseAll(String text) {
    return Arrays.stream(text.split(";"))
        .filter(entry -> !entry.isBlank())
        .map(entry -> List.of(entry.strip().split(" +")))
        .map(
            words ->
                new Recent(
                    Profile.named(words.get(0)),
                    TelnetOperands.parse(words.subList(1, words.size()))))
        .toList();
  }

  static String formatAll(List<Recent> recent) {
    return recent.stream()
        .map(each -> each.profile.word() + " " + each.operands)
        .collect(Collectors.joining("; "));
  }

  /** The list with this at its head, in place of any earlier connection to the same host. */
  List<Recent> before(List<Recent> others) {
    return Stream.concat(
            Stream.of(this),
            others.stream().filter(other -> !other.operands.host().equals(operands.host())))
        .limit(KEPT)
        .toList();
  }

  /** Makes sure that TELNET will use the same profile again, and gives its operands. */
  TelnetOperands prepare(Directory directory) {
    if (operands.host().contains(":")) {
      directory.offer(SavedHost.unnamed(Address.parse(operands.host()), profile));
    }
    return operands;
  }
}
