package ll2741.host;

import java.nio.file.Path;
import ll2741.cms.FileId;
import ll2741.store.Windows;

/**
 * A CP account.
 *
 * @param records the disk's quota, in records of 800 bytes
 */
public record Account(String userid, int records) {
  public static final int STANDARD_RECORDS = 900;

  /** The account that anyone may try, with the password ARPA. */
  public static final Account NET = new Account("NET", STANDARD_RECORDS);

  /**
   * Throws {@link IllegalArgumentException}, with a message for the user, if a value is invalid.
   */
  public Account {
    checkUserid(userid);
    if (records < 1) {
      throw new IllegalArgumentException("a disk has at least 1 record");
    }
  }

  /** Checks an upper-case userid. It names a folder, so it must also be a valid file name. */
  public static void checkUserid(String userid) {
    if (!userid.matches("[A-Z0-9][A-Z0-9$_-]*") || !FileId.fits(userid)) {
      throw new IllegalArgumentException("a userid is 1 to 8 letters and digits");
    }
    if (Windows.reserves(userid)) {
      throw new IllegalArgumentException("the name " + userid + " is reserved by Windows");
    }
  }

  /** Returns the folder of this account's disk, within the host's folder. */
  Path diskIn(Path hostFolder) {
    return hostFolder.resolve("disks").resolve(userid);
  }

  boolean isGuest() {
    return userid.equals(NET.userid);
  }
}
