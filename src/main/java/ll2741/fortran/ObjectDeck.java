package ll2741.fortran;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import ll2741.code.BadTextException;
import ll2741.code.Codes;
import ll2741.code.Strings;
import ll2741.code.TextFile;
import ll2741.code.TextLines;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.SourceStatement;
import ll2741.store.MemoryBudget;

/**
 * The result of one compilation, as a TEXT file holds it. A file has several decks if files have
 * been combined. A deck is an ESD line with the version and name, a TXT line for each card that
 * holds a statement, and an END line with a checksum. Loading compiles the cards again, so that no
 * file can hold an unchecked program.
 *
 * @param version 1 if a real constant of eight digits or more is double precision, and otherwise 2
 */
public record ObjectDeck(String name, List<String> cards, int version) {

  private static final Pattern HEADING =
      Pattern.compile("ESD FORTRAN G, VERSION (\\d+), (\\S{1,8})");
  private static final String CARD_PREFIX = "TXT ";

  /** Makes a deck of version 1. */
  public ObjectDeck(String name, List<String> cards) {
    this(name, cards, 1);
  }

  /**
   * Returns the deck for a compilation. It has version 2 only if version 1 would change its
   * meaning, so that most decks load in any release.
   */
  public static ObjectDeck of(Compilation compilation) {
    return new ObjectDeck(
        compilation.name(),
        compilation.units().stream()
            .flatMap(unit -> unit.source.stream())
            .flatMap(statement -> statement.cards.stream())
            .map(card -> Strings.first(card, SourceStatement.LAST_COLUMN).stripTrailing())
            .toList(),
        compilation.units().stream().anyMatch(ProgramUnit::hasLongConstant) ? 2 : 1);
  }

  public void write(TextFile.Sink sink) throws IOException {
    sink.add("ESD FORTRAN G, VERSION " + version + ", " + name);
    for (String card : cards) {
      sink.add(CARD_PREFIX + card);
    }
    sink.add(lastLine());
  }

  private String lastLine() {
    CRC32 sum = new CRC32();
    cards.forEach(card -> sum.update(Codes.line(card).toBytes()));
    return String.format(Locale.ROOT, "END %08X", sum.getValue());
  }

  /** Reads every deck of a file. Throws, with the line number, if the file has been altered. */
  public static List<ObjectDeck> read(TextFile file, MemoryBudget.Reservation memory)
      throws IOException {
    List<ObjectDeck> decks = new ArrayList<>();
    try (TextLines lines = file.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (!line.isBlank()) {
          decks.add(readDeck(file.name(), line.strip(), lines, memory));
        }
      }
    }
    if (decks.isEmpty()) {
      throw invalid(file.name(), 1, "it is empty");
    }
    return decks;
  }

  private static ObjectDeck readDeck(
      String file, String first, TextLines lines, MemoryBudget.Reservation memory)
      throws IOException {
    Matcher heading = HEADING.matcher(first);
    if (!heading.matches() || !List.of("1", "2").contains(heading.group(1))) {
      throw invalid(
          file,
          lines.count(),
          heading.matches() ? "it was made by a later release" : "FORTRAN did not make it");
    }
    ObjectDeck deck =
        new ObjectDeck(heading.group(2), new ArrayList<>(), Integer.parseInt(heading.group(1)));
    String line = lines.next();
    for (; line != null && line.startsWith(CARD_PREFIX); line = lines.next()) {
      memory.require(MemoryBudget.sizeOf(line));
      deck.cards().add(line.substring(CARD_PREFIX.length()).stripTrailing());
    }
    if (line == null || !line.strip().equals(deck.lastLine())) {
      throw invalid(file, lines.count(), "it has been changed since FORTRAN made it");
    }
    return deck;
  }

  private static BadTextException invalid(String file, long line, String why) {
    return new BadTextException("INVALID CARD - " + file, line, why + ". Compile it again");
  }

  /** Passes the deck's cards to a sink, as source to compile. */
  public void forEachLine(TextFile.Sink sink) throws IOException {
    for (String card : cards) {
      sink.add(card);
    }
  }
}
