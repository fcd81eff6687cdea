package ll2741.cms;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import ll2741.code.TextFile;
import ll2741.store.AtomicFile;
import ll2741.store.Clutter;
import ll2741.store.InUse;
import ll2741.store.LimitException;
import ll2741.store.NewTextFile;
import ll2741.store.Windows;
import org.jspecify.annotations.Nullable;

/**
 * A user's P-disk: creates, replaces, renames and erases its files. {@link DiskFolder} finds them,
 * {@link DiskQuota} limits their size, and on the guests' disk {@link GuestFiles} says who may
 * change or run each.
 */
public final class Disk {
  public static final long NO_QUOTA = Long.MAX_VALUE / 4;

  /** Logins that share a folder share a lock, so that they agree on what is left of its quota. */
  private static final Object[] LOCKS = new Object[64];

  static {
    for (int i = 0; i < LOCKS.length; i++) {
      LOCKS[i] = new Object();
    }
  }

  /** A file, and how far this login can trust it. */
  record Found(CmsFile file, Trust trust) {
    boolean isOwn() {
      return trust == Trust.OWN;
    }
  }

  private final DiskFolder folder;
  private final DiskQuota quota;
  private final Set<FileId> reserved;
  private final @Nullable GuestFiles guests;
  private final Object lock;

  /** Names a disk whose {@code quota} is in records of 800 bytes. */
  public Disk(Path folder, long quota) {
    this(folder, quota, Set.of());
  }

  /**
   * Names a disk whose {@code reserved} files can be read, but not created, changed, renamed or
   * erased.
   */
  public Disk(Path folder, long quota, Set<FileId> reserved) {
    this(folder, quota, reserved, null);
  }

  private Disk(Path folder, long quota, Set<FileId> reserved, @Nullable GuestFiles guests) {
    this.folder = new DiskFolder(folder);
    this.quota = new DiskQuota(this.folder, quota);
    this.reserved = reserved;
    this.guests = guests;
    lock = LOCKS[Math.floorMod(folder.hashCode(), LOCKS.length)];
  }

  /** Returns the folder, beside the guests' disk, in which {@link GuestFiles} keeps its notes. */
  public static Path guestNotesOf(Path folder) {
    return folder.resolveSibling("." + folder.getFileName() + ".filed");
  }

  /**
   * Returns one login's view of the disk that all guests share.
   *
   * @param visitor false for the operator. A visitor cannot change the operator's EXECs or
   *     read-only files, or create a PROFILE EXEC
   */
  public static Disk forGuest(Path folder, long quota, boolean visitor) {
    return new Disk(
        folder, quota, visitor ? Set.of(Cms.PROFILE) : Set.of(), new GuestFiles(folder, visitor));
  }

  public Path folder() {
    return folder.path();
  }

  DiskQuota quota() {
    return quota;
  }

  /** Creates the folder if it is missing, and removes abandoned drafts from it. */
  void mount() throws IOException {
    Files.createDirectories(folder.path());
    AtomicFile.sweep(folder.path());
  }

  DiskFolder.Listing list() throws IOException {
    return folder.list();
  }

  public Optional<CmsFile> find(FileId id) throws IOException {
    return folder.find(id);
  }

  /** As {@link #find}, and also returns how far the file can be trusted. */
  Optional<Found> examine(FileId id) throws IOException {
    Optional<CmsFile> file = find(id);
    if (file.isEmpty() || guests == null || !GuestFiles.isTracked(id)) {
      return file.isEmpty() ? Optional.empty() : Optional.of(new Found(file.get(), Trust.OWN));
    }
    synchronized (lock) {
      return guests.examine(id, folder.pathOf(id), lock);
    }
  }

  /** Returns the names in the folder, whether or not CMS can use them. */
  List<String> names() throws IOException {
    return folder.names();
  }

  private boolean isProtected(FileId id, Path path) throws IOException {
    return reserved.contains(id)
        || (guests != null && DiskFolder.isFile(path) && guests.protects(id, path));
  }

  static LimitException onlyTheOperator(FileId id) {
    return new LimitException("only the operator can change " + id);
  }

  private Path changeablePathOf(FileId id) throws IOException {
    synchronized (lock) {
      Path path = folder.pathOf(id);
      if (isProtected(id, path)) {
        throw onlyTheOperator(id);
      }
      return path;
    }
  }

  private Path writablePathOf(FileId id) throws IOException {
    Windows.checkName(id.name());
    // Such a file would be in no listing, and count against no quota.
    if (Clutter.isNamed(id.stored())) {
      throw new LimitException("the name " + id + " belongs to the computer");
    }
    Files.createDirectories(folder.path());
    Path path = changeablePathOf(id);
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !DiskFolder.isFile(path)) {
      throw new FileAlreadyExistsException(path.toString());
    }
    return path;
  }

  /** Starts a file, which replaces any of that name when it is committed. */
  public NewTextFile create(FileId id) throws IOException {
    return new NewFile(id, quota);
  }

  /** As {@link #create}, but the lines go after those that the file has when it is committed. */
  public NewTextFile extend(FileId id) throws IOException {
    Optional<CmsFile> old = find(id);
    if (old.isPresent()) {
      // A file that cannot be read must fail now, before there are new lines to lose.
      old.get().text().copyTo(line -> {});
    }
    return new NewFile(id, quota) {
      @Override
      public void commit() throws IOException {
        try (NewFile whole = new NewFile(id, quota)) {
          Optional<CmsFile> current = find(id);
          if (current.isPresent()) {
            current.get().text().copyTo(whole::add);
          }
          whole.appendContentsOf(this);
          whole.commit();
        }
      }
    };
  }

  /**
   * As {@link #create}, but allows up to twice the quota. This is for work that would otherwise be
   * lost.
   */
  NewTextFile createBeyondQuota(FileId id) throws IOException {
    return new NewFile(id, quota.doubled());
  }

  /** Opens a file for adding lines, without regard to a quota. */
  public Appender append(FileId id) throws IOException {
    if (guests != null && guests.mustNote(id)) {
      throw new LimitException("a guest cannot add lines to " + id + " in this way");
    }
    return new Appender(writablePathOf(id));
  }

  /** How many files were erased, and which were kept because they are the operator's. */
  record Erased(int count, List<FileId> kept) {}

  /** Erases the files that match the filter, in one pass over the folder. */
  Erased erase(Predicate<FileId> filter) throws IOException {
    synchronized (lock) {
      Set<FileId> matched = new HashSet<>();
      List<FileId> kept = new ArrayList<>();
      for (Path path : folder.entries()) {
        FileId id = DiskFolder.idOf(path).filter(filter).orElse(null);
        // Of names that differ only in case, the first is the file that CMS shows.
        if (id == null || !DiskFolder.isFile(path) || !matched.add(id)) {
          continue;
        }
        if (isProtected(id, path)) {
          kept.add(id);
        } else {
          InUse.delete(path);
          removeGuestNote(id);
        }
      }
      return new Erased(matched.size() - kept.size(), kept);
    }
  }

  void rename(FileId from, FileId to) throws IOException {
    synchronized (lock) {
      Path source = changeablePathOf(from);
      Path target = writablePathOf(to);
      if (guests != null && guests.mustNote(to)) {
        guests.note(to, target, GuestFiles.digest(source));
      }
      InUse.move(source, target);
      removeGuestNote(from);
    }
  }

  private void removeGuestNote(FileId id) throws IOException {
    if (guests != null) {
      guests.removeNote(id);
    }
  }

  private class NewFile implements NewTextFile {
    private final FileId id;
    private final DiskQuota limit;
    private final AtomicFile file;
    private long bytes;

    private NewFile(FileId id, DiskQuota limit) throws IOException {
      this.id = id;
      this.limit = limit;
      file = new AtomicFile(writablePathOf(id));
    }

    @Override
    public void add(String line) throws IOException {
      add(line, TextFile.bytesOf(line));
    }

    @Override
    public void add(String line, byte[] encoded) throws IOException {
      bytes += encoded.length;
      limit.checkSize(bytes);
      file.stream().write(encoded);
    }

    void appendContentsOf(NewFile other) throws IOException {
      bytes += other.bytes;
      other.file.copyTo(file.stream());
    }

    @Override
    public void commit() throws IOException {
      synchronized (lock) {
        limit.checkRoom(id, bytes);
        if (guests != null && guests.mustNote(id)) {
          guests.note(id, changeablePathOf(id), GuestFiles.digest(file::copyTo));
        }
        file.commit();
      }
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
