package ll2741.net;

/** Why a connection did not open, or did not end in an orderly way. */
public enum Failure {
  UNKNOWN_HOST("is not a known host name"),
  REFUSED("refused the connection"),
  UNREACHABLE("cannot be reached"),
  HOST_DEAD("is down"),
  TIMED_OUT("did not answer in time"),
  LOST("dropped the connection"),
  SILENT("has stopped answering"),
  NOT_SSH("is not an SSH server"),
  SSH_FAULT("broke the rules of SSH"),
  NO_COMMON_ALGORITHM("has no SSH algorithm in common with this terminal"),
  HOST_KEY_UNKNOWN("has a host key that is not known here"),
  HOST_KEY_CHANGED("has changed its host key"),
  HOST_KEY_REVOKED("has a host key that is revoked"),
  FILE_UNREADABLE("was not called, because an SSH file cannot be read"),
  WRONG_PASSWORD("did not accept the password"),
  LOGIN_REFUSED("refused the login"),
  NO_TERMINAL("refused to open a terminal session");

  private final String phrase;

  Failure(String phrase) {
    this.phrase = phrase;
  }

  /** Returns a message such as "example.org refused the connection". */
  public String about(String host) {
    return host + " " + phrase;
  }
}
