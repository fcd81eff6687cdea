package ll2741.code;

/** The punched card. */
public final class Card {
  public static final int COLUMNS = 80;

  private Card() {}
}
