package ll2741.cms;

/** The user has called for attention. */
public final class Attention extends Exception {
  private static final long serialVersionUID = 1;

  public Attention() {
    super(null, null, false, false);
  }
}
