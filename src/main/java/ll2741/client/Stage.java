package ll2741.client;

/** The user's place in the dialogue with a host. A front end turns it into a hint. */
public enum Stage {
  LOCAL_CMS,
  /** At the local CMS, because a connection has just ended. */
  DISCONNECTED,
  CONNECTING,
  CONTROL_CHARACTER,
  LOGIN,
  PASSWORD,
  LOGGED_IN,
  CMS,
  /** At the host's CMS, on the guest's disk, which has a tour. */
  GUEST_CMS,
  /** At the host's CMS, which has just refused a TELNET command. */
  NO_TELNET,
  CP,
  CMS_ATTENTION,
  LEFT_CMS,
  EDIT,
  INPUT,
  REMOTE_JOBS,
  /** Connected to a host whose dialogue we do not know. */
  CONNECTED,
  /** A program has started, under CP. */
  PROGRAM,
  /** A program has started at the local CMS. */
  LOCAL_PROGRAM,
  /** Signed on at CCN, whose first stage is {@link #REMOTE_JOBS}. */
  SIGNED_ON,
  DECK_SENT,
  JOB_DONE,
  PRINTER_OPEN,
  /** SSH is asking whether to trust a host's key. */
  SSH_HOST_KEY,
  /** SSH is asking for a password, a passphrase, or the answer to a question of the host's. */
  SSH_LOGIN
}
