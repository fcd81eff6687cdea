package ll2741.cms;

import java.nio.file.Path;
import ll2741.store.Tray;

/** A virtual machine's card reader, line printer and card punch. */
public record Devices(Tray reader, Tray printer, Tray punch) {
  /** Returns the local user's devices, which are folders in the home folder, with no quota. */
  public static Devices local(Path home) {
    return new Devices(
        new Tray(home.resolve("reader"), Tray.NO_QUOTA),
        new Tray(home.resolve("printer"), Tray.NO_QUOTA),
        new Tray(home.resolve("punch"), Tray.NO_QUOTA));
  }
}
