package ll2741.fortran.syntax;

import java.util.List;
import ll2741.fortran.s360.Type;

/** An expression whose types have been checked, and in which every conversion is explicit. */
public sealed interface Expression {
  Type type();

  /** The operators, in FORTRAN's own words where it has them. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    AND,
    OR,
    LT,
    LE,
    EQ,
    NE,
    GE,
    GT
  }

  /** The value is encoded as {@link Storage} encodes one of that type. */
  record Constant(Type type, long value, long imaginary) implements Expression {
    static Constant of(int value) {
      return new Constant(Type.INTEGER4, value, 0);
    }
  }

  /** A variable, an array element, or with no subscripts a whole array or a procedure. */
  record Reference(Symbol symbol, List<Expression> subscripts) implements Expression {
    @Override
    public Type type() {
      return symbol.type();
    }
  }

  /** A minus sign, or .NOT. */
  record Negation(Type type, Expression operand) implements Expression {}

  /** Both operands have the result's type, except that an exponent may be an integer. */
  record Operation(Type type, Operator operator, Expression left, Expression right)
      implements Expression {}

  /** Both operands have the same type. */
  record Comparison(Operator operator, Expression left, Expression right) implements Expression {
    @Override
    public Type type() {
      return Type.LOGICAL4;
    }
  }

  /**
   * A change of type. A variable in parentheses is a conversion to its own type, so that it is
   * passed as a copy.
   */
  record Conversion(Type type, Expression operand) implements Expression {}

  /** Each argument is a {@link Reference}, a {@link Temporary} or a {@link Text}. */
  record Call(Type type, Symbol procedure, List<Expression> arguments) implements Expression {}

  /**
   * A call of a library function, whose arguments are values.
   *
   * @param instead the call to make if the user has loaded a routine of the same name
   */
  record LibraryCall(LibraryFunction function, List<Expression> arguments, Call instead)
      implements Expression {
    @Override
    public Type type() {
      return function.result;
    }
  }

  /** A use of a statement function. */
  record Substitution(StatementFunction function, List<Expression> arguments)
      implements Expression {
    @Override
    public Type type() {
      return function.body().type();
    }
  }

  /** The definition of a statement function. Its dummy arguments have storage of their own. */
  record StatementFunction(Symbol name, List<Symbol> dummies, Expression body) {}

  /** An argument that is evaluated into a temporary variable, whose address is then passed. */
  record Temporary(Symbol place, Expression value) implements Expression {
    @Override
    public Type type() {
      return place.type();
    }
  }

  /** Text as an argument. */
  record Text(Symbol place, String text) implements Expression {
    @Override
    public Type type() {
      return place.type();
    }
  }
}
