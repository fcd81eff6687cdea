package ll2741.rjs;

import java.io.IOException;
import java.nio.file.Path;
import ll2741.code.Card;
import ll2741.code.Strings;
import ll2741.code.TextFile;
import ll2741.code.TextLines;
import ll2741.net.Connection;
import ll2741.net.ncp.Channel;
import ll2741.store.Tray;
import ll2741.telnet.Code;
import org.jspecify.annotations.Nullable;

/**
 * CCN's end of a printer or punch channel. It sends one job's output, and deletes it from the spool
 * only once it has been delivered.
 */
final class CcnWriter {
  private final Channel channel;
  private final Device device;
  private final Code code;
  private final Tray tray;
  private final TransactionWriter transactions;
  private @Nullable Path job;
  private @Nullable TextLines lines;
  private boolean allSent;

  CcnWriter(Channel channel, Device device, Code terminalCode, boolean compressed, CcnSpool spool) {
    this.channel = channel;
    this.device = device;
    code = device == Device.PUNCH ? Code.EBCDIC : terminalCode;
    tray = spool.tray(device);
    transactions = new TransactionWriter(device, compressed, RecordText.blank(code));
  }

  /**
   * Sends what the channel has room for. Returns false once the job is delivered or the channel
   * ends.
   */
  boolean pump() throws IOException {
    if (lines == null) {
      job = tray.files().stream().findFirst().orElse(null);
      lines = job == null ? null : TextFile.of(job).lines();
    }
    while (lines != null && !allSent && channel.ready()) {
      String line = lines.next();
      allSent = line == null;
      if (line == null) {
        channel.write(transactions.finish());
      } else {
        boolean card = device == Device.PUNCH && lines.count() > 1;
        channel.write(
            transactions.add(
                RecordText.bytes(card ? Strings.pad(line, Card.COLUMNS) : line, code)));
      }
    }
    if (job != null && allSent && channel.isDelivered()) {
      close();
      tray.retire(job);
      return false;
    }
    return channel.state() != Connection.State.ENDED;
  }

  boolean isSending() {
    return lines != null;
  }

  void close() {
    channel.close();
    if (lines != null) {
      lines.close();
    }
  }
}
