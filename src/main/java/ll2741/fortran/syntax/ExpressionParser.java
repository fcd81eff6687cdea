package ll2741.fortran.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ll2741.code.Numbers;
import ll2741.code.Repertoire;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Expression.Constant;
import ll2741.fortran.syntax.Expression.Operator;
import ll2741.fortran.syntax.Expression.Reference;

/** Parses the expressions of one statement, and checks their types. */
final class ExpressionParser {
  static final int MAX_NESTING = 100;
  static final int MAX_OPERATORS = 700;

  private static final List<Operator> RELATIONS =
      List.of(Operator.LT, Operator.LE, Operator.EQ, Operator.NE, Operator.GE, Operator.GT);

  private final Cursor cursor;
  private final Scope scope;
  private int depth;
  private int operators;

  ExpressionParser(Cursor cursor, Scope scope) {
    this.cursor = cursor;
    this.scope = scope;
  }

  /** Runs a parser one level deeper, and throws if the statement is nested too deeply. */
  <T> T nested(Supplier<T> reader) {
    if (++depth > MAX_NESTING) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ROLL_SIZE, "A STATEMENT MAY HAVE " + MAX_NESTING + " LEVELS OF NESTING");
    }
    T read = reader.get();
    depth--;
    return read;
  }

  Expression expression() {
    return nested(() -> logical(Operator.OR, () -> logical(Operator.AND, this::negation)));
  }

  private Expression logical(Operator operator, Supplier<Expression> operand) {
    Expression left = operand.get();
    while (cursor.peek() == '.' && cursor.accept("." + operator + ".")) {
      countOperator();
      left =
          new Expression.Operation(
              Type.LOGICAL4, operator, requireLogical(left), requireLogical(operand.get()));
    }
    return left;
  }

  private Expression negation() {
    return cursor.accept(".NOT.")
        ? new Expression.Negation(Type.LOGICAL4, requireLogical(nested(this::negation)))
        : relation();
  }

  private Expression relation() {
    Expression left = sum();
    for (int i = 0; i < RELATIONS.size() && cursor.peek() == '.'; i++) {
      if (cursor.accept("." + RELATIONS.get(i) + ".")) {
        Expression right = requireNumeric(sum());
        Type type = requireNumeric(left).type().with(right.type());
        if (type.isComplex()) {
          throw cursor.errorAtPrevious(
              CompilerMessage.ILLEGAL_TYPE,
              "COMPLEX NUMBERS CANNOT BE COMPARED. COMPARE THEIR REAL AND AIMAG PARTS");
        }
        return new Expression.Comparison(
            RELATIONS.get(i), convert(left, type), convert(right, type));
      }
    }
    return left;
  }

  private Expression sum() {
    Expression left;
    if (cursor.accept('-')) {
      left = requireNumeric(product());
      left = new Expression.Negation(left.type().with(left.type()), left);
    } else {
      left = cursor.accept('+') ? value(requireNumeric(product())) : product();
    }
    while (cursor.peek() == '+' || cursor.peek() == '-') {
      left = operation(cursor.next() == '+' ? Operator.ADD : Operator.SUBTRACT, left, product());
    }
    return left;
  }

  private Expression product() {
    Expression left = power();
    while (cursor.peek() == '*' || cursor.peek() == '/') {
      left = operation(cursor.next() == '*' ? Operator.MULTIPLY : Operator.DIVIDE, left, power());
    }
    return left;
  }

  private Expression power() {
    Expression base = primary();
    cursor.checkAfterOperand();
    if (!cursor.accept("**")) {
      return base;
    }
    Expression exponent = requireNumeric(nested(this::power));
    if (exponent.type().isInteger()) {
      return new Expression.Operation(
          requireNumeric(base).type().with(Type.INTEGER4), Operator.POWER, base, exponent);
    }
    if (base.type().isComplex() || exponent.type().isComplex()) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ILLEGAL_TYPE,
          "A COMPLEX NUMBER MAY HAVE ONLY AN INTEGER POWER. USE CEXP AND CLOG");
    }
    return operation(Operator.POWER, base, exponent);
  }

  private Expression operation(Operator operator, Expression left, Expression right) {
    countOperator();
    Type type = requireNumeric(left).type().with(requireNumeric(right).type());
    return new Expression.Operation(type, operator, convert(left, type), convert(right, type));
  }

  private void countOperator() {
    if (++operators > MAX_OPERATORS) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ROLL_SIZE, "A STATEMENT MAY HAVE " + MAX_OPERATORS + " OPERATORS");
    }
  }

  private Expression primary() {
    if (cursor.literal() != null) {
      throw cursor.errorAtPrevious(
          CompilerMessage.SYNTAX,
          "TEXT CANNOT STAND IN AN EXPRESSION. PUT IT IN A VARIABLE WITH DATA, AS IN DATA K/'A'/");
    }
    Constant constant = Constants.unsigned(cursor);
    if (constant != null) {
      return constant;
    }
    if (cursor.accept('(')) {
      Expression inner = expression();
      cursor.expect(')');
      return value(inner);
    }
    if (!Cursor.isLetter(cursor.peek())) {
      throw "+-".indexOf(cursor.peek()) >= 0
          ? cursor.errorAtNext(
              CompilerMessage.SYNTAX,
              "TWO OPERATORS CANNOT STAND TOGETHER. USE PARENTHESES, AS IN A*(-B)")
          : cursor.expected("A NUMBER OR A NAME");
    }
    Symbol symbol = scope.symbol(cursor.name());
    return cursor.peek() == '(' && !symbol.isArray() ? function(symbol) : element(symbol, false);
  }

  /** Turns a variable into a value, so that as an argument it is passed as a copy. */
  private static Expression value(Expression expression) {
    return expression instanceof Reference
        ? new Expression.Conversion(expression.type(), expression)
        : expression;
  }

  /** Parses a variable or an array element, or also a whole array if {@code wholeArray} is true. */
  Reference reference(boolean wholeArray) {
    Symbol symbol = scope.symbol(cursor.name());
    if (cursor.peek() == '(' && !symbol.isArray()) {
      throw undimensioned(symbol);
    }
    return element(symbol, wholeArray);
  }

  SourceError undimensioned(Symbol symbol) {
    return cursor.errorAtPrevious(
        CompilerMessage.UNDIMENSIONED,
        symbol.name + " HAS SUBSCRIPTS, BUT NO DIMENSION STATEMENT MAKES IT AN ARRAY");
  }

  private Reference element(Symbol symbol, boolean wholeArray) {
    Scope.requireRole(Symbol.Role.VARIABLE, symbol, cursor).used = true;
    List<Expression> subscripts = new ArrayList<>();
    int wanted = symbol.bounds.size();
    if (wanted == 0 || (wholeArray && cursor.peek() != '(')) {
      return new Reference(symbol, List.of());
    }
    Supplier<String> explanation =
        () ->
            symbol.name
                + " IS AN ARRAY, AND NEEDS "
                + Repertoire.upper(Numbers.count(wanted, "subscript"));
    if (!cursor.accept('(')) {
      throw cursor.errorAtPrevious(CompilerMessage.SUBSCRIPT, explanation.get());
    }
    do {
      if (subscripts.size() == wanted) {
        throw cursor.errorAtPrevious(CompilerMessage.SUBSCRIPT, explanation.get());
      }
      subscripts.add(integer(expression()));
    } while (cursor.accept(','));
    cursor.expect(')');
    if (subscripts.size() < wanted) {
      throw cursor.errorAtPrevious(CompilerMessage.SUBSCRIPT, explanation.get());
    }
    return new Reference(symbol, subscripts);
  }

  private Expression function(Symbol symbol) {
    if (symbol.role == Symbol.Role.VARIABLE) {
      throw undimensioned(symbol);
    }
    Expression.StatementFunction defined = scope.statementFunctions.get(symbol);
    Optional<LibraryFunction> library =
        LibraryFunction.named(symbol.name)
            .filter(
                each ->
                    !symbol.dummy
                        && !symbol.external
                        && (!symbol.hasDeclaredType || symbol.type == each.result));
    if (scope.faultyFunctions.contains(symbol)) {
      throw SourceError.alreadyReported();
    }
    if (defined == null) {
      Scope.requireRole(Symbol.Role.PROCEDURE, symbol, cursor).used = true;
    }
    cursor.expect('(');
    List<Expression> arguments = new ArrayList<>();
    cursor.commaList(
        () -> arguments.add(defined == null && library.isEmpty() ? argument() : expression()));
    if (cursor.peek() != ')') {
      throw cursor.expected(")");
    }
    Expression call =
        defined != null
            ? substitution(defined, arguments)
            : library.isPresent()
                ? libraryCall(library.get(), symbol, arguments)
                : scope.call(symbol, arguments, false);
    cursor.next();
    return call;
  }

  private Expression substitution(
      Expression.StatementFunction function, List<Expression> arguments) {
    List<Symbol> dummies = function.dummies();
    if (arguments.size() != dummies.size()) {
      throw cursor.errorAtPrevious(
          CompilerMessage.NUMBER_ARG,
          function.name().name
              + " WAS DEFINED WITH "
              + dummies.size()
              + ", NOT "
              + arguments.size());
    }
    return new Expression.Substitution(
        function,
        IntStream.range(0, dummies.size())
            .mapToObj(i -> assignable(arguments.get(i), dummies.get(i).type))
            .toList());
  }

  private Expression libraryCall(
      LibraryFunction function, Symbol symbol, List<Expression> arguments) {
    if (!function.takes(arguments.size())) {
      throw cursor.errorAtPrevious(CompilerMessage.NUMBER_ARG, function.needs());
    }
    for (Expression argument : arguments) {
      Type type = argument.type();
      // A constant with many digits looks like either precision, so it may be given to either.
      boolean eitherLength = type.isInteger() || cursor.longConstants.occurIn(argument);
      if (eitherLength ? type.kind != function.argument.kind : type != function.argument) {
        List<Type> given = arguments.stream().map(Expression::type).toList();
        throw cursor.errorAtPrevious(
            CompilerMessage.ILLEGAL_TYPE, ArgumentAdvice.about(function, type, given));
      }
    }
    List<Expression> values =
        arguments.stream().map(each -> convert(each, function.argument)).toList();
    // A user's routine cannot replace a function that IBM's compiler expanded in line.
    List<Expression> toArgument =
        function.isInLine() ? List.of() : values.stream().map(this::toArgument).toList();
    return new Expression.LibraryCall(
        function, values, new Expression.Call(function.result, symbol, toArgument));
  }

  /** Parses an argument of a subprogram. */
  Expression argument() {
    String text = cursor.textConstant();
    if (text != null) {
      return new Expression.Text(
          scope.temporary(Type.REAL8, text.length() / Type.REAL8.length + 1), text);
    }
    int start = cursor.mark();
    Symbol symbol = scope.find(cursor.word());
    boolean alone = cursor.peek() == ',' || cursor.peek() == ')';
    if (symbol != null
        && alone
        && (symbol.isArray()
            || symbol.external
            || (symbol.dummy && symbol.role == Symbol.Role.PROCEDURE))) {
      symbol.assigned = true;
      return new Reference(symbol, List.of());
    }
    if (symbol != null && alone && symbol.role == Symbol.Role.PROCEDURE) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ID_CONFLICT,
          "TO PASS " + symbol.name + " AS AN ARGUMENT, NAME IT IN AN EXTERNAL STATEMENT");
    }
    cursor.reset(start);
    return toArgument(expression());
  }

  /**
   * Returns a variable as it is, to be passed by its address, and any other value in a temporary.
   */
  private Expression toArgument(Expression value) {
    if (value instanceof Reference reference) {
      reference.symbol().assigned = true;
      return value;
    }
    return new Expression.Temporary(scope.temporary(value.type(), 1), value);
  }

  private Expression requireNumeric(Expression value) {
    if (value.type().isLogical()) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ILLEGAL_TYPE,
          "A LOGICAL VALUE IS NOT A NUMBER. ONLY A VARIABLE DECLARED LOGICAL HOLDS ONE");
    }
    return value;
  }

  Expression requireLogical(Expression value) {
    if (!value.type().isLogical()) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ILLEGAL_TYPE,
          "A LOGICAL VALUE, SUCH AS X.GT.0., IS NEEDED HERE, NOT A NUMBER");
    }
    return value;
  }

  Expression integer(Expression value) {
    if (requireNumeric(value).type().isComplex()) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ILLEGAL_TYPE, "AN INTEGER IS NEEDED HERE, NOT A COMPLEX NUMBER");
    }
    return convert(value, Type.INTEGER4);
  }

  /** Returns the value converted for assignment to a variable of the given type. */
  Expression assignable(Expression value, Type type) {
    return convert(type.isLogical() ? requireLogical(value) : requireNumeric(value), type);
  }

  private Expression convert(Expression value, Type type) {
    cursor.longConstants.cautionIfWidened(value, type);
    return value.type() == type ? value : new Expression.Conversion(type, value);
  }
}
