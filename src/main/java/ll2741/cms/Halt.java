package ll2741.cms;

/** Unwinds whatever CMS is doing: the line has dropped, or the machine is to start afresh. */
public class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Halt(String why) {
    super(why, null, false, false);
  }
}
