package ll2741.fortran.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.code.Repertoire;
import ll2741.code.Strings;
import ll2741.fortran.s360.Type;

/** Parses an executable statement. */
final class StatementParser {
  /** A keyword of another language, which FORTRAN would read as part of the name after it. */
  private static final Pattern STRAY_WORD = Pattern.compile("(?i) *(THEN|ELSE|LET) +[A-Z]");

  private final Cursor cursor;
  private final Scope scope;
  private final ExpressionParser expressions;
  private final IntegerParser integers;

  StatementParser(Cursor cursor, Scope scope) {
    this.cursor = cursor;
    this.scope = scope;
    integers = new IntegerParser(cursor, scope);
    expressions = new ExpressionParser(cursor, scope);
  }

  /** No word is reserved, so only its shape tells DO 1 I=1,5 from DO1I=1.5. */
  static boolean seesAssignment(Cursor cursor) {
    int start = cursor.mark();
    boolean named = Cursor.isLetter(cursor.peek());
    cursor.word();
    if (cursor.accept('(')) {
      cursor.skipTo("");
      cursor.next();
    }
    boolean assignment = named && cursor.accept('=') && cursor.skipTo(",") != ',';
    cursor.reset(start);
    return assignment;
  }

  Statement parse() {
    if (seesAssignment(cursor)) {
      return assignment();
    }
    if (cursor.accept("GOTO")) {
      return jump();
    }
    if (cursor.accept("IF(")) {
      return condition();
    }
    if (cursor.accept("DO")) {
      int label = scope.jumpLabel(cursor);
      cursor.accept(',');
      return new Statement.Do(label, integers.range());
    }
    if (cursor.accept("CONTINUE")) {
      return new Statement.Nothing();
    }
    if (cursor.accept("CALL")) {
      return call();
    }
    if (cursor.accept("RETURN")) {
      return new Statement.Return(
          cursor.atEnd() ? Expression.Constant.of(0) : integers.variableOrConstant());
    }
    if (cursor.accept("ASSIGN")) {
      return assign();
    }
    boolean pause = cursor.accept("PAUSE");
    if (pause || cursor.accept("STOP")) {
      return halt(pause);
    }
    Statement transfer = new InputOutputParser(cursor, scope, expressions).parse();
    if (transfer == null) {
      throw unknown();
    }
    return transfer;
  }

  private SourceError unknown() {
    if (cursor.peek() == ')') {
      return cursor.errorAtNext(CompilerMessage.SYNTAX, "THIS ) HAS NO ( TO MATCH IT");
    }
    int start = cursor.mark();
    cursor.word();
    if (cursor.accept('=')) {
      cursor.skipTo(",");
      return cursor.errorAtNext(
          CompilerMessage.SYNTAX, "A COMMA CANNOT STAND HERE. A NUMBER TAKES A POINT, AS IN 1.5");
    }
    cursor.reset(start);
    return cursor.errorAtNext(
        CompilerMessage.SYNTAX,
        cursor.atEnd()
            ? "A STATEMENT IS MISSING HERE"
            : "THIS IS NOT A STATEMENT OF FORTRAN IV. CHECK ITS SPELLING AND PARENTHESES");
  }

  private Statement assignment() {
    checkNotLateFunction();
    Matcher stray = STRAY_WORD.matcher(cursor.text).region(cursor.mark(), cursor.text.length());
    Expression.Reference target = expressions.reference(false);
    if (stray.lookingAt()) {
      cursor.forgetLongNames();
      cursor.warn(
          CompilerMessage.STATEMENT_WARNING,
          "FORTRAN IV HAS NO "
              + Repertoire.upper(stray.group(1))
              + ", SO THIS SETS A VARIABLE CALLED "
              + target.symbol().name
              + ". LEAVE THE WORD OUT");
    }
    target.symbol().assigned = true;
    cursor.expect('=');
    return new Statement.Assignment(
        target, expressions.assignable(expressions.expression(), target.type()));
  }

  /**
   * Parses the definition of a statement function and returns true, or returns false if the
   * statement is an ordinary assignment.
   */
  boolean statementFunction() {
    boolean defines = seesFunctionDefinition();
    if (defines) {
      define(
          Scope.requireRole(Symbol.Role.STATEMENT_FUNCTION, scope.symbol(cursor.name()), cursor));
    }
    return defines;
  }

  /** Returns true if a new name comes next, with only names in parentheses and then =. */
  private boolean seesFunctionDefinition() {
    int start = cursor.mark();
    String word = cursor.word();
    Symbol known = scope.find(Strings.first(word, Cursor.MAX_NAME));
    boolean defines =
        (known == null || (known.role == Symbol.Role.UNKNOWN && !known.dummy))
            && cursor.accept('(');
    do {
      defines = defines && Cursor.isLetter(cursor.peek()) && !cursor.word().isEmpty();
    } while (defines && cursor.accept(','));
    defines = defines && cursor.accept(")=");
    cursor.reset(start);
    return defines;
  }

  /** Throws for F(X)= among the executable statements. A real X is unlikely to be a subscript. */
  private void checkNotLateFunction() {
    if (!seesFunctionDefinition()) {
      return;
    }
    int start = cursor.mark();
    String name = cursor.word();
    int end = cursor.mark();
    cursor.expect('(');
    String argument = cursor.word();
    Symbol known = scope.find(argument);
    if ((known == null ? scope.implicitType(argument) : known.type).isInteger()) {
      cursor.reset(start);
      return;
    }
    cursor.reset(end);
    throw cursor.errorAtPrevious(
        CompilerMessage.UNDIMENSIONED,
        "IF "
            + name
            + " IS A STATEMENT FUNCTION, MOVE IT BEFORE THE FIRST EXECUTABLE STATEMENT. IF IT IS AN ARRAY, IT NEEDS A DIMENSION");
  }

  private void define(Symbol name) {
    List<Symbol> dummies = new ArrayList<>();
    cursor.expect('(');
    try {
      do {
        String dummy = cursor.name();
        Symbol sameName = scope.find(dummy);
        dummies.add(
            scope.temporary(sameName == null ? scope.implicitType(dummy) : sameName.type, 1));
        if (scope.functionDummies.put(dummy, dummies.get(dummies.size() - 1)) != null) {
          throw cursor.errorAtPrevious(CompilerMessage.ID_CONFLICT, dummy + " IS NAMED TWICE");
        }
      } while (cursor.accept(','));
      cursor.accept(")=");
      name.used = true;
      Expression body = expressions.assignable(expressions.expression(), name.type);
      scope.statementFunctions.put(name, new Expression.StatementFunction(name, dummies, body));
    } catch (SourceError e) {
      scope.faultyFunctions.add(name);
      throw e;
    } finally {
      scope.functionDummies.clear();
    }
  }

  private Statement jump() {
    if (Cursor.isDigit(cursor.peek())) {
      return new Statement.Jump(scope.jumpLabel(cursor));
    }
    if (cursor.peek() == '(') {
      List<Integer> labels = labels();
      if (!cursor.accept(',')) {
        cursor.warn(CompilerMessage.COMMA, "A COMMA GOES AFTER THE ), AS IN GO TO (10,20),K");
      }
      return new Statement.ComputedJump(labels, integers.variable());
    }
    Expression.Reference variable = labelVariable();
    if (cursor.accept(',') || cursor.peek() == '(') {
      labels();
    }
    return new Statement.AssignedJump(variable);
  }

  private List<Integer> labels() {
    List<Integer> labels = new ArrayList<>();
    cursor.expect('(');
    cursor.commaList(() -> labels.add(scope.jumpLabel(cursor)));
    cursor.expect(')');
    return labels;
  }

  private Statement assign() {
    int label = scope.jumpLabel(cursor);
    if (!cursor.accept("TO")) {
      throw cursor.expected("TO");
    }
    return new Statement.Assign(label, labelVariable());
  }

  private Expression.Reference labelVariable() {
    Expression.Reference variable = integers.variable();
    if (variable.type() != Type.INTEGER4) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ILLEGAL_TYPE, "A STATEMENT NUMBER NEEDS AN INTEGER*4 TO HOLD IT");
    }
    return variable;
  }

  private Statement condition() {
    Expression value = expressions.expression();
    if (cursor.peek() == '=') {
      throw cursor.errorAtNext(CompilerMessage.SYNTAX, "TO COMPARE, WRITE .EQ. AND NOT =");
    }
    cursor.expect(')');
    if (!Cursor.isDigit(cursor.peek())) {
      expressions.requireLogical(value);
      if (!seesAssignment(cursor)
          && (cursor.sees("DO") || (cursor.sees("IF(") && seesLogicalIf()))) {
        throw cursor.errorAtNext(
            CompilerMessage.ILLEGAL_STATEMENT,
            "A LOGICAL IF CANNOT HOLD A DO OR ANOTHER LOGICAL IF. USE .AND. OR A GO TO");
      }
      return new Statement.LogicalIf(value, parse());
    }
    if (value.type().isLogical() || value.type().isComplex()) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ILLEGAL_TYPE,
          "THREE STATEMENT NUMBERS NEED AN INTEGER OR REAL. OTHERWISE WRITE IF (...) GO TO");
    }
    int negative = scope.jumpLabel(cursor);
    cursor.expect(',');
    int zero = scope.jumpLabel(cursor);
    cursor.expect(',');
    return new Statement.ArithmeticIf(value, negative, zero, scope.jumpLabel(cursor));
  }

  private boolean seesLogicalIf() {
    int start = cursor.mark();
    cursor.accept("IF(");
    cursor.skipTo("");
    cursor.next();
    boolean logical = !Cursor.isDigit(cursor.peek());
    cursor.reset(start);
    return logical;
  }

  private Statement call() {
    Symbol name = Scope.requireRole(Symbol.Role.PROCEDURE, scope.symbol(cursor.name()), cursor);
    List<Expression> arguments = new ArrayList<>();
    List<Integer> returns = new ArrayList<>();
    if (cursor.accept('(') && !cursor.accept(')')) {
      do {
        if (cursor.accept('&')) {
          returns.add(scope.jumpLabel(cursor));
        } else if (cursor.peek() == '*') {
          throw cursor.errorAtNext(
              CompilerMessage.SYNTAX, "A STATEMENT NUMBER IS PASSED AS &10, NOT *10");
        } else {
          arguments.add(expressions.argument());
        }
      } while (cursor.accept(','));
      cursor.expect(')');
    }
    return new Statement.Invoke(scope.call(name, arguments, true), returns);
  }

  private Statement halt(boolean pause) {
    String text = cursor.peek() == '\'' ? cursor.literal() : null;
    String digits = text == null ? cursor.digits() : "";
    if (digits.length() > 5) {
      throw cursor.errorAtPrevious(CompilerMessage.SIZE, "THIS NUMBER MAY HAVE FIVE DIGITS");
    }
    return new Statement.Halt(pause, text == null ? digits : text);
  }
}
