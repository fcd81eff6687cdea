package ll2741.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import ll2741.client.Profile;
import ll2741.client.SavedHosts;
import ll2741.client.Session;
import ll2741.demo.Visit;
import ll2741.store.Scratch;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import ll2741.typewriter.Typewriter;

/** Opens visits, each with a scratch folder for its home, and closes any that are left. */
final class ScratchVisits implements Visit.Opener {
  private static final int PAPER_LINES = 10_000;

  /** Creates a visit's backend in its empty home folder. */
  interface BackendFactory {
    Backend create(Path scratch, Typewriter typewriter) throws IOException;
  }

  private final Path home;
  private final Clock pace;
  private final BackendFactory backends;
  private final Set<Visit> open = ConcurrentHashMap.newKeySet();
  private boolean closed;

  /**
   * Opens visits that start with none of the user's files. {@code pace} is the typewriter's clock.
   */
  ScratchVisits(Path home, Clock pace) {
    this(home, pace, ScratchVisits::bare);
  }

  ScratchVisits(Path home, Clock pace, BackendFactory backends) {
    this.home = home;
    this.pace = pace;
    this.backends = backends;
  }

  private static Backend bare(Path scratch, Typewriter typewriter) {
    SavedHosts none = new SavedHosts(scratch, line -> {});
    return new Backend(scratch, none, Profile.TELNET, typewriter, Clock.SYSTEM, false);
  }

  @Override
  public synchronized Visit open() throws IOException {
    if (closed) {
      throw new IOException("the program is ending");
    }
    try {
      Visit visit = create(Scratch.in(home));
      open.add(visit);
      return visit;
    } catch (IOException e) {
      String file = e instanceof FileSystemException named ? named.getFile() : null;
      throw new IOException(
          "cannot make a scratch disk: "
              + requireNonNullElse(file, home)
              + ": "
              + Trouble.reason(e),
          e);
    }
  }

  private Visit create(Scratch scratch) throws IOException {
    try {
      Typewriter typewriter = new Typewriter(pace, PAPER_LINES);
      return new ScratchVisit(scratch, backends.create(scratch.folder(), typewriter));
    } catch (IOException | RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  /** Closes every visit, and makes no more. */
  synchronized void close() {
    closed = true;
    List.copyOf(open).forEach(Visit::close);
  }

  private final class ScratchVisit implements Visit {
    private final Scratch scratch;
    private final Backend backend;

    ScratchVisit(Scratch scratch, Backend backend) {
      this.scratch = scratch;
      this.backend = backend;
    }

    @Override
    public Session session() {
      return backend.session;
    }

    @Override
    public Clock clock() {
      return pace;
    }

    @Override
    public synchronized void close() {
      if (open.contains(this)) {
        backend.stop();
        scratch.close();
        open.remove(this);
      }
    }
  }
}
