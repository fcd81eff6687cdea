package ll2741.net.ncp;

import java.util.Optional;
import java.util.function.Consumer;
import ll2741.net.Connection;
import ll2741.net.Failure;
import ll2741.time.Doorbell;
import org.jspecify.annotations.Nullable;

/** A one-way connection beside a {@link Call}. It rings the call's bell. */
public final class Channel implements Connection {
  private final Ncp ncp;
  private final Peer peer;
  private final Call call;
  private final long local;
  private final long foreign;
  private @Nullable Simplex simplex;
  private boolean closed;

  Channel(Ncp ncp, Peer peer, Call call, long local, long foreign) {
    this.ncp = ncp;
    this.peer = peer;
    this.call = call;
    this.local = local;
    this.foreign = foreign;
  }

  /**
   * Opens the channel if it can, and returns true when it has ended. It waits for any earlier
   * connection between these sockets to go. A request of our own also waits until what was written
   * to the call is delivered, since that may be the command that permits the channel.
   */
  boolean advance() {
    if (simplex == null && !closed) {
      Simplex earlier = peer.find(local, foreign);
      if (earlier == null ? call.isDelivered() : !(earlier.isRequested() || earlier.isOver())) {
        simplex = call.connect(local, foreign);
      }
    }
    return closed || (simplex != null && simplex.isOver());
  }

  /** Returns true if the network has acknowledged all that was written. */
  public boolean isDelivered() {
    return ncp.getLocked(() -> simplex != null && simplex.isDelivered());
  }

  @Override
  public void watch(Doorbell bell) {
    call.watch(bell);
  }

  @Override
  public State state() {
    return ncp.getLocked(
        () -> {
          if (closed || (simplex != null && simplex.isOver() && simplex.unread() == 0)) {
            return State.ENDED;
          }
          return simplex != null && simplex.wasOpened() ? State.OPEN : State.OPENING;
        });
  }

  @Override
  public Optional<Failure> failure() {
    return ncp.getLocked(() -> Optional.ofNullable(simplex).flatMap(Simplex::failure));
  }

  @Override
  public byte[] read() {
    return ncp.getLocked(() -> simplex == null ? NOTHING : simplex.read());
  }

  @Override
  public void allow(int bytes) {
    ifConnected(open -> open.allow(bytes));
  }

  @Override
  public boolean ready() {
    return ncp.getLocked(() -> simplex != null && simplex.hasRoom());
  }

  @Override
  public void write(byte[] bytes) {
    ifConnected(open -> open.write(bytes));
  }

  @Override
  public void close() {
    ncp.runLocked(
        () -> {
          closed = true;
          ifConnected(Simplex::close);
        });
  }

  private void ifConnected(Consumer<Simplex> action) {
    ncp.runLocked(() -> Optional.ofNullable(simplex).ifPresent(action));
  }

  @Override
  public String peer() {
    return call.peer();
  }
}
