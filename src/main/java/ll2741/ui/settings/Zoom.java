package ll2741.ui.settings;

import java.util.OptionalInt;
import ll2741.code.Numbers;
import ll2741.store.IniFile;

/**
 * How large the type is: so many pixels to a column, or one of the two sizes that follow the
 * window.
 */
public record Zoom(int pitch) {
  /** Comfortable to read, with at least 80 columns in view. */
  public static final Zoom NORMAL = new Zoom(0);

  /** All 130 columns in view. */
  public static final Zoom FIT = new Zoom(-1);

  private static final int SMALLEST = 5;
  private static final int LARGEST = 40;

  public static Zoom of(int pitch) {
    return new Zoom(Math.max(SMALLEST, Math.min(LARGEST, pitch)));
  }

  static Zoom parse(String word) {
    OptionalInt pitch = Numbers.parse(word, 0, 99);
    return pitch.isPresent()
        ? of(pitch.getAsInt())
        : IniFile.choice(word, new Zoom[] {NORMAL, FIT}, Zoom::toString);
  }

  @Override
  public String toString() {
    return pitch == 0 ? "normal" : pitch < 0 ? "fit" : Integer.toString(pitch);
  }
}
