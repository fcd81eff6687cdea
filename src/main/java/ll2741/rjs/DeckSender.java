package ll2741.rjs;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import ll2741.code.BadTextException;
import ll2741.code.Card;
import ll2741.code.CodePage;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;
import ll2741.code.Strings;
import ll2741.code.TextFile;
import ll2741.code.TextLines;
import ll2741.net.Address;
import ll2741.net.Connection;
import ll2741.net.TcpConnection;
import ll2741.net.ncp.Call;
import ll2741.net.ncp.Channel;
import ll2741.telnet.Code;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import org.jspecify.annotations.Nullable;

/** READER: sends card decks, as NETRJS or as lines of ASCII to a Hercules socket reader. */
public final class DeckSender implements Transfer {
  private static final int BATCH = 64;

  /**
   * Hercules sends no reply, but hangs up at once if its reader is busy. This is how long to wait
   * for that.
   */
  private static final long REFUSAL_WAIT = 500 * Clock.MILLISECOND;

  private final Connection channel;
  private final Deque<TextFile> decks;
  private final @Nullable TransactionWriter transactions;
  private final CodePage page;
  private final Clock clock;
  private @Nullable TextLines cards;
  private long deadline = Clock.NEVER;
  private long count;
  private boolean allSent;
  private boolean finished;

  private DeckSender(
      Connection channel,
      List<TextFile> decks,
      @Nullable TransactionWriter transactions,
      CodePage page,
      Clock clock) {
    this.page = page;
    this.clock = clock;
    this.channel = channel;
    this.decks = new ArrayDeque<>(decks);
    this.transactions = transactions;
  }

  /** Opens the channel, for decks that have passed {@link #check} in EBCDIC. */
  public static Transfer netrjs(
      Call console, List<TextFile> decks, boolean compressed, Clock clock) {
    return new DeckSender(
        Device.READER.open(console),
        decks,
        new TransactionWriter(Device.READER, compressed, Ebcdic.SPACE),
        CodePage.UNSTATED,
        clock);
  }

  /**
   * Connects to a Hercules whose code page is not known.
   *
   * @deprecated use {@link #sockdev(Address, Doorbell, List, CodePage, Clock)}
   */
  @Deprecated
  public static Transfer sockdev(Address reader, Doorbell bell, List<TextFile> decks, Clock clock) {
    return sockdev(reader, bell, decks, CodePage.UNSTATED, clock);
  }

  /** Connects to Hercules's reader, for decks that have passed {@link #check} in ASCII. */
  public static Transfer sockdev(
      Address reader, Doorbell bell, List<TextFile> decks, CodePage page, Clock clock) {
    Connection connection = TcpConnection.dial(reader);
    connection.watch(bell);
    return new DeckSender(connection, decks, null, page, clock);
  }

  /** Returns the number of cards. Throws if one is too long, or cannot be sent in this code. */
  public static long check(List<TextFile> decks, Code code) throws IOException {
    long cards = 0;
    for (TextFile deck : decks) {
      cards +=
          deck.check(
              each ->
                  Repertoire.has(each)
                      && (code == Code.EBCDIC
                          || Ebcdic.toAscii(Repertoire.code(each)) != Ebcdic.NONE),
              "has no " + code + " code");
      long wide = deck.firstLineWiderThan(Card.COLUMNS);
      if (wide > 0) {
        throw new BadTextException(
            deck.name(), wide, "a card has only " + Card.COLUMNS + " columns");
      }
    }
    return cards;
  }

  @Override
  public boolean pump() throws IOException {
    boolean busy = false;
    for (int i = 0; i < BATCH && !allSent && channel.ready(); i++) {
      String card = nextCard();
      allSent = card == null;
      channel.write(encode(card));
      busy = true;
    }
    finished = channel instanceof Channel ncp ? allSent && ncp.isDelivered() : wasNotRefused();
    if (!finished) {
      Transfer.mustLive(channel);
    }
    return busy;
  }

  private boolean wasNotRefused() throws IOException {
    boolean connected = channel.state() == Connection.State.OPEN;
    channel.read();
    if (connected && channel.state() == Connection.State.ENDED) {
      deadline = Clock.NEVER;
      throw new IOException("the host's reader is busy. Try again");
    }
    if (allSent && channel.ready() && deadline == Clock.NEVER) {
      deadline = clock.nanos() + REFUSAL_WAIT;
    }
    return clock.nanos() >= deadline;
  }

  @Override
  public long deadline() {
    return deadline;
  }

  private @Nullable String nextCard() throws IOException {
    while (cards != null || !decks.isEmpty()) {
      if (cards == null) {
        cards = decks.remove().lines();
      }
      String card = cards.next();
      if (card != null) {
        count++;
        return Strings.first(card, Card.COLUMNS);
      }
      cards.close();
      cards = null;
    }
    return null;
  }

  /** Encodes a card, or the end of the data if it is null. */
  private byte[] encode(@Nullable String card) {
    if (transactions == null) {
      return card == null ? Connection.NOTHING : page.card(card + "\n");
    }
    return card == null
        ? transactions.finish()
        : transactions.add(RecordText.bytes(card, Code.EBCDIC));
  }

  @Override
  public long takeCompleted() {
    return finished ? count : 0;
  }

  @Override
  public boolean isUnderWay() {
    return !finished;
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public void close() {
    // A deck that has been sent whole, and not refused so far, counts as delivered.
    finished |= deadline != Clock.NEVER;
    channel.close();
    if (cards != null) {
      cards.close();
    }
  }
}
