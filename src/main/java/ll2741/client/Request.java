package ll2741.client;

import java.nio.file.Path;
import java.util.Optional;

/** Something that a front end asks of the session, other than by keying. */
public sealed interface Request {
  /** Leaves any current connection, and runs TELNET as if it had been typed at the local CMS. */
  record Telnet(TelnetOperands operands) implements Request {}

  /** A TELNET control command, as it would be typed after the control character and a blank. */
  record Control(String command) implements Request {}

  /** Sends a file verbatim. */
  record SendFile(Path file) implements Request {}

  /** Starts appending the host's output to a file, or stops if {@code file} is empty. */
  record Capture(Optional<Path> file) implements Request {}

  /** The requests that have no operand. */
  enum Action implements Request {
    /** Stops file input and remote job transfers, and unlocks the keyboard. */
    EXTERNAL_INTERRUPT,
    /** Turns print off for one line, for a host that does not hide passwords. */
    HIDE_NEXT_LINE
  }
}
