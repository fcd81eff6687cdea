package ll2741.rjs.batch;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds where jobs start and end in a stack of cards. */
public final class JobBoundaries {
  /** The place of a card in its job. */
  public enum Card {
    /** A JOB statement, which also ends any job before it. */
    FIRST,
    /** A null statement. */
    LAST,
    OTHER
  }

  /** The DD DATA statement whose continuation or data is being read, or null. */
  private @Nullable JclStatement rawData;

  /** Classifies the next card. After DD DATA, cards that look like JCL are only data. */
  public Card read(String card) {
    if (rawData != null) {
      rawData =
          card.startsWith(rawData.delimiter()) ? null : rawData.continuedBy(card).orElse(rawData);
      return Card.OTHER;
    }
    Optional<JclStatement> statement = JclStatement.of(card);
    rawData = statement.filter(JclStatement::startsRawData).orElse(null);
    if (statement.filter(each -> each.operation().equals("JOB")).isPresent()) {
      return Card.FIRST;
    }
    return statement.filter(JclStatement::isNull).isPresent() ? Card.LAST : Card.OTHER;
  }
}
