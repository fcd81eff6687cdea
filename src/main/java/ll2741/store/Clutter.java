package ll2741.store;

import java.util.Locale;
import java.util.Set;

/**
 * Recognizes the files that a desktop or this program leaves in a folder, and that no user put
 * there.
 */
public final class Clutter {
  /** The last name is that of the file in which macOS keeps a folder's icon. */
  private static final Set<String> NAMES = Set.of("thumbs.db", "desktop.ini", "icon\r");

  private Clutter() {}

  /** Returns true if a file of this name is clutter, and should be in no listing. */
  public static boolean isNamed(String name) {
    return name.startsWith(".") || NAMES.contains(name.toLowerCase(Locale.ROOT));
  }
}
