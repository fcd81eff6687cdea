package ll2741.net;

/** Why a connection did not open, or did not end in an orderly way. */
public enum Failure {
  UNKNOWN_HOST("is not a known host name"),
  REFUSED("refused the connection"),
  UNREACHABLE("cannot be reached"),
  HOST_DEAD("is down"),
  TIMED_OUT("did not answer in time"),
  LOST("dropped the connection");

  private final String phrase;

  Failure(String phrase) {
    this.phrase = phrase;
  }

  /** Says what happened, as in "example.org refused the connection". */
  public String about(String host) {
    return host + " " + phrase;
  }
}
