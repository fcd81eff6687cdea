package ll2741.fortran.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import ll2741.fortran.io.Format;
import ll2741.fortran.syntax.ProgramUnit.Kind;

/** Parses the statements of one program unit in turn, and then checks the unit as a whole. */
public final class UnitParser {
  static final int MAX_CONTINUATIONS = 99;

  private record OpenLoop(Statement.Do loop, int top) {}

  private final ProgramUnit unit;
  private final Scope scope;
  private final Allocation allocation;
  private final Deque<OpenLoop> loops = new ArrayDeque<>();
  private final Labels labels;
  private final boolean longConstantsAreDouble;
  private final HeadingParser headings;
  private boolean inExecutablePart;

  /** True if control cannot pass from the last statement to the next, as after GO TO. */
  private boolean unreachable;

  private boolean ended;
  private boolean hasReturn;

  private UnitParser(String mainName, boolean longConstantsAreDouble) {
    this.longConstantsAreDouble = longConstantsAreDouble;
    unit = new ProgramUnit(mainName);
    scope = new Scope(unit);
    allocation = new Allocation(unit);
    labels = new Labels(scope);
    headings = new HeadingParser(scope, allocation);
  }

  /**
   * Parses every unit in a source, with long constants in single precision.
   *
   * @deprecated use {@link #parse(List, String, Runnable, boolean)}
   */
  @Deprecated
  public static List<ProgramUnit> parse(List<String> lines, String mainName, Runnable tick) {
    return parse(lines, mainName, tick, false);
  }

  /**
   * Parses every unit in a source.
   *
   * @param mainName the name to give a main program
   * @param tick is called after each statement
   * @param longConstantsAreDouble whether eight digits make a real constant double precision, as in
   *     a TEXT file of version 1
   */
  public static List<ProgramUnit> parse(
      List<String> lines, String mainName, Runnable tick, boolean longConstantsAreDouble) {
    List<ProgramUnit> units = new ArrayList<>();
    UnitParser parser = new UnitParser(mainName, longConstantsAreDouble);
    for (SourceStatement statement : SourceStatement.of(lines)) {
      parser.add(statement);
      tick.run();
      if (parser.ended) {
        units.add(parser.finish());
        parser = new UnitParser(mainName, longConstantsAreDouble);
      }
    }
    if (units.isEmpty()
        || (!parser.unit.source.isEmpty() && !StrayCards.attachAfterEnd(parser.unit, units))) {
      units.add(parser.finish());
    }
    StrayCards.reportSecondMainPrograms(units);
    return units;
  }

  private void add(SourceStatement source) {
    unit.source.add(source);
    int label = labels.define(source);
    Cursor cursor = new Cursor(source, longConstantsAreDouble);
    int start = unit.steps.size();
    boolean failed = label < 0 || !fitsItsCards(source);
    try {
      if (!failed) {
        statement(cursor, label);
        cursor.expectEnd();
      }
    } catch (SourceError e) {
      failed = true;
      explain(source, cursor, e);
    }
    if (failed && !labels.isFormat(label)) {
      unit.steps.subList(start, unit.steps.size()).clear();
      if (!loops.isEmpty() && loops.element().top() > start) {
        loops.pop();
      }
      step(new Statement.Broken());
      unreachable = false;
      // The faulty statement may have been meant as the RETURN, so do not warn that there is none.
      hasReturn = true;
    } else if (!failed && source.overflowingCard() >= 0) {
      source.diagnostics.add(
          new Diagnostic(
              CompilerMessage.STATEMENT_WARNING,
              source.overflowingCard(),
              SourceStatement.LAST_COLUMN - 1,
              "WHAT IS PAST COLUMN 72 IS IGNORED. CONTINUE THE STATEMENT WITH A MARK IN COLUMN 6"));
    }
    if (label > 0 && unit.steps.size() > start) {
      unit.labels.putIfAbsent(label, start);
      closeLoops(label);
    }
  }

  private static void explain(SourceStatement source, Cursor cursor, SourceError error) {
    if (error.reporting == SourceError.Reporting.SILENT) {
      return;
    }
    Optional<String> advice =
        error.reporting == SourceError.Reporting.EXACT
            ? Optional.empty()
            : Advice.about(cursor.text);
    if (advice.isPresent()) {
      cursor.forgetLongNames();
    }
    source.report(
        error.message,
        error.position,
        advice.orElse(error.explanation) + source.hint(error.position));
  }

  private static boolean fitsItsCards(SourceStatement source) {
    boolean fits = source.cards.size() <= MAX_CONTINUATIONS + 1;
    if (!fits) {
      source.diagnostics.add(
          new Diagnostic(
              CompilerMessage.CONTINUATION_CARDS,
              MAX_CONTINUATIONS + 1,
              SourceStatement.FIRST_COLUMN - 1,
              "A STATEMENT MAY HAVE " + MAX_CONTINUATIONS + " CONTINUATION CARDS"));
    }
    return fits;
  }

  private void statement(Cursor cursor, int label) {
    Symbol sameName = scope.find("FORMAT");
    boolean assigns = StatementParser.seesAssignment(cursor);
    if (cursor.sees("FORMAT(") && !(assigns && sameName != null && sameName.isArray())) {
      format(cursor, label);
    } else if (assigns) {
      if (inExecutablePart || !new StatementParser(cursor, scope).statementFunction()) {
        executable(cursor, label);
      }
    } else if (cursor.sees("END") && !cursor.sees("ENDFILE")) {
      cursor.accept("END");
      // END PROGRAM and its like are mistakes, but they do end the unit.
      ended =
          cursor.atEnd() || Stream.of("PROGRAM", "SUBROUTINE", "FUNCTION").anyMatch(cursor::sees);
      if (cursor.atEnd()) {
        end(cursor, label);
      }
      step(new Statement.Return(Expression.Constant.of(0)));
    } else if (headings.parse(cursor)) {
      // A call can reach the statement after ENTRY.
      unreachable = false;
    } else if (!new DeclarationParser(cursor, scope, allocation).parse()) {
      executable(cursor, label);
    }
  }

  private void end(Cursor cursor, int label) {
    labels.markEnd(label);
    boolean isSubprogram = unit.kind == Kind.SUBROUTINE || unit.kind == Kind.FUNCTION;
    if (isSubprogram && !hasReturn && !unreachable) {
      cursor.warn(
          CompilerMessage.NO_RETURN, "A SUBPROGRAM SHOULD HAVE A RETURN. THIS END IS TAKEN AS ONE");
    }
  }

  private void format(Cursor cursor, int label) {
    cursor.accept("FORMAT");
    if (label == 0) {
      cursor.warn(
          CompilerMessage.LABEL, "A FORMAT NEEDS A STATEMENT NUMBER, FOR READ OR WRITE TO NAME");
    }
    Format.Parser parser = new Format.Parser(cursor.text, cursor.mark());
    try {
      labels.markFormat(label);
      Format format = parser.formatStatement();
      cursor.reset(parser.position());
      unit.formats.putIfAbsent(label, format.withTitle("IN " + unit.name + ", FORMAT " + label));
    } catch (Format.Malformed e) {
      throw new SourceError(CompilerMessage.SYNTAX, e.position(), String.valueOf(e.getMessage()));
    }
  }

  private void executable(Cursor cursor, int label) {
    if (unreachable && label == 0) {
      cursor.statement.diagnostics.add(
          new Diagnostic(
              CompilerMessage.LABEL,
              0,
              0,
              "THIS STATEMENT HAS NO NUMBER, SO AFTER THE ONE BEFORE IT CAN NEVER BE REACHED"));
    }
    Statement statement = new StatementParser(cursor, scope).parse();
    // Set only after a successful parse: a faulty statement may have been meant as a declaration.
    inExecutablePart = true;
    if (unit.kind == Kind.BLOCK_DATA) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ILLEGAL_STATEMENT, "BLOCK DATA HOLDS ONLY DECLARATIONS AND DATA");
    }
    step(statement);
    hasReturn |=
        (statement instanceof Statement.LogicalIf choice ? choice.then() : statement)
            instanceof Statement.Return;
    if (statement instanceof Statement.Do loop) {
      if (labels.isDefined(loop.label())) {
        throw cursor.errorAtPrevious(
            CompilerMessage.ILLEGAL_LABEL,
            "STATEMENT " + loop.label() + " MUST COME AFTER THE DO THAT ENDS ON IT");
      }
      loops.push(new OpenLoop(loop, unit.steps.size()));
    }
    unreachable =
        statement instanceof Statement.Jump
            || statement instanceof Statement.ArithmeticIf
            || statement instanceof Statement.AssignedJump
            || statement instanceof Statement.Return
            || (statement instanceof Statement.Halt halt && !halt.pause());
  }

  private void step(Statement statement) {
    unit.steps.add(new ProgramUnit.Step(unit.source.size(), statement));
  }

  /**
   * Closes the innermost loops that end on a label. If loops overlap, the outer one stays open, and
   * is reported at the end of the unit.
   */
  private void closeLoops(int label) {
    while (!loops.isEmpty() && loops.element().loop().label() == label) {
      OpenLoop open = loops.pop();
      step(new Statement.Repeat(open.loop().range(), open.top()));
    }
  }

  private ProgramUnit finish() {
    if (unit.source.isEmpty()) {
      unit.report(
          CompilerMessage.NULL_PROGRAM,
          "THERE ARE NO STATEMENTS. A LINE WITH C IN COLUMN 1 IS A COMMENT");
    } else if (!ended) {
      unit.report(CompilerMessage.NO_END_CARD, "THE LAST STATEMENT SHOULD BE END");
    }
    step(new Statement.Return(Expression.Constant.of(0)));
    List<Symbol> results =
        unit.entries.stream().map(ProgramUnit.Entry::result).filter(Objects::nonNull).toList();
    if (results.stream().noneMatch(each -> each.assigned)) {
      unit.report(
          CompilerMessage.ENTRIES_UNDEFINED,
          results.stream().map(each -> each.name).toList(),
          "A FUNCTION GIVES ITS VALUE BY ASSIGNING TO ITS OWN NAME");
    }
    // All the entries of a function share the storage of its result.
    allocation.equate(
        results.stream().map(each -> new Allocation.Element(each, List.of())).toList());
    checkLoops();
    labels.check();
    allocation.finish();
    if (unit.kind == Kind.BLOCK_DATA) {
      if (!allocation.hasCommon()) {
        unit.report(
            CompilerMessage.NO_COMMON_IN_BLOCK_DATA,
            "BLOCK DATA DOES NOTHING WITHOUT A COMMON STATEMENT");
      }
      unit.report(
          CompilerMessage.BLOCK_DATA,
          unit.initials.stream()
              .map(ProgramUnit.Initial::symbol)
              .filter(each -> each.block == null || each.block.common == null)
              .map(each -> each.name)
              .toList(),
          "BLOCK DATA GIVES VALUES TO THESE, BUT THEY ARE NOT IN COMMON");
    }
    return unit;
  }

  private void checkLoops() {
    List<Integer> unclosed = new ArrayList<>();
    loops
        .descendingIterator()
        .forEachRemaining(
            open -> {
              unclosed.add(open.loop().label());
              unit.steps.set(
                  open.top() - 1,
                  new ProgramUnit.Step(
                      unit.steps.get(open.top() - 1).isn(), new Statement.Broken()));
            });
    unit.report(
        CompilerMessage.UNCLOSED_DO,
        unclosed,
        "A DO ENDS ON THIS NUMBER, BUT IT IS MISSING OR THE LOOPS OVERLAP");
  }
}
