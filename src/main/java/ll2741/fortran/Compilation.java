package ll2741.fortran;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import ll2741.code.BadTextException;
import ll2741.code.Strings;
import ll2741.code.TextFile;
import ll2741.fortran.syntax.CompilerMessage;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.SourceStatement;
import ll2741.fortran.syntax.UnitParser;
import ll2741.store.MemoryBudget;

/** The result of compiling one source. Its memory stays reserved until it is closed. */
public final class Compilation implements AutoCloseable {
  public static final int MAX_CARDS = 50_000;

  /** The estimated memory for each character of a statement, once it is compiled and linked. */
  private static final int BYTES_PER_CHARACTER = 60;

  private static final int BYTES_PER_CARD = 400;

  /** A symbol takes more memory than its characters account for. */
  private static final int BYTES_PER_SYMBOL = 400;

  private static final int BYTES_PER_UNIT = 1500;
  private static final int STATEMENTS_PER_POLL = 32;

  /** Supplies the lines of a source. */
  public interface Source {
    void forEachLine(TextFile.Sink sink) throws IOException;
  }

  private final String name;
  private final MemoryBudget.Reservation memory;
  private final List<ProgramUnit> units = new ArrayList<>();

  private Compilation(String name, MemoryBudget budget) {
    this.name = name;
    memory = budget.newReservation();
  }

  /**
   * Compiles a source. Mistakes in the program become diagnostics, and not exceptions.
   *
   * @param name the name to give its main program
   * @param poll is called every few statements, and may throw to cancel the compilation
   * @throws IOException if the source cannot be read, or is too large
   */
  public static Compilation of(String name, Source source, MemoryBudget budget, Runnable poll)
      throws IOException {
    return of(name, source, budget, poll, false);
  }

  /** Compiles the cards of a TEXT file again, by the rules that they were first compiled by. */
  public static Compilation of(ObjectDeck deck, MemoryBudget budget, Runnable poll)
      throws IOException {
    return of(deck.name(), deck::forEachLine, budget, poll, deck.version() == 1);
  }

  private static Compilation of(
      String name,
      Source source,
      MemoryBudget budget,
      Runnable poll,
      boolean longConstantsAreDouble)
      throws IOException {
    Compilation compilation = new Compilation(name, budget);
    boolean done = false;
    try {
      compilation.compile(source, poll, longConstantsAreDouble);
      done = true;
      return compilation;
    } finally {
      if (!done) {
        compilation.close();
      }
    }
  }

  private void compile(Source source, Runnable poll, boolean longConstantsAreDouble)
      throws IOException {
    List<String> cards = new ArrayList<>();
    source.forEachLine(
        line -> {
          if (cards.size() == MAX_CARDS) {
            throw new BadTextException(
                name, MAX_CARDS + 1L, "a source may have " + MAX_CARDS + " lines");
          }
          // Keep enough of a long line to list it, and to see that it goes past column 80.
          String card = Strings.first(line, 100);
          boolean comment = card.startsWith("C") || card.startsWith("c");
          long characters =
              comment
                  ? 0
                  : card.chars()
                      .limit(SourceStatement.LAST_COLUMN)
                      .filter(each -> each != ' ')
                      .count();
          memory.require(
              MemoryBudget.sizeOf(card)
                  + (comment ? 0 : BYTES_PER_CARD)
                  + BYTES_PER_CHARACTER * characters);
          cards.add(card);
        });
    int[] count = {0};
    units.addAll(
        UnitParser.parse(
            cards,
            name,
            () -> {
              if (++count[0] % STATEMENTS_PER_POLL == 0) {
                poll.run();
              }
            },
            longConstantsAreDouble));
    for (ProgramUnit unit : units) {
      memory.require(BYTES_PER_UNIT + (long) BYTES_PER_SYMBOL * unit.symbols.size());
    }
  }

  /** Returns the highest severity among the diagnostics: 0, 4, 8 or 16. */
  public int severity() {
    return units.stream().flatMapToInt(ProgramUnit::severities).max().orElse(0);
  }

  /** Returns true if a mistake keeps a batch job from linking and running the program. */
  public boolean stopsJob() {
    return units.stream().flatMap(ProgramUnit::messages).anyMatch(CompilerMessage::stopsJob);
  }

  /** Returns true if the compilation produced something that can be loaded. */
  public boolean hasObject() {
    return severity() < 16 && !units.get(0).source.isEmpty();
  }

  public List<ProgramUnit> units() {
    return units;
  }

  /** Returns the name of the main program. */
  public String name() {
    return name;
  }

  @Override
  public void close() {
    memory.close();
  }
}
