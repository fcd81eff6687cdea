package ll2741.rjs;

import java.io.IOException;
import java.util.Arrays;
import ll2741.code.Card;
import ll2741.code.Ebcdic;
import ll2741.code.Strings;
import ll2741.net.Connection;
import ll2741.net.ncp.Call;
import ll2741.store.NewTextFile;
import ll2741.telnet.Code;
import org.jspecify.annotations.Nullable;

/**
 * PRINTER or PUNCH over NETRJS. It receives one job's output into a file, which appears only when
 * the job is complete.
 */
public final class JobReceiver implements Transfer {
  private static final int ALLOWANCE = 16 * 1024;
  private static final int JOB_NAME = 8;

  private final Device device;
  private final Output output;
  private final Connection channel;
  private final TransactionReader records;
  private @Nullable NewTextFile file;
  private long count;
  private boolean finished;
  private boolean failed;

  /** Opens the channel, which then waits for as long as the job takes. */
  public JobReceiver(Call console, Device device, Output output) throws IOException {
    this.device = device;
    this.output = output;
    // CCN deletes what it has delivered, so check first that the output can be opened.
    output.open("").close();
    channel = device.open(console);
    records = new TransactionReader(device, Ebcdic.SPACE);
  }

  @Override
  public boolean pump() throws IOException {
    boolean busy = takeArrived();
    if (!finished) {
      Transfer.mustLive(channel);
      channel.allow(ALLOWANCE);
    }
    return busy;
  }

  /** Files the records that have arrived. If this throws, {@code failed} stays true. */
  private boolean takeArrived() throws IOException {
    failed = true;
    byte[] bytes = channel.read();
    records.read(bytes, this::add);
    if (records.ended() && file != null) {
      file.commit();
    }
    finished = records.ended();
    failed = false;
    return bytes.length > 0;
  }

  private void add(byte[] record) throws IOException {
    if (file == null) {
      String heading = RecordText.text(record, Code.EBCDIC).split(",", -1)[0].strip();
      file = output.open(Strings.first(heading, JOB_NAME));
      return;
    }
    boolean controlByte = device == Device.PUNCH && record.length == Card.COLUMNS + 1;
    file.add(
        RecordText.text(
            Arrays.copyOfRange(record, controlByte ? 1 : 0, record.length), Code.EBCDIC));
    count++;
  }

  @Override
  public long takeCompleted() {
    return finished ? count : 0;
  }

  @Override
  public boolean isUnderWay() {
    return file != null && !finished;
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public void close() throws IOException {
    channel.close();
    try {
      if (!finished && !failed) {
        takeArrived();
      }
    } finally {
      if (file != null) {
        file.close();
      }
    }
  }
}
