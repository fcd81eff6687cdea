package ll2741.fortran.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ll2741.fortran.io.Format;
import org.jspecify.annotations.Nullable;

/** A main program, subprogram or BLOCK DATA, parsed and checked. */
public final class ProgramUnit {
  /** The kinds of program unit. */
  public enum Kind {
    MAIN,
    SUBROUTINE,
    FUNCTION,
    BLOCK_DATA
  }

  /** A statement and its internal statement number, which counts from 1 in each unit. */
  public record Step(int isn, Statement statement) {}

  /**
   * An entry point.
   *
   * @param result the variable that holds a function's result, or null for a subroutine
   * @param start the index of its first step
   */
  public record Entry(String name, List<Symbol> dummies, @Nullable Symbol result, int start) {}

  /** A value from DATA, repeated {@code copies} times from a byte offset within a variable. */
  public record Initial(Symbol symbol, long offset, int copies, DataValue value) {}

  /** One unit of a DEFINE FILE. */
  public record FileDefinition(int unit, int records, int bytes, Expression.Reference associated) {}

  /** A CALL or a use of a function, and the internal number of its statement. */
  record CallSite(int isn, Expression.Call call, boolean byCallStatement) {}

  public final List<SourceStatement> source = new ArrayList<>();
  public final List<Step> steps = new ArrayList<>();
  public final List<Entry> entries = new ArrayList<>();

  /** For each label of an executable statement, its index among the steps. */
  public final Map<Integer, Integer> labels = new HashMap<>();

  public final Map<Integer, Format> formats = new HashMap<>();
  public final Map<Symbol, List<Symbol>> namelists = new HashMap<>();
  public final List<Initial> initials = new ArrayList<>();
  public final List<FileDefinition> files = new ArrayList<>();

  /** Every name in order of appearance, and the compiler's temporaries, whose names are empty. */
  public final List<Symbol> symbols = new ArrayList<>();

  public final List<Diagnostic.OfUnit> diagnostics = new ArrayList<>();

  final List<CallSite> calls = new ArrayList<>();
  Kind kind = Kind.MAIN;
  String name;

  ProgramUnit(String name) {
    this.name = name;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  /** Returns true if the unit has a real constant of eight digits or more with no D. */
  public boolean hasLongConstant() {
    return source.stream().anyMatch(each -> each.hasLongConstant);
  }

  /** Returns the severity of each diagnostic. */
  public IntStream severities() {
    return messages().mapToInt(message -> message.severity);
  }

  /** Returns the message of each of its diagnostics, once for each name or label that it lists. */
  public Stream<CompilerMessage> messages() {
    return Stream.concat(
        source.stream().flatMap(each -> each.diagnostics.stream()).map(Diagnostic::message),
        diagnostics.stream()
            .flatMap(
                each ->
                    Collections.nCopies(Math.max(1, each.items().size()), each.message())
                        .stream()));
  }

  /** Records a mistake in the unit as a whole. */
  void report(CompilerMessage message, String explanation) {
    diagnostics.add(new Diagnostic.OfUnit(message, List.of(), explanation));
  }

  /** Records a mistake about some names or labels, unless there are none. */
  void report(CompilerMessage message, Collection<?> items, String explanation) {
    if (!items.isEmpty()) {
      diagnostics.add(
          new Diagnostic.OfUnit(
              message, items.stream().map(Object::toString).distinct().toList(), explanation));
    }
  }
}
