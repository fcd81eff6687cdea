package ll2741.rjs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import ll2741.code.CodePage;
import ll2741.net.Address;
import ll2741.net.Connection;
import ll2741.net.TcpConnection;
import ll2741.time.Clock;
import ll2741.time.Doorbell;

/**
 * PRINTER or PUNCH from a Hercules socket device. It sends plain text, and the connection stays up
 * from job to job.
 */
public final class SockdevReceiver implements Transfer {
  /** A byte that VM/370 prints after IPL, which is dropped. */
  private static final byte IPL_BYTE = (byte) 0xFF;

  private final Device device;
  private final JobSeparator jobs;
  private final DeckSeparator decks;
  private final CodePage page;
  private final Clock clock;
  private final Connection connection;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  private char control = ' ';
  private boolean afterReturn;
  private long deadline = Clock.NEVER;

  /**
   * Connects to a Hercules device whose code page is not known.
   *
   * @deprecated use the constructor that takes a {@link CodePage}
   */
  @Deprecated
  public SockdevReceiver(Address address, Doorbell bell, Device device, Output output, Clock clock)
      throws IOException {
    this(address, bell, device, output, CodePage.UNSTATED, clock);
  }

  /** Connects to a Hercules device that uses the given code page. */
  public SockdevReceiver(
      Address address, Doorbell bell, Device device, Output output, CodePage page, Clock clock)
      throws IOException {
    this.device = device;
    this.page = page;
    jobs = new JobSeparator(output);
    decks = new DeckSeparator(jobs, page);
    this.clock = clock;
    output.open("").close();
    connection = TcpConnection.dial(address);
    connection.watch(bell);
  }

  @Override
  public boolean pump() throws IOException {
    byte[] bytes = connection.read();
    for (byte each : bytes) {
      read(each);
    }
    if (bytes.length > 0) {
      long pause = pauseThatEndsJob();
      deadline = pause == Clock.NEVER ? Clock.NEVER : clock.nanos() + pause;
    }
    if (connection.failure().isPresent()) {
      Transfer.mustLive(connection);
    }
    if (clock.nanos() >= deadline || isFinished()) {
      endJob();
    }
    if (!jobs.hasCompleted()) {
      Transfer.mustLive(connection);
    }
    return bytes.length > 0;
  }

  private long pauseThatEndsJob() {
    String unfinished = page.text(line.toByteArray());
    boolean inSeparator =
        decks.isHoldingCard()
            || Spooler.ALL.stream().anyMatch(spooler -> spooler.mayBeBanner(unfinished));
    return Math.max(jobs.pauseThatEndsJob(), inSeparator ? JobSeparator.PAUSE_IN_SEPARATOR : 0);
  }

  /** Reads a byte. A line end or form feed becomes the carriage control of the next line. */
  private void read(byte value) throws IOException {
    if (value == '\n') {
      if (!afterReturn) {
        endLine();
      }
      control = ' ';
      afterReturn = false;
    } else if (value == '\r' || value == '\f') {
      if (line.size() > 0 || (value == '\r' && control != '+')) {
        endLine();
      }
      if (value == '\f') {
        jobs.newPage();
      }
      afterReturn = value == '\r';
      control = afterReturn ? '+' : '1';
    } else if (value != IPL_BYTE || device == Device.PUNCH) {
      if (line.size() == TransactionWriter.MAX_RECORD) {
        endLine();
        control = ' ';
      }
      afterReturn = false;
      line.write(value);
    }
  }

  private void endLine() throws IOException {
    byte[] bytes = line.toByteArray();
    line.reset();
    if (device == Device.PRINTER) {
      jobs.add(control + page.text(bytes));
    } else {
      decks.add(bytes);
    }
  }

  private void endJob() throws IOException {
    deadline = Clock.NEVER;
    if (line.size() > 0) {
      endLine();
    }
    decks.flush();
    jobs.finish();
  }

  @Override
  public boolean isUnderWay() {
    return line.size() > 0 || decks.isHoldingCard() || jobs.isUnderWay();
  }

  @Override
  public long deadline() {
    return deadline;
  }

  @Override
  public long takeCompleted() {
    return jobs.takeCompleted();
  }

  @Override
  public boolean isFinished() {
    return connection.state() == Connection.State.ENDED;
  }

  /** Hercules will not send these lines again, so they are kept even if the job was not over. */
  @Override
  public void close() throws IOException {
    connection.close();
    endJob();
  }
}
