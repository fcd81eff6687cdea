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

  private Ccn() {}

  /** Answers on an NCP, keeping each terminal's output under a folder. */
  public static void listen(Ncp ncp, Path folder, Clock clock) {
    ncp.listen(EBCDIC_SOCKET, call -> serve(new CcnSession(call, Code.EBCDIC, folder, clock)));
    ncp.listen(ASCII_SOCKET, call -> serve(new CcnSession(call, Code.ASCII, folder, clock)));
  }

  private static void serve(CcnSession session) {
    Threads.start("ccn", session::run);
  }
}
