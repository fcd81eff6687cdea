package ll2741.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import ll2741.client.Hosting;
import ll2741.host.Entrance;
import ll2741.host.Host;
import ll2741.net.Address;
import ll2741.net.Failure;
import ll2741.net.TcpListener;
import ll2741.net.ncp.Ncp;
import ll2741.net.ncp.UdpImp;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import ll2741.time.Threads;
import org.jspecify.annotations.Nullable;

/** Opens and closes a host's TCP ports, and its attachment to an emulated IMP. */
final class HostPorts implements Hosting {
  private final Host host;
  private final Clock clock;
  private final Consumer<@Nullable Ncp> onAttach;
  private final Map<TcpListener, Entrance> ports = new LinkedHashMap<>();
  private @Nullable Ncp ncp;
  private @Nullable Entrance impEntrance;

  HostPorts(Host host, Clock clock, Consumer<@Nullable Ncp> onAttach) {
    this.host = host;
    this.clock = clock;
    this.onAttach = onAttach;
  }

  @Override
  public List<String> share(boolean beyondThisComputer, boolean guest, int firstPort)
      throws IOException {
    return listen(
        InetAddress.getByName(beyondThisComputer ? "0.0.0.0" : "127.0.0.1"),
        guest || !beyondThisComputer,
        DialectPort.from(firstPort));
  }

  /** Opens all of the ports or none, and returns a line for each. */
  synchronized List<String> listen(
      InetAddress bind, boolean guest, Map<DialectPort, Integer> numbers) throws IOException {
    stopSharing();
    List<String> lines = new ArrayList<>();
    for (Map.Entry<DialectPort, Integer> port : numbers.entrySet()) {
      Entrance entrance = port.getKey().entrance(guest);
      try {
        TcpListener listener =
            new TcpListener(bind, port.getValue(), caller -> host.accept(caller, entrance));
        ports.put(listener, entrance);
        lines.add("Listening on " + listener.address() + " for " + port.getKey().title());
      } catch (IOException e) {
        stopSharing();
        throw new IOException(
            "cannot listen on "
                + bind.getHostAddress()
                + " port "
                + port.getValue()
                + ": "
                + Trouble.reason(e),
            e);
      }
    }
    return lines;
  }

  @Override
  public synchronized void stopSharing() {
    ports.keySet().forEach(TcpListener::close);
    ports.values().forEach(host::dismiss);
    ports.clear();
  }

  @Override
  public synchronized void attach(Address imp, int localPort, boolean guest) throws IOException {
    detach();
    ncp = join(imp, localPort, clock);
    impEntrance = DialectPort.TELNET_1973.entrance(guest);
    host.listen(ncp, impEntrance);
    onAttach.accept(ncp);
  }

  /** Returns a new NCP on an emulated IMP. It answers no calls yet. */
  static Ncp join(Address imp, int localPort, Clock clock) throws IOException {
    try {
      return new Ncp(new UdpImp(imp, localPort), clock);
    } catch (UnknownHostException e) {
      throw new IOException(Failure.UNKNOWN_HOST.about(imp.host()), e);
    } catch (IOException e) {
      throw new IOException("cannot listen on UDP port " + localPort + ": " + Trouble.reason(e), e);
    }
  }

  @Override
  public synchronized void detach() {
    if (ncp == null || impEntrance == null) {
      return;
    }
    onAttach.accept(null);
    host.dismiss(impEntrance);
    leave(ncp);
    ncp = null;
  }

  /**
   * Closes the NCP, first waiting up to two seconds for its closes to be answered, so that no peer
   * is left waiting.
   */
  static void leave(Ncp ncp) {
    for (int i = 0; i < 40 && !ncp.isQuiet(); i++) {
      Threads.sleep(50 * Clock.MILLISECOND);
    }
    ncp.close();
  }

  /** Warns every user, saves their work, and closes everything. */
  void close() {
    stopSharing();
    host.stop();
    detach();
  }
}
