package ll2741.rjs;

import java.nio.file.Path;
import ll2741.net.ncp.Ncp;
import ll2741.telnet.Code;
import ll2741.time.Clock;
import ll2741.time.Threads;

/** A stand-in for the remote job service of UCLA's 360/91. It runs a small subset of JCL. */
public final class Ccn {
  /** The contact socket whose reader and printer are in EBCDIC. */
  public static final int EBCDIC_SOCKET = 11;

  private static final int ASCII_SOCKET = 13;

  private final CcnWorker worker;

  private Ccn(CcnWorker worker) {
    this.worker = worker;
  }

  /**
   * Starts the service, with no way to stop it.
   *
   * @deprecated use {@link #start}, whose result can be stopped
   */
  @Deprecated
  public static void listen(Ncp ncp, Path folder, Clock clock) {
    start(ncp, folder, clock);
  }

  /**
   * Starts listening on an NCP, and runs any jobs that are left in the spool.
   *
   * @param folder holds the spool of each terminal
   */
  public static Ccn start(Ncp ncp, Path folder, Clock clock) {
    CcnWorker worker = new CcnWorker(folder, clock);
    worker.resumeAll();
    ncp.listen(EBCDIC_SOCKET, call -> serve(new CcnSession(call, Code.EBCDIC, worker, clock)));
    ncp.listen(ASCII_SOCKET, call -> serve(new CcnSession(call, Code.ASCII, worker, clock)));
    return new Ccn(worker);
  }

  private static void serve(CcnSession session) {
    Threads.start("ccn", session::run);
  }

  /**
   * Stops running jobs. One that does not end within a moment is cancelled, and leaves its listing
   * so far. Those that have not begun are run after the next start.
   */
  public void stop() {
    worker.stop();
  }
}
