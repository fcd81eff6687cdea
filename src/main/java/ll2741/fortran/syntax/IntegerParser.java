package ll2741.fortran.syntax;

import java.util.List;

/**
 * Parses the integers that may not be expressions: a unit number, the index of a GO TO, and the
 * limits of a DO.
 */
final class IntegerParser {
  private final Cursor cursor;
  private final Scope scope;

  IntegerParser(Cursor cursor, Scope scope) {
    this.cursor = cursor;
    this.scope = scope;
  }

  /** Parses an integer variable. */
  Expression.Reference variable() {
    Symbol symbol = scope.variable(cursor);
    if (!symbol.type.isInteger() || symbol.isArray()) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ILLEGAL_TYPE,
          symbol.isArray()
              ? "AN ARRAY ELEMENT CANNOT STAND HERE. COPY IT TO A VARIABLE FIRST, AS IN M="
                  + symbol.name
                  + "(1)"
              : symbol.name
                  + " MUST BE A SIMPLE INTEGER VARIABLE HERE. NAMES FROM I TO N ARE INTEGERS");
    }
    symbol.used = true;
    return new Expression.Reference(symbol, List.of());
  }

  /** Parses an integer variable or an unsigned constant. */
  Expression variableOrConstant() {
    if (!Cursor.isDigit(cursor.peek()) && !Cursor.isLetter(cursor.peek())) {
      throw cursor.expected("AN INTEGER VARIABLE OR A NUMBER WITH NO SIGN");
    }
    return Cursor.isDigit(cursor.peek()) ? Expression.Constant.of(cursor.integer()) : variable();
  }

  /** Parses the control of a DO, such as {@code I=1,N,2}. */
  Statement.Range range() {
    Expression.Reference index = variable();
    index.symbol().assigned = true;
    cursor.expect('=');
    Expression first = limit();
    cursor.expect(',');
    Expression last = limit();
    Expression step = cursor.accept(',') ? limit() : Expression.Constant.of(1);
    if (step instanceof Expression.Constant constant && constant.value() == 0) {
      throw cursor.errorAtPrevious(CompilerMessage.SIZE, "THE STEP OF A DO MUST BE AT LEAST 1");
    }
    return new Statement.Range(index, first, last, step);
  }

  private Expression limit() {
    if (cursor.peek() == '-') {
      throw cursor.errorAtNext(
          CompilerMessage.SYNTAX,
          "A DO COUNTS ONLY UPWARD. TO COUNT DOWN, SET J=N+1-I INSIDE THE LOOP");
    }
    // Look ahead, so that a function's name is not entered as a variable's.
    int start = cursor.mark();
    Symbol named = scope.find(cursor.word());
    if ("+-*/(.".indexOf(cursor.peek()) >= 0 && (named == null || !named.isArray())) {
      throw cursor.errorAtNext(
          CompilerMessage.SYNTAX,
          "A LIMIT OF A DO IS ONE INTEGER OR VARIABLE. WORK IT OUT FIRST, AS IN M=N-1");
    }
    cursor.reset(start);
    return variableOrConstant();
  }
}
