package ll2741.client;

import java.io.IOException;
import java.util.List;
import ll2741.net.Address;

/** Lets a front end share the built-in host and attach an IMP. Its methods may block. */
public interface Hosting {
  /** The usual port for the 1973 dialect. */
  int FIRST_PORT = 2741;

  /**
   * Lets others call the built-in host, in place of any earlier sharing.
   *
   * @param beyondThisComputer listen on every interface, and not only on loopback
   * @param guest beyond loopback, whether NET exists for them
   * @param firstPort the 1973 port; the 1971 and telnet ports are the two after it
   * @return a line for each port
   */
  List<String> share(boolean beyondThisComputer, boolean guest, int firstPort) throws IOException;

  void stopSharing();

  /** Joins an emulated ARPANET, in place of any joined before. */
  void attach(Address imp, int localPort, boolean guest) throws IOException;

  void detach();
}
