package ll2741.host;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import ll2741.code.Codes;
import ll2741.net.Connection;
import ll2741.net.ncp.Call;
import ll2741.net.ncp.Ncp;
import ll2741.store.MemoryPool;
import ll2741.telnet.ServerDialect;
import ll2741.time.Clock;
import ll2741.time.Faults;
import ll2741.time.Threads;

/** Lincoln Laboratory's 360/67. It serves each caller on a separate thread. */
public final class Host {
  /** How many network users Lincoln served at once. */
  public static final int STANDARD_USERS = 3;

  private final Path home;
  private final Clock clock;
  private final Consumer<String> log;
  private final MemoryPool memory;
  private final BiFunction<String, Runnable, Thread> threadStarter;
  private final Callers callers;
  private final LoggerFile loggerFile;
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private volatile boolean stopping;
  private volatile Runnable computingListener = () -> {};

  /**
   * @param log receives a line for each connection, login, refusal, failure and disconnection
   */
  public Host(Path home, int users, Clock clock, Consumer<String> log) {
    this(home, users, clock, log, MemoryPool.HEAP, Threads::start);
  }

  /**
   * @param threadStarter starts a thread with the given name
   */
  Host(
      Path home,
      int users,
      Clock clock,
      Consumer<String> log,
      MemoryPool memory,
      BiFunction<String, Runnable, Thread> threadStarter) {
    this.memory = memory;
    this.threadStarter = threadStarter;
    this.home = home;
    this.clock = clock;
    this.log = log;
    callers = new Callers(users, clock);
    loggerFile = new LoggerFile(home);
  }

  /**
   * Sets a listener that is called repeatedly, on the caller's thread, while a command is
   * computing.
   */
  public void onComputing(Runnable listener) {
    computingListener = listener;
  }

  void noteComputing() {
    computingListener.run();
  }

  /** Answers on an NCP's TELNET socket. A caller past the limit is refused with a CLS. */
  public void listen(Ncp ncp, Entrance entrance) {
    ncp.listen(
        Ncp.TELNET_SOCKET,
        new Ncp.Service() {
          @Override
          public boolean admits(String peer) {
            boolean room = !stopping && callers.hasRoom(entrance);
            if (!room) {
              logRefusal(peer);
            }
            return room;
          }

          @Override
          public void accept(Call call) {
            Host.this.accept(call, entrance);
          }
        });
  }

  /** Accepts a call, or refuses it by closing the connection. Does not block. */
  public synchronized void accept(Connection connection, Entrance entrance) {
    Caller caller = new Caller(connection, entrance, clock);
    if (stopping || !callers.admit(caller)) {
      logRefusal(connection.peer());
      refuse(connection, entrance);
      return;
    }
    log(caller.peer(), "connected");
    try {
      threads.add(threadStarter.apply("caller " + caller.peer(), () -> serve(caller, connection)));
    } catch (OutOfMemoryError e) {
      callers.leave(caller);
      log(caller.peer(), "refused: the system allows no more threads");
      refuse(connection, entrance);
    }
  }

  private static void refuse(Connection connection, Entrance entrance) {
    ServerDialect dialect = entrance.newDialect();
    if (dialect.explainsRefusal()) {
      connection.write(dialect.encode(Codes.line("SYSTEM FULL. TRY AGAIN LATER.")));
    }
    connection.close();
  }

  private void logRefusal(String peer) {
    log(peer, "refused: the host is full");
  }

  private void serve(Caller caller, Connection connection) {
    String why = "ended by a fault in the host";
    try {
      new ControlProgram(this, caller, new Logger(this, caller).logIn()).run();
    } catch (Hangup e) {
      why = String.valueOf(e.getMessage());
    } catch (RuntimeException | OutOfMemoryError e) {
      why += ": " + Faults.describe(e);
      throw e;
    } finally {
      // Leave before closing, so that a client that sees the close can reconnect at once.
      callers.leave(caller);
      log(caller.peer(), "disconnected: " + (caller.userid() + " " + why).strip());
      connection.close();
      forget(Thread.currentThread());
    }
  }

  private synchronized void forget(Thread thread) {
    threads.remove(thread);
  }

  /** Warns and disconnects every caller who came in by this entrance. */
  public void dismiss(Entrance entrance) {
    callers.all().stream().filter(caller -> caller.entrance() == entrance).forEach(Host::warn);
  }

  private static void warn(Caller caller) {
    caller.server().dismiss("WARNING: THE SYSTEM IS SHUTTING DOWN", "warned of shutdown");
  }

  /** Warns and disconnects everyone, and waits a few seconds for their work to be saved. */
  public void stop() {
    synchronized (this) {
      stopping = true;
    }
    callers.all().forEach(Host::warn);
    long deadline = System.nanoTime() + 5 * Clock.SECOND;
    threads.forEach(thread -> Threads.join(thread, deadline - System.nanoTime()));
  }

  void log(String who, String what) {
    log.accept(who + " " + what);
  }

  /** Returns the folder, within a home folder, that holds all of the host's files. */
  static Path folderIn(Path home) {
    return home.resolve("ll");
  }

  Path folder() {
    return folderIn(home);
  }

  Clock clock() {
    return clock;
  }

  MemoryPool memory() {
    return memory;
  }

  Callers callers() {
    return callers;
  }

  LoggerFile loggerFile() {
    return loggerFile;
  }
}
