package ll2741.code;

/** The ASCII control characters that Java has no escape for, and ASCII's usual tab stops. */
public final class Ascii {
  public static final char CTRL_C = 0x03;
  public static final char ESC = 0x1B;
  public static final char DEL = 0x7F;

  private static final int TAB_WIDTH = 8;

  private Ascii() {}

  /** Returns true for a blank or a visible character. */
  public static boolean isPrintable(int character) {
    return character >= ' ' && character < DEL;
  }

  /** Returns how many columns a tab advances from {@code column}, which counts from 0. */
  public static int tabWidthAt(int column) {
    return TAB_WIDTH - column % TAB_WIDTH;
  }
}
