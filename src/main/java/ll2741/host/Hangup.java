package ll2741.host;

import ll2741.cms.Halt;

/** Thrown to end a call. The message is the reason, for the log. */
final class Hangup extends Halt {
  private static final long serialVersionUID = 1;

  Hangup(String why) {
    super(why);
  }
}
