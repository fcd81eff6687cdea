package ll2741.cms;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import ll2741.cms.scan.Tokens;

/**
 * Decides which EXEC a name stands for and whether it may run, and tracks the EXECs that are
 * running.
 */
final class Execs {
  private static final String TYPE = "EXEC";

  private final Disk disk;
  private final FileNames names;
  private final Deque<String> running = new ArrayDeque<>();
  private String requestedName = "";
  private boolean strangersAllowed;

  Execs(Disk disk, FileNames names) {
    this.disk = disk;
    this.names = names;
  }

  /** Returns the names of the EXECs under way, innermost first. */
  Deque<String> running() {
    return running;
  }

  /**
   * Records the start of a command. The {@code name} is the word that the user keyed after EXEC, or
   * empty for any other command.
   */
  void beginCommand(String name) {
    requestedName = name;
    strangersAllowed = false;
  }

  /**
   * Returns true if a command's first word calls an EXEC. An EXEC overrides a command of the same
   * name, except within itself, so that it can call that command.
   */
  boolean isCalledBy(Tokens command, boolean isBuiltIn) throws CommandError, IOException {
    String word = command.get(0);
    if (!FileId.fits(word) || (isBuiltIn && running.contains(word))) {
      return false;
    }
    names.refuseLonger(command.typed(0), TYPE);
    FileId id = new FileId(word, TYPE);
    if (!isBuiltIn) {
      return SystemDisk.find(id).isPresent() || disk.examine(id).isPresent();
    }
    // An unchanged copy of a system EXEC, such as HELLO, must not hide a user's program of that
    // name.
    Disk.Found found = disk.examine(id).orElse(null);
    return found != null && found.isOwn() && !SystemDisk.isUnchangedCopy(found.file());
  }

  /**
   * Returns the EXEC file to run. Another guest's is refused, unless the user typed EXEC and its
   * name, or it is called by a guest's EXEC that was started in that way.
   */
  CmsFile open(String typedName) throws CommandError, IOException {
    FileId id = names.id(typedName, TYPE);
    Optional<CmsFile> system = SystemDisk.find(id);
    Optional<Disk.Found> found =
        disk.examine(id).filter(own -> system.isEmpty() || SystemDisk.isOverriddenBy(own));
    if (found.isEmpty()) {
      return system.orElseThrow(() -> new CommandError(1, "FILE DOES NOT EXIST"));
    }
    if (found.get().trust() == Trust.STRANGERS) {
      strangersAllowed |= running.isEmpty() && id.name().equals(requestedName);
      if (!strangersAllowed) {
        throw new CommandError(
            1, id + " WAS FILED BY ANOTHER GUEST. IT RUNS ONLY IF YOU TYPE EXEC " + id.name());
      }
    }
    return found.get().file();
  }
}
