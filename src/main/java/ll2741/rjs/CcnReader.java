package ll2741.rjs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import ll2741.code.Card;
import ll2741.net.Connection;
import ll2741.net.ncp.Channel;
import ll2741.rjs.batch.Job;
import ll2741.rjs.batch.JobBoundaries;
import ll2741.store.Trouble;
import ll2741.telnet.Code;

/** CCN's end of a reader channel. It splits the cards into jobs, and spools each complete job. */
final class CcnReader {
  private static final int MAX_CARDS = 200_000;
  private static final int ALLOWANCE = 16 * 1024;

  private final Channel channel;
  private final Code code;
  private final TransactionReader records;
  private final CcnSpool spool;
  private final Runnable onSpooled;
  private final Consumer<String> console;
  private final List<String> deck = new ArrayList<>();
  private final JobBoundaries boundaries = new JobBoundaries();
  private long flushed;

  CcnReader(
      Channel channel, Code code, CcnSpool spool, Runnable onSpooled, Consumer<String> console) {
    this.onSpooled = onSpooled;
    this.channel = channel;
    this.code = code;
    this.spool = spool;
    this.console = console;
    records = new TransactionReader(Device.READER, RecordText.blank(code));
  }

  /** Reads the cards that have arrived, and returns true if the channel is still open. */
  boolean pump() {
    try {
      for (byte[] bytes = channel.read(); bytes.length > 0; bytes = channel.read()) {
        records.read(bytes, this::card);
      }
      if (!records.ended()) {
        if (channel.state() == Connection.State.ENDED) {
          throw new IOException("the reader was closed early");
        }
        channel.allow(ALLOWANCE);
        return true;
      }
      endJob();
    } catch (IOException e) {
      console.accept("NRJ890I UNFINISHED JOB DISCARDED: " + Trouble.reasonInCapitals(e));
    }
    channel.close();
    return false;
  }

  private void card(byte[] record) throws IOException {
    String card = RecordText.text(record, code);
    if (card.length() > Card.COLUMNS || deck.size() == MAX_CARDS) {
      throw new IOException(
          card.length() > Card.COLUMNS
              ? "a card is over " + Card.COLUMNS + " columns"
              : "over " + MAX_CARDS + " cards");
    }
    JobBoundaries.Card kind = boundaries.read(card);
    boolean startsJob = kind == JobBoundaries.Card.FIRST;
    if (startsJob) {
      endJob();
    }
    if (startsJob || !deck.isEmpty()) {
      deck.add(card);
    } else if (!card.isBlank()) {
      flushed++;
    }
    if (kind == JobBoundaries.Card.LAST) {
      endJob();
    }
  }

  private void endJob() throws IOException {
    if (flushed > 0) {
      console.accept("RJS535I " + flushed + " CARDS WITH NO JOB CARD WERE FLUSHED");
      flushed = 0;
    }
    if (deck.isEmpty()) {
      return;
    }

    spool.addDeck(deck);
    console.accept(
        String.format(
            Locale.ROOT,
            "RJS534I JOB %s ACCEPTED BY RJS - %07d CARDS READ",
            Job.nameOf(deck),
            deck.size()));
    onSpooled.run();
    deck.clear();
  }
}
