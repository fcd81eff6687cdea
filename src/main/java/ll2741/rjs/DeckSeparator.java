package ll2741.rjs;

import java.io.IOException;
import java.util.stream.IntStream;
import ll2741.code.CodePage;
import org.jspecify.annotations.Nullable;

/**
 * Starts a new deck at the two cards that JES2 punches before each, and drops them. The first is a
 * lace card, whose holes draw the job's numbers for the operator. The second is blank.
 */
final class DeckSeparator {
  private static final int FIELDS = 8;
  private static final int FIELD_WIDTH = 10;

  /** X'6A', which frames each field, as Hercules's default code page sends it. */
  private static final byte FRAME = '|';

  private static final byte LATIN_1_FRAME = (byte) 0xA6;

  private final JobSeparator jobs;
  private final CodePage page;

  /** A lace card, which is held until the next card shows whether it is a separator. */
  private byte @Nullable [] lace;

  DeckSeparator(JobSeparator jobs, CodePage page) {
    this.jobs = jobs;
    this.page = page;
  }

  void add(byte[] card) throws IOException {
    String text = page.text(card);
    if (lace != null && text.isEmpty()) {
      lace = null;
      jobs.finish();
      return;
    }
    flush();
    // Within a deck, a card whose fields are all alike is more likely a ruled line of a table.
    if (isLace(card) && (!jobs.isUnderWay() || !hasIdenticalFields(card))) {
      lace = card;
    } else {
      jobs.addCard(text);
    }
  }

  boolean isHoldingCard() {
    return lace != null;
  }

  /** Adds the held card to the deck as an ordinary card, if there is one. */
  void flush() throws IOException {
    if (lace != null) {
      String text = page.text(lace);
      lace = null;
      jobs.addCard(text);
    }
  }

  private static boolean isLace(byte[] card) {
    return card.length == FIELDS * FIELD_WIDTH
        && (card[0] == FRAME || card[0] == LATIN_1_FRAME)
        && IntStream.range(0, card.length).allMatch(column -> fitsItsField(card, column));
  }

  private static boolean fitsItsField(byte[] card, int column) {
    int inField = column % FIELD_WIDTH;
    boolean isFrame = inField == 0 || inField == FIELD_WIDTH - 1;
    return card[column] == card[isFrame ? 0 : column - inField + 1];
  }

  private static boolean hasIdenticalFields(byte[] lace) {
    return IntStream.range(0, FIELDS).allMatch(field -> lace[field * FIELD_WIDTH + 1] == lace[1]);
  }
}
