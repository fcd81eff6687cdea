package ll2741.client.transfer;

/** Where a transfer tells the user how it is going. */
public interface Reporter {
  /** Types a line of TELNET's on the paper. */
  void say(String line);

  /** Reports an error somewhere other than on the paper. */
  void problem(String sentence);

  /**
   * Returns true if the user is untrusted, so that nothing may be written outside the home folder.
   */
  default boolean isConfined() {
    return false;
  }
}
