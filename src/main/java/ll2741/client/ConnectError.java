package ll2741.client;

import ll2741.cms.CommandError;
import ll2741.code.Repertoire;
import ll2741.net.Failure;

/**
 * A connection could not be made, or was lost. It carries both TELNET's short message for the paper
 * and a full sentence for the front end.
 */
final class ConnectError extends CommandError {
  private static final long serialVersionUID = 1;

  private final String sentence;

  ConnectError(String message, String sentence) {
    super(2, message);
    this.sentence = sentence;
  }

  ConnectError(Failure failure, HostConnection host) {
    this(
        Repertoire.upper(failure.about(host.destination.name())),
        (failure.about(host.destination.name()) + ". " + host.connection.failureDetail()).strip());
  }

  String sentence() {
    return sentence;
  }
}
