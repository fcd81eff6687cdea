package ll2741.fortran.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ll2741.code.Repertoire;
import ll2741.fortran.s360.Type;

/**
 * Finds code that IBM's compiler accepted without a message, but that a beginner is unlikely to
 * have meant. Unlike a diagnostic, a caution has no severity and is not in the listing.
 */
public final class Cautions {
  private static final int SEQUENCE_COLUMNS = 8;
  private static final Pattern TOKEN_END = Pattern.compile("[\\w.]+$");
  private static final Pattern TOKEN_START = Pattern.compile("[\\w.]+");

  private Cautions() {}

  /** Returns the cautions about the units of one source, each as a sentence. */
  public static List<String> ofSource(List<ProgramUnit> units) {
    Set<Integer> sequenceWidths = sequenceWidths(units);
    List<String> cautions = new ArrayList<>();
    for (ProgramUnit unit : units) {
      for (int i = 0; i < unit.source.size(); i++) {
        SourceStatement statement = unit.source.get(i);
        String place = place(unit, i + 1);
        cutAtMargin(statement, sequenceWidths).ifPresent(cut -> cautions.add(place + cut));
        if (statement.caution != null) {
          cautions.add(place + statement.caution);
        }
      }
    }
    cautions.addAll(arguments(units, (caller, called) -> true));
    return cautions;
  }

  /** Returns the cautions about calls from the units of one source to those of another. */
  public static List<String> betweenSources(List<List<ProgramUnit>> sources) {
    Map<ProgramUnit, Integer> sourceOf = new LinkedHashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      for (ProgramUnit unit : sources.get(i)) {
        sourceOf.put(unit, i);
      }
    }
    return arguments(
        List.copyOf(sourceOf.keySet()),
        (caller, called) -> !Objects.equals(sourceOf.get(caller), sourceOf.get(called)));
  }

  private static String place(ProgramUnit unit, int isn) {
    return String.format(Locale.ROOT, "IN %s AT ISN %04d, ", unit.name(), isn);
  }

  /**
   * Returns the widths of this source's sequence numbers, judged by the cards that have a blank in
   * column 72 and text after it.
   */
  private static Set<Integer> sequenceWidths(List<ProgramUnit> units) {
    return units.stream()
        .flatMap(unit -> unit.source.stream())
        .flatMap(statement -> statement.cards.stream())
        .filter(card -> card.length() > SourceStatement.LAST_COLUMN)
        .filter(card -> card.charAt(SourceStatement.LAST_COLUMN - 1) == ' ')
        .map(card -> card.length() - SourceStatement.LAST_COLUMN)
        .collect(Collectors.toSet());
  }

  /**
   * Returns a caution if a number or name runs past column 72, unless the part past that column
   * looks like a sequence number.
   */
  private static Optional<String> cutAtMargin(
      SourceStatement statement, Set<Integer> sequenceWidths) {
    if (statement.overflowingCard() >= 0) {
      return Optional.empty();
    }
    for (String card : statement.cards) {
      String beyond = SourceStatement.columns(card, SourceStatement.LAST_COLUMN, card.length());
      boolean isSequence =
          sequenceWidths.contains(beyond.length())
              || (beyond.length() == SEQUENCE_COLUMNS && beyond.matches("(00|[A-Za-z]).*\\d"));
      Matcher lost = TOKEN_START.matcher(beyond);
      Matcher kept =
          TOKEN_END.matcher(SourceStatement.columns(card, 0, SourceStatement.LAST_COLUMN));
      if (!isSequence && lost.lookingAt() && kept.find()) {
        return Optional.of(
            Repertoire.upper(kept.group() + lost.group() + " IS CUT TO " + kept.group())
                + " AT COLUMN 72. CONTINUE THE STATEMENT ON A LINE WITH A MARK IN COLUMN 6");
      }
    }
    return Optional.empty();
  }

  /**
   * Returns one caution for each dummy argument that some call passes a value of the wrong type.
   */
  private static List<String> arguments(
      List<ProgramUnit> units, BiPredicate<ProgramUnit, ProgramUnit> isChecked) {
    record Routine(ProgramUnit unit, List<Symbol> dummies) {}
    Map<String, Routine> routines = new HashMap<>();
    for (ProgramUnit unit : units) {
      unit.entries.forEach(
          entry -> routines.putIfAbsent(entry.name(), new Routine(unit, entry.dummies())));
    }
    Map<Symbol, String> byDummy = new LinkedHashMap<>();
    for (ProgramUnit caller : units) {
      for (ProgramUnit.CallSite site : caller.calls) {
        Symbol procedure = site.call().procedure();
        Routine called = routines.get(procedure.name);
        if (called == null || procedure.dummy || !isChecked.test(caller, called.unit())) {
          continue;
        }
        List<Expression> arguments = site.call().arguments();
        for (int i = 0; i < Math.min(arguments.size(), called.dummies().size()); i++) {
          Symbol dummy = called.dummies().get(i);
          if (isMismatched(arguments.get(i), dummy)) {
            byDummy.putIfAbsent(
                dummy,
                place(caller, site.isn())
                    + mismatch(procedure, i + 1, arguments.get(i).type(), dummy));
          }
        }
      }
    }
    return List.copyOf(byDummy.values());
  }

  /**
   * Returns true if an integer or real is passed to a dummy of another integer or real type.
   * Logical and complex values are not checked, because programs often pass those as other types on
   * purpose.
   */
  private static boolean isMismatched(Expression argument, Symbol dummy) {
    boolean isRoutine =
        dummy.role == Symbol.Role.PROCEDURE
            || (argument instanceof Expression.Reference reference
                && reference.symbol().role == Symbol.Role.PROCEDURE);
    return !isRoutine
        && !(argument instanceof Expression.Text)
        && argument.type() != dummy.type
        && Stream.of(argument.type(), dummy.type)
            .allMatch(type -> type.isInteger() || type.isReal());
  }

  private static String mismatch(Symbol procedure, int position, Type given, Symbol dummy) {
    String remedy =
        switch (dummy.type) {
          case REAL4 -> ", SO PASS A REAL VARIABLE, OR A CONSTANT WITH A POINT";
          case REAL8 -> ", SO PASS A DOUBLE PRECISION VARIABLE, OR A CONSTANT THAT ENDS IN D0";
          default -> "";
        };
    return "ARGUMENT "
        + position
        + " OF "
        + procedure.name
        + " IS "
        + given
        + ", BUT "
        + procedure.name
        + " TAKES ITS "
        + dummy.name
        + " AS "
        + dummy.type
        + ". A CALL DOES NOT CONVERT ITS ARGUMENTS"
        + remedy;
  }
}
