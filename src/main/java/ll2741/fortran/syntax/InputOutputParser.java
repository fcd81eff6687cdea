package ll2741.fortran.syntax;

import java.util.ArrayList;
import java.util.List;
import ll2741.fortran.io.Units;
import ll2741.fortran.syntax.Statement.Editing;
import ll2741.fortran.syntax.Statement.Item;
import org.jspecify.annotations.Nullable;

/** Parses READ, WRITE, PRINT, PUNCH, FIND, REWIND, BACKSPACE and END FILE. */
final class InputOutputParser {
  private final Cursor cursor;
  private final Scope scope;
  private final ExpressionParser expressions;
  private final IntegerParser integers;

  InputOutputParser(Cursor cursor, Scope scope, ExpressionParser expressions) {
    this.cursor = cursor;
    this.scope = scope;
    integers = new IntegerParser(cursor, scope);
    this.expressions = expressions;
  }

  /** Parses the statement. Returns null if it is not one of these. */
  @Nullable Statement parse() {
    if (cursor.accept("READ")) {
      return cursor.peek() == '(' ? withUnit(true) : withImpliedUnit(true, Units.READER);
    }
    if (cursor.accept("WRITE")) {
      return withUnit(false);
    }
    if (cursor.accept("PRINT")) {
      return withImpliedUnit(false, Units.PRINTER);
    }
    if (cursor.accept("PUNCH")) {
      return withImpliedUnit(false, Units.PUNCH);
    }
    if (cursor.accept("FIND")) {
      cursor.expect('(');
      Expression unit = integers.variableOrConstant();
      cursor.expect('\'');
      Expression record = expressions.integer(expressions.expression());
      cursor.expect(')');
      return new Statement.Find(unit, record);
    }
    for (Statement.Motion motion : Statement.Motion.values()) {
      if (cursor.accept(motion.name().replace("_", ""))) {
        return new Statement.Move(motion, integers.variableOrConstant());
      }
    }
    return null;
  }

  private Statement withImpliedUnit(boolean reading, int unit) {
    Editing editing = editing();
    List<Item> items = cursor.accept(',') ? list(reading, editing) : List.of();
    return new Statement.InputOutput(
        reading, Expression.Constant.of(unit), null, editing, items, 0, 0);
  }

  private Statement withUnit(boolean reading) {
    cursor.expect('(');
    Expression unit = integers.variableOrConstant();
    Expression record = cursor.accept('\'') ? expressions.integer(expressions.expression()) : null;
    Editing editing = new Editing(0, null);
    int end = 0;
    int error = 0;
    for (boolean first = true; cursor.accept(','); first = false) {
      if (cursor.accept("END=")) {
        end = scope.jumpLabel(cursor);
      } else if (cursor.accept("ERR=")) {
        error = scope.jumpLabel(cursor);
      } else if (first) {
        editing = editing();
      } else {
        throw cursor.expected("END= OR ERR=");
      }
    }
    cursor.expect(')');
    if (cursor.accept(',')) {
      cursor.warn(CompilerMessage.COMMA, "NO COMMA GOES BETWEEN THE ) AND THE LIST");
    }
    List<Item> items = cursor.atEnd() ? List.of() : list(reading, editing);
    return new Statement.InputOutput(reading, unit, record, editing, items, end, error);
  }

  private Editing editing() {
    if (!Cursor.isLetter(cursor.peek())) {
      return new Editing(scope.formatLabel(cursor), null);
    }
    Symbol name = scope.symbol(cursor.name());
    if (!name.isArray() && name.role != Symbol.Role.NAMELIST) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ID_CONFLICT,
          name.name + " IS NEITHER AN ARRAY THAT HOLDS A FORMAT NOR A NAMELIST");
    }
    return new Editing(0, name);
  }

  private List<Item> list(boolean reading, Editing editing) {
    if (editing.name() != null && editing.name().role == Symbol.Role.NAMELIST) {
      throw cursor.errorAtNext(CompilerMessage.SYNTAX, "A NAMELIST TAKES THE PLACE OF THE LIST");
    }
    List<Item> items = new ArrayList<>();
    cursor.commaList(() -> item(items, reading));
    return items;
  }

  private void item(List<Item> items, boolean reading) {
    if (cursor.accept('(')) {
      items.addAll(expressions.nested(() -> group(reading)));
    } else if (Cursor.isLetter(cursor.peek()) && !cursor.lookAhead(this::readsFunction)) {
      Expression.Reference reference = expressions.reference(true);
      reference.symbol().assigned |= reading;
      items.add(new Statement.Datum(reference));
    } else {
      throw cursor.atEnd() ? cursor.expected("A NAME") : notAVariable();
    }
    if ("+-*/.".indexOf(cursor.peek()) >= 0) {
      throw notAVariable();
    }
  }

  private boolean readsFunction() {
    String name = cursor.word();
    Symbol symbol = scope.find(name);
    return cursor.peek() == '('
        && (symbol == null
            ? LibraryFunction.named(name).isPresent()
            : symbol.role == Symbol.Role.PROCEDURE
                || symbol.role == Symbol.Role.STATEMENT_FUNCTION);
  }

  private SourceError notAVariable() {
    return cursor.errorAtNext(
        CompilerMessage.SYNTAX,
        cursor.peek() == '\''
            ? "A LIST HOLDS ONLY VARIABLES. PUT THE TEXT IN THE FORMAT"
            : "A LIST HOLDS ONLY VARIABLES. WORK THIS OUT FIRST, AS IN Y=2.*X, AND LIST Y");
  }

  /** Parses what follows an opening parenthesis in a list: an implied DO, or only some items. */
  private List<Item> group(boolean reading) {
    List<Item> items = new ArrayList<>();
    do {
      if (!items.isEmpty()
          && cursor.lookAhead(() -> !cursor.word().isEmpty() && cursor.peek() == '=')) {
        Statement.Loop loop = new Statement.Loop(items, integers.range());
        cursor.expect(')');
        return List.of(loop);
      }
      item(items, reading);
    } while (cursor.accept(','));
    cursor.expect(')');
    return items;
  }
}
