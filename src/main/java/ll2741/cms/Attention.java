package ll2741.cms;

/** Thrown when the user has pressed ATTN. */
public final class Attention extends Exception {
  private static final long serialVersionUID = 1;

  public Attention() {
    super(null, null, false, false);
  }
}
