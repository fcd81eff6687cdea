package ll2741.net.ncp;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import ll2741.net.Connection;
import ll2741.net.Failure;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import org.jspecify.annotations.Nullable;

/**
 * A pair of NCP connections made by the initial connection protocol (RFC 165), in either role. The
 * user's sockets count from U and the server's from S.
 */
public final class Call implements Connection {
  private static final int ICP_BYTE_SIZE = 32;

  private final Ncp ncp;
  private final Peer peer;
  private final long base;

  /** Connections that the peer has asked for, and that we have not yet agreed to. */
  private final List<Simplex> held = new ArrayList<>();

  private final List<Channel> channels = new ArrayList<>();
  private Doorbell bell = new Doorbell();
  private Ncp.@Nullable Service service;

  /** The initial connection, over which the server sends the number of its first socket. */
  private @Nullable Simplex contact;

  private @Nullable Simplex in;
  private @Nullable Simplex out;
  private @Nullable Failure failure;
  private long foreignBase;
  private long deadline;
  private boolean contactUsed;
  private boolean opened;
  private boolean closed;

  Call(Ncp ncp, Peer peer, long base) {
    this.ncp = ncp;
    this.peer = peer;
    this.base = base;
    deadline = ncp.deadlineIn(Ncp.REPLY_TIMEOUT);
  }

  Call asUser(int socket) {
    contact = peer.add(this, base, socket);
    contact.request(ICP_BYTE_SIZE);
    advance();
    return this;
  }

  Simplex asServer(long socket, long user, Ncp.Service newService) {
    service = newService;
    foreignBase = user;
    contact = peer.add(this, socket, user);
    return contact;
  }

  boolean isWith(Peer other) {
    return other == peer;
  }

  /** Keeps a request from the peer that has arrived before our own matching one. */
  Simplex hold(long local, long foreign) {
    held.removeIf(Simplex::isOver);
    held.add(peer.add(this, local, foreign));
    return held.get(held.size() - 1);
  }

  /** Takes the next step of the protocol that the state of its connections permits. */
  void advance() {
    if (!opened && !closed && contact != null) {
      if (service == null) {
        advanceUser(contact);
      } else {
        advanceServer(contact);
      }
      for (Simplex each : Arrays.asList(contact, in, out)) {
        if (each != null && each.failure().isPresent()) {
          fail(each.failure().get());
          break;
        }
      }
      if (!closed && in != null && out != null && in.wasOpened() && out.wasOpened()) {
        opened = true;
        deadline = Clock.NEVER;
        if (service != null) {
          service.accept(this);
        }
      }
    }
    // A peer that closes one direction will close the other. Time out in case that CLS is lost.
    if (opened
        && !closed
        && out != null
        && out.isOver()
        && in != null
        && !in.isOver()
        && deadline == Clock.NEVER) {
      deadline = ncp.deadlineIn(Ncp.REPLY_TIMEOUT);
    }
    closeInwardWhenDone();
    channels.removeIf(Channel::advance);
    bell.ring();
  }

  private void advanceUser(Simplex initial) {
    if (initial.isOpen() && !contactUsed) {
      contactUsed = true;
      initial.allocate(1, ICP_BYTE_SIZE);
    }
    if (in == null && initial.unread() >= Integer.BYTES) {
      foreignBase = Integer.toUnsignedLong(ByteBuffer.wrap(initial.read()).getInt());
      initial.close();
      if (foreignBase % 2 == 0) {
        out = connect(base + 3, foreignBase);
        in = connect(base + 2, foreignBase + 1);
      }
    }
    if (in == null && initial.isOver()) {
      fail(initial.failure().orElse(Failure.REFUSED));
    }
  }

  private void advanceServer(Simplex initial) {
    if (!contactUsed) {
      contactUsed = true;
      initial.request(ICP_BYTE_SIZE);
      initial.write(ByteBuffer.allocate(Integer.BYTES).putInt((int) base).array());
      initial.close();
    }
    if (in == null && initial.isOver()) {
      if (initial.hasSent()) {
        in = connect(base, foreignBase + 3);
        out = connect(base + 1, foreignBase + 2);
      } else {
        fail(Failure.REFUSED);
      }
    }
  }

  /** Asks for a connection, or agrees to one that the peer has asked for. */
  Simplex connect(long local, long foreign) {
    Simplex simplex = peer.find(local, foreign);
    if (simplex == null) {
      simplex = peer.add(this, local, foreign);
    }
    held.remove(simplex);
    simplex.request(8);
    return simplex;
  }

  private void fail(Failure why) {
    failure = closed ? failure : why;
    close();
  }

  long tick(long now) {
    if (now >= deadline) {
      fail(opened ? Failure.LOST : Failure.TIMED_OUT);
    }
    return deadline;
  }

  /** Opens a further, one-way connection, between the sockets at these offsets from each base. */
  public Channel openChannel(int localOffset, int foreignOffset) {
    return ncp.getLocked(
        () -> add(new Channel(ncp, peer, this, base + localOffset, foreignBase + foreignOffset)));
  }

  /** Agrees to a one-way connection, if the peer has asked for one at this offset from our base. */
  public Optional<Channel> acceptChannel(int localOffset) {
    return ncp.getLocked(
        () ->
            held.stream()
                .filter(each -> each.local == base + localOffset && !each.isOver())
                .findFirst()
                .map(each -> add(new Channel(ncp, peer, this, each.local, each.foreign))));
  }

  /**
   * Refuses the channels that the peer has asked for, and returns true if there were any. It does
   * nothing while text is unread, since that came first and may change the answer.
   */
  public boolean refuseChannels() {
    return ncp.getLocked(() -> in != null && in.unread() == 0 && dropHeld());
  }

  private boolean dropHeld() {
    boolean any = held.stream().anyMatch(each -> !each.isOver());
    held.forEach(Simplex::close);
    held.clear();
    return any;
  }

  /**
   * Returns true if the network has acknowledged all that was written, or the outgoing connection
   * has ended.
   */
  boolean isDelivered() {
    return out != null && (out.isDelivered() || out.isOver());
  }

  private Channel add(Channel channel) {
    channels.add(channel);
    if (closed) {
      channel.close();
    }
    advance();
    return channel;
  }

  @Override
  public void watch(Doorbell newBell) {
    ncp.runLocked(() -> bell = newBell);
  }

  @Override
  public State state() {
    return ncp.getLocked(
        () -> {
          if (closed
              || (opened
                  && in != null
                  && in.unread() == 0
                  && (in.isOver() || failure().isPresent()))) {
            return State.ENDED;
          }
          return opened ? State.OPEN : State.OPENING;
        });
  }

  @Override
  public Optional<Failure> failure() {
    return ncp.getLocked(
        () -> {
          if (closed || in == null || out == null) {
            return Optional.ofNullable(failure);
          }
          return in.failure().isPresent() ? in.failure() : out.failure();
        });
  }

  @Override
  public byte[] read() {
    return ncp.getLocked(() -> opened && in != null ? in.read() : NOTHING);
  }

  @Override
  public void allow(int bytes) {
    ncp.runLocked(
        () -> {
          if (in != null) {
            in.allow(bytes);
          }
        });
  }

  @Override
  public boolean ready() {
    return ncp.getLocked(() -> opened && out != null && out.hasRoom());
  }

  @Override
  public void write(byte[] bytes) {
    ncp.runLocked(
        () -> {
          if (out != null) {
            out.write(bytes);
          }
        });
  }

  @Override
  public boolean hasInterrupt() {
    return true;
  }

  @Override
  public void interrupt() {
    ncp.runLocked(
        () -> {
          if (out != null) {
            out.interrupt();
          }
        });
  }

  @Override
  public int takeInterrupts() {
    return ncp.getLocked(() -> in == null ? 0 : in.takeInterrupts());
  }

  /** Closes its channels too. */
  @Override
  public void close() {
    ncp.runLocked(
        () -> {
          closed = true;
          deadline = Clock.NEVER;
          ncp.forget(base);
          dropHeld();
          List.copyOf(channels).forEach(Channel::close);
          // The incoming side closes last: a peer may take that as the end, and stop reading.
          Stream.of(contact, out).filter(Objects::nonNull).forEach(Simplex::close);
          closeInwardWhenDone();
          bell.ring();
        });
  }

  private void closeInwardWhenDone() {
    if (closed && in != null && (out == null || out.isOver())) {
      in.close();
    }
  }

  static String name(Peer peer) {
    return "host " + peer.host();
  }

  @Override
  public String peer() {
    return name(peer);
  }
}
