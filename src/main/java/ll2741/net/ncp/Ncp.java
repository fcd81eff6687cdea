package ll2741.net.ncp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import ll2741.net.Failure;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import ll2741.time.Threads;
import org.jspecify.annotations.Nullable;

/**
 * A host's Network Control Program (RFC 6529). Its one lock guards all of its connections. Messages
 * go to the IMP only after that lock is released, because an in-process IMP delivers them at once,
 * to an NCP that has a lock of its own.
 */
public final class Ncp implements AutoCloseable {
  /** The socket on which a host answers TELNET. */
  public static final int TELNET_SOCKET = 1;

  /** How long a request or a CLS may go unanswered. */
  static final long REPLY_TIMEOUT = 30 * Clock.SECOND;

  static final long RFNM_TIMEOUT = 20 * Clock.SECOND;

  /** Each call has this many local sockets, which is enough for NETRJS. */
  static final int SOCKETS_PER_CALL = 8;

  private static final int MAX_CALLS = 2000;

  /** Answers calls to a socket. Both methods are called with the NCP locked, and must not block. */
  public interface Service {
    /** Returns true to go on with an incoming call, and false to refuse it. */
    default boolean admits(String peer) {
      return true;
    }

    void accept(Call call);
  }

  private final Imp imp;
  private final Clock clock;
  private final Doorbell timer = new Doorbell();
  private final Map<Integer, Peer> peers = new HashMap<>();
  private final Map<Long, Service> services = new HashMap<>();
  private final Map<Long, Call> calls = new HashMap<>();
  private final Queue<Message> outbox = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean transmitting = new AtomicBoolean();
  private long nextTick = Clock.NEVER;
  private long nextBlock;
  private volatile boolean closed;

  public Ncp(Imp imp, Clock clock) {
    this.imp = imp;
    this.clock = clock;
    // Far from the sockets that a peer may remember from before a restart.
    nextBlock = SOCKETS_PER_CALL * ThreadLocalRandom.current().nextLong(1 << 10, 1 << 20);
    imp.attach(
        new Imp.Listener() {
          @Override
          public void receive(byte[] message) {
            runLocked(() -> Message.parse(message).ifPresent(Ncp.this::dispatch));
          }

          @Override
          public void lostSome() {
            runLocked(() -> List.copyOf(peers.values()).forEach(Peer::lostSome));
          }
        });
    Threads.start("ncp timer", this::runTimer);
  }

  /** Starts the initial connection protocol to a socket of a host, and returns at once. */
  public Call dial(int host, int socket) {
    return getLocked(() -> newCall(peer(host)).asUser(socket));
  }

  public void listen(int socket, Service service) {
    runLocked(() -> services.put((long) socket, service));
  }

  private Peer peer(int host) {
    return peers.computeIfAbsent(host, number -> new Peer(this, number));
  }

  private Call newCall(Peer peer) {
    do {
      nextBlock =
          nextBlock >= Integer.MAX_VALUE - 2 * SOCKETS_PER_CALL
              ? SOCKETS_PER_CALL << 10
              : nextBlock + SOCKETS_PER_CALL;
    } while (calls.containsKey(nextBlock));
    Call call = new Call(this, peer, nextBlock);
    calls.put(nextBlock, call);
    return call;
  }

  void forget(long block) {
    calls.remove(block);
  }

  private void dispatch(Message message) {
    switch (message.type()) {
      case Message.REGULAR, Message.RFNM, Message.DEAD, Message.INCOMPLETE ->
          peer(message.host()).receive(message);
      case Message.RESET -> List.copyOf(peers.values()).forEach(Peer::lostSome);
      default -> {}
    }
  }

  /** Returns the connection for a request that the peer has started, or null to refuse it. */
  @Nullable Simplex offer(Peer peer, long local, long foreign) {
    Service service = services.get(local);
    if (service != null) {
      return calls.size() < MAX_CALLS && service.admits(Call.name(peer))
          ? newCall(peer).asServer(local, foreign, service)
          : null;
    }
    Call call = calls.get(local - local % SOCKETS_PER_CALL);
    return call != null && call.isWith(peer) && peer.find(each -> each.local == local) == null
        ? call.hold(local, foreign)
        : null;
  }

  void transmit(Message message) {
    outbox.add(message);
  }

  int maxText() {
    return imp.maxText();
  }

  /**
   * Returns the time {@code nanos} from now, and makes sure that the timer thread wakes by then.
   */
  long deadlineIn(long nanos) {
    long deadline = clock.nanos() + nanos;
    if (deadline < nextTick) {
      nextTick = deadline;
      timer.ring();
    }
    return deadline;
  }

  private void runTimer() {
    while (!closed) {
      clock.await(timer, getLocked(this::tick));
    }
  }

  private long tick() {
    long now = clock.nanos();
    nextTick = Clock.NEVER;
    for (Call call : List.copyOf(calls.values())) {
      long due = call.tick(now);
      nextTick = Math.min(nextTick, due);
    }
    for (Peer peer : List.copyOf(peers.values())) {
      long due = peer.tick(now);
      nextTick = Math.min(nextTick, due);
    }
    return nextTick;
  }

  /** As {@link #getLocked}, for work that has no result. */
  void runLocked(Runnable work) {
    getLocked(
        () -> {
          work.run();
          return true;
        });
  }

  /** Runs {@code work} under the lock, and then sends the messages that it queued. */
  <T> T getLocked(Supplier<T> work) {
    T result;
    synchronized (this) {
      result = work.get();
    }
    // One thread at a time sends, which keeps the order and stops answers from recursing.
    while (!outbox.isEmpty()
        && !Thread.holdsLock(this)
        && transmitting.compareAndSet(false, true)) {
      try {
        for (Message next = outbox.poll(); next != null; next = outbox.poll()) {
          imp.send(next.toBytes());
        }
      } finally {
        transmitting.set(false);
      }
    }
    return result;
  }

  /** Returns true if every connection has been closed, and the closes have been answered. */
  public boolean isQuiet() {
    return getLocked(() -> peers.values().stream().allMatch(Peer::isQuiet));
  }

  /** Leaves the network. Connections that are still open are lost. */
  @Override
  public void close() {
    closed = true;
    imp.close();
    runLocked(() -> List.copyOf(peers.values()).forEach(peer -> peer.forgetAll(Failure.LOST)));
    timer.ring();
  }
}
