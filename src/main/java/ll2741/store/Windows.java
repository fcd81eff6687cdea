package ll2741.store;

import java.util.Set;
import ll2741.code.Repertoire;

/** The file names that Windows reserves for its devices. */
public final class Windows {
  private static final Set<String> DEVICES =
      Set.of("CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$");
  private static final String PORT_NUMBERS = "123456789¹²³";

  private Windows() {}

  /** Returns true if this is Windows, and a file or folder of this name would be a device. */
  public static boolean reserves(String name) {
    return OperatingSystem.WINDOWS.isCurrent() && isDevice(name);
  }

  /** Only the text before the first dot counts, without its trailing blanks, in any letter case. */
  private static boolean isDevice(String name) {
    int dot = name.indexOf('.');
    String stem = Repertoire.upper(dot < 0 ? name : name.substring(0, dot)).stripTrailing();
    return DEVICES.contains(stem)
        || (stem.length() == 4
            && (stem.startsWith("COM") || stem.startsWith("LPT"))
            && PORT_NUMBERS.indexOf(stem.charAt(3)) >= 0);
  }

  /** Throws an exception for a name that this system {@link #reserves}. */
  public static void checkName(String name) throws LimitException {
    if (reserves(name)) {
      throw new LimitException("the name " + name + " is reserved by Windows");
    }
  }
}
