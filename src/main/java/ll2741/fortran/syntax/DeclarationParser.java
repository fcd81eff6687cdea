package ll2741.fortran.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import ll2741.fortran.s360.Type;
import org.jspecify.annotations.Nullable;

/** Parses declarations: type statements, DIMENSION, COMMON, EQUIVALENCE and so on. */
final class DeclarationParser {
  private static final int MAX_DIMENSIONS = 7;

  private final Cursor cursor;
  private final Scope scope;
  private final Allocation allocation;
  private final DataParser data;

  DeclarationParser(Cursor cursor, Scope scope, Allocation allocation) {
    this.cursor = cursor;
    this.scope = scope;
    this.allocation = allocation;
    data = new DataParser(cursor, scope, allocation);
  }

  /** Parses a declaration and returns true, or returns false if the statement is not one. */
  boolean parse() {
    Type type = type(cursor);
    if (type != null) {
      cursor.commaList(() -> typedName(type));
    } else if (cursor.accept("DIMENSION")) {
      cursor.commaList(() -> dimension(scope.variable(cursor)));
    } else if (cursor.accept("COMMON")) {
      common();
    } else if (cursor.accept("EQUIVALENCE")) {
      cursor.commaList(this::equivalence);
    } else if (cursor.accept("EXTERNAL")) {
      cursor.commaList(
          () ->
              Scope.requireRole(Symbol.Role.PROCEDURE, scope.symbol(cursor.name()), cursor)
                      .external =
                  true);
    } else if (cursor.accept("IMPLICIT")) {
      cursor.commaList(this::implicit);
    } else if (cursor.accept("DATA")) {
      data.statement();
    } else if (cursor.accept("NAMELIST")) {
      namelist();
    } else if (cursor.accept("DEFINEFILE")) {
      cursor.commaList(this::defineFile);
    } else {
      return false;
    }
    return true;
  }

  /** Parses the name of a type and any length after it. Returns null if no type comes next. */
  static @Nullable Type type(Cursor cursor) {
    if (cursor.accept("DOUBLEPRECISION")) {
      return Type.REAL8;
    }
    for (Type usual : List.of(Type.INTEGER4, Type.REAL4, Type.COMPLEX8, Type.LOGICAL4)) {
      if (cursor.accept(usual.kind.name())) {
        return length(cursor, usual);
      }
    }
    return null;
  }

  static Type length(Cursor cursor, Type usual) {
    if (!cursor.accept('*')) {
      return usual;
    }
    return Type.of(usual.kind, cursor.integer())
        .orElseThrow(
            () ->
                cursor.errorAtPrevious(
                    CompilerMessage.SIZE,
                    "THE LENGTHS ARE INTEGER*2 OR 4, REAL*4 OR 8, COMPLEX*8 OR 16, LOGICAL*1 OR 4"));
  }

  private void typedName(Type usual) {
    Symbol symbol = scope.symbol(cursor.name());
    Type type = length(cursor, usual);
    if (symbol.type != type && (symbol.hasDeclaredType || symbol.used)) {
      throw symbol.hasDeclaredType
          ? cursor.errorAtPrevious(
              CompilerMessage.ID_CONFLICT,
              symbol.name + " HAS BEEN DECLARED " + symbol.type + " ALREADY")
          : cursor.errorAtPrevious(
              CompilerMessage.ORDER,
              "THE TYPE OF " + symbol.name + " MUST BE DECLARED BEFORE IT IS USED");
    }
    symbol.type = type;
    symbol.hasDeclaredType = true;
    if (cursor.peek() == '(') {
      dimension(Scope.requireRole(Symbol.Role.VARIABLE, symbol, cursor));
    }
    if (cursor.peek() == '/') {
      data.values(List.of(new Allocation.Element(data.initializable(symbol), List.of())));
    }
  }

  private void dimension(Symbol symbol) {
    if (symbol.used && !symbol.isArray()) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ORDER, symbol.name + " MUST BE DIMENSIONED BEFORE IT IS USED");
    }
    cursor.expect('(');
    List<Expression> bounds = new ArrayList<>();
    cursor.commaList(() -> bounds.add(bound()));
    if (bounds.size() > MAX_DIMENSIONS) {
      throw cursor.errorAtPrevious(
          CompilerMessage.SUBSCRIPT, "AN ARRAY MAY HAVE " + MAX_DIMENSIONS + " DIMENSIONS");
    }
    cursor.expect(')');
    if (symbol.isArray()) {
      cursor.warn(
          CompilerMessage.PREVIOUSLY_DIMENSIONED,
          symbol.name + " KEEPS THE DIMENSIONS THAT IT WAS FIRST GIVEN");
    } else {
      symbol.bounds = bounds;
    }
  }

  private Expression bound() {
    if (Cursor.isLetter(cursor.peek())) {
      return new Expression.Reference(scope.variable(cursor), List.of());
    }
    if (cursor.peek() == '*') {
      throw cursor.errorAtNext(
          CompilerMessage.SYNTAX, "FOR AN ARGUMENT OF ANY SIZE, GIVE THE LAST DIMENSION AS 1");
    }
    int bound = cursor.integer();
    if (bound == 0) {
      throw cursor.errorAtPrevious(CompilerMessage.SIZE, "A DIMENSION MUST BE AT LEAST 1");
    }
    return Expression.Constant.of(bound);
  }

  private void common() {
    String block = "";
    do {
      if (cursor.accept('/')) {
        block = cursor.peek() == '/' ? "" : cursor.name();
        cursor.expect('/');
      }
      Symbol symbol = scope.variable(cursor);
      if (symbol.dummy || !allocation.addToCommon(block, symbol)) {
        throw cursor.errorAtPrevious(
            symbol.dummy ? CompilerMessage.ID_CONFLICT : CompilerMessage.ALLOCATION,
            symbol.name
                + (symbol.dummy
                    ? " IS AN ARGUMENT, SO IT CANNOT BE IN COMMON"
                    : " IS IN COMMON ALREADY"));
      }
      if (cursor.peek() == '(') {
        dimension(symbol);
      }
    } while (cursor.accept(',') || cursor.peek() == '/');
  }

  private void equivalence() {
    cursor.expect('(');
    List<Allocation.Element> elements = new ArrayList<>();
    cursor.commaList(
        () -> {
          Symbol symbol = scope.variable(cursor);
          if (symbol.dummy) {
            throw cursor.errorAtPrevious(
                CompilerMessage.ALLOCATION,
                symbol.name + " IS AN ARGUMENT, SO IT CANNOT BE IN AN EQUIVALENCE");
          }
          elements.add(data.element(symbol));
        });
    cursor.expect(')');
    allocation.equate(elements);
  }

  private void implicit() {
    Type type = type(cursor);
    if (type == null) {
      throw cursor.expected("A TYPE");
    }

    cursor.expect('(');
    cursor.commaList(
        () -> {
          int first = letter();
          int last = cursor.accept('-') ? letter() : first;
          if (last < first) {
            throw cursor.errorAtPrevious(
                CompilerMessage.SYNTAX, "THE LETTERS MUST BE IN ORDER, AS IN (A-H,O-Z)");
          }
          IntStream.rangeClosed(first, last)
              .forEach(each -> scope.setImplicit(each > 'Z' ? '$' : (char) each, type, cursor));
        });
    cursor.expect(')');
  }

  /** Parses a letter of IMPLICIT. The dollar sign is returned as the character after Z. */
  private int letter() {
    if (!Cursor.isLetter(cursor.peek())) {
      throw cursor.expected("A LETTER");
    }
    char letter = cursor.next();
    return letter == '$' ? 'Z' + 1 : letter;
  }

  private void namelist() {
    do {
      cursor.expect('/');
      Symbol name = Scope.requireRole(Symbol.Role.NAMELIST, scope.symbol(cursor.name()), cursor);
      cursor.expect('/');
      List<Symbol> members = scope.unit.namelists.computeIfAbsent(name, each -> new ArrayList<>());
      cursor.commaList(
          () -> {
            Symbol member = scope.variable(cursor);
            if (member.dummy) {
              throw cursor.errorAtPrevious(
                  CompilerMessage.ID_CONFLICT,
                  member.name + " IS AN ARGUMENT, SO IT CANNOT BE IN A NAMELIST");
            }
            member.assigned = true;
            member.inNamelist = true;
            members.add(member);
          });
    } while (cursor.peek() == '/');
  }

  private void defineFile() {
    int unit = cursor.integer();
    cursor.expect('(');
    int records = cursor.integer();
    cursor.expect(',');
    int size = cursor.integer();
    if (records == 0 || size == 0) {
      throw cursor.errorAtPrevious(
          CompilerMessage.SIZE, "A FILE NEEDS AT LEAST ONE RECORD OF AT LEAST ONE BYTE");
    }
    cursor.expect(',');
    if ("ELU".indexOf(cursor.peek()) < 0) {
      throw cursor.expected("E, L OR U");
    }
    // U gives the size in words.
    int bytes = cursor.next() == 'U' ? (int) Math.min(Integer.MAX_VALUE, 4L * size) : size;
    cursor.expect(',');
    Expression.Reference associated = new IntegerParser(cursor, scope).variable();
    cursor.expect(')');
    scope.unit.files.add(new ProgramUnit.FileDefinition(unit, records, bytes, associated));
  }
}
