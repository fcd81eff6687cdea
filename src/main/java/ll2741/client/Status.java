package ll2741.client;

import java.util.List;
import java.util.Optional;
import ll2741.telnet.Code;

/**
 * What the session is doing.
 *
 * @param current the connection that the keyboard is talking to
 * @param open every open connection, as the operands that resume it
 */
public record Status(Optional<Connected> current, List<TelnetOperands> open) {
  public static final Status LOCAL = new Status(Optional.empty(), List.of());

  /**
   * A connection.
   *
   * @param route where the host is, in words
   * @param control the control character; empty for none
   * @param again the operands that would open it again
   * @param progress of a file being sent
   */
  public record Connected(
      String name,
      String title,
      String route,
      Profile profile,
      Code code,
      Duplex duplex,
      String control,
      boolean hasEbcdic,
      boolean hasRemoteJobs,
      boolean capturing,
      TelnetOperands again,
      Optional<Progress> progress) {}

  /** How far a file has got. */
  public record Progress(String file, long sent, long lines) {}
}
