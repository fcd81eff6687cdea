package ll2741.client;

import java.util.Optional;
import java.util.function.Supplier;
import ll2741.code.Element;

/**
 * How a session starts and ends.
 *
 * @param first the connection to open at the start
 * @param control the preset answer to ENTER CONTROL CHARACTER
 * @param element an element that overrides the host's profile
 * @param exitOnClose end when the last connection has closed
 * @param scripted there is no user to try again, so end if the first connection fails or is lost,
 *     and at LOGOUT
 */
public record SessionOptions(
    Optional<TelnetOperands> first,
    Optional<String> control,
    Optional<Element> element,
    boolean exitOnClose,
    boolean scripted) {
  /** Returns these options, with {@code fallback} as the first connection if they have none. */
  public SessionOptions startingWith(Supplier<TelnetOperands> fallback) {
    return new SessionOptions(
        Optional.of(first.orElseGet(fallback)), control, element, exitOnClose, scripted);
  }
}
