package ll2741.host;

import ll2741.cms.Halt;

/** The call is over. The message says why, for the log. */
final class Hangup extends Halt {
  private static final long serialVersionUID = 1;

  Hangup(String why) {
    super(why);
  }
}
