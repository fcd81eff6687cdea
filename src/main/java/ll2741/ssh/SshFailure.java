package ll2741.ssh;

import ll2741.code.Strings;
import ll2741.net.Failure;

/**
 * Why a call cannot go on. It is unchecked so that it can pass through JSch from a callback. JSch
 * sends an exception's message to the server, so the detail, which may name files, is not in it.
 */
final class SshFailure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTATION = 300;

  private final Failure failure;
  private final String detail;

  SshFailure(Failure failure, String detail) {
    this.failure = failure;
    this.detail = detail;
  }

  SshFailure(Failure failure) {
    this(failure, "");
  }

  /**
   * Returns the server's text, shortened and without control characters, for use in our messages.
   */
  static String quote(String text) {
    String printable = text.replaceAll("[^!-~]+", " ").replace('`', '\'').strip();
    return Strings.shorten(printable, LONGEST_QUOTATION);
  }

  Failure failure() {
    return failure;
  }

  String detail() {
    return detail;
  }
}
