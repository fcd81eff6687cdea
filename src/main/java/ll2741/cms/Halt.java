package ll2741.cms;

/** Thrown to end whatever CMS is doing, when the line has dropped or the machine is to restart. */
public class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Halt(String why) {
    super(why, null, false, false);
  }
}
