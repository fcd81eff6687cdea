package ll2741.host;

import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import ll2741.net.Connection;
import ll2741.net.Failure;
import ll2741.testing.Changes;
import ll2741.testing.ManualClock;
import ll2741.testing.Wire;
import ll2741.time.Doorbell;

/**
 * A connection whose far end is the test. It gives the host one byte at each read. While it waits
 * for the host it lets short times pass, because the host may take a jump of the clock for a long
 * computation, and pause to give other users a turn.
 */
final class FakeLine implements Connection {
  private final ManualClock clock;
  private final boolean withInterrupt;
  private final Deque<Byte> input = new ArrayDeque<>();
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private Doorbell bell = new Doorbell();
  private int readSize = 1;
  private int interruptsIn;
  private int interruptsOut;
  private int linesAllowed = Integer.MAX_VALUE;
  private boolean hungUp;
  private boolean deserted;
  private boolean closed;

  FakeLine(ManualClock clock, boolean withInterrupt) {
    this.clock = clock;
    this.withInterrupt = withInterrupt;
  }

  synchronized void send(byte[] bytes) {
    for (byte each : bytes) {
      input.add(each);
    }
    bell.ring();
  }

  void send(String text) {
    send(latin(text));
  }

  synchronized void sendInterrupt() {
    interruptsIn++;
    bell.ring();
  }

  /** From now on writes fail, as they do after a reset. */
  synchronized void desert() {
    deserted = true;
    bell.ring();
  }

  @Override
  public synchronized boolean isDeserted() {
    return deserted;
  }

  synchronized void hangUp() {
    hungUp = true;
    bell.ring();
  }

  /** Takes only so many more writes, as a slow or deaf caller would. */
  synchronized void takeOnly(int writes) {
    linesAllowed = writes;
    bell.ring();
  }

  /** From now on it gives as much at each read as a socket would. */
  synchronized void readInBulk() {
    readSize = 4096;
  }

  synchronized int interruptsReceived() {
    return interruptsOut;
  }

  synchronized int unread() {
    return input.size();
  }

  synchronized String seen() {
    return Wire.show(output.toByteArray());
  }

  /** Waits until what has come ends with this, and takes it all. CPU times are left out. */
  String through(String end) {
    clock.runUntil(() -> seen().endsWith(end), () -> end + " after " + seen());
    synchronized (this) {
      String all = seen();
      output.reset();
      return all.replaceAll("T=\\d+\\.\\d\\d/\\d+\\.\\d\\d  [\\d:]{8}\r\n\r\n", "T\r\n");
    }
  }

  void expect(byte[] bytes) {
    assertThat(through(Wire.show(bytes))).isEqualTo(Wire.show(bytes));
  }

  /** Sends ASCII lines, each at its prompt, and gives the answer to the last. */
  String say(String... lines) {
    String answer = "";
    for (String line : lines) {
      send(line + "\r\n");
      answer = through("<81>");
    }
    return answer;
  }

  /** Waits for the host to close, and gives its last words. */
  String lastWords() {
    clock.runUntil(this::isClosed, () -> "a close after " + seen());
    return seen();
  }

  synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void watch(Doorbell newBell) {
    bell = newBell;
  }

  @Override
  public synchronized State state() {
    return hungUp && input.isEmpty() ? State.ENDED : State.OPEN;
  }

  @Override
  public Optional<Failure> failure() {
    return Optional.empty();
  }

  @Override
  public synchronized byte[] read() {
    byte[] bytes = new byte[Math.min(readSize, input.size())];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = input.remove();
    }
    if (bytes.length > 0 && input.isEmpty()) {
      Changes.announce();
    }
    return bytes;
  }

  @Override
  public synchronized boolean ready() {
    return linesAllowed > 0;
  }

  @Override
  public synchronized void write(byte[] bytes) {
    linesAllowed--;
    output.writeBytes(bytes);
    Changes.announce();
  }

  @Override
  public boolean hasInterrupt() {
    return withInterrupt;
  }

  @Override
  public synchronized void interrupt() {
    interruptsOut++;
  }

  @Override
  public synchronized int takeInterrupts() {
    int count = interruptsIn;
    interruptsIn = 0;
    return count;
  }

  @Override
  public synchronized void close() {
    closed = true;
    Changes.announce();
  }

  @Override
  public String peer() {
    return "caller";
  }
}
