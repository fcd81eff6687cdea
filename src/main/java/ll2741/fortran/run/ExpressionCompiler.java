package ll2741.fortran.run;

import ll2741.fortran.s360.Arithmetic;
import ll2741.fortran.s360.Complex;
import ll2741.fortran.s360.HexFloat;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Expression;
import ll2741.fortran.syntax.Expression.Operator;
import ll2741.fortran.syntax.Expression.Reference;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the bytecode of expressions. On the JVM's stack an integer or logical is an int, a real is
 * a long in the form of {@link HexFloat}, and a complex number is a {@link Complex}.
 */
final class ExpressionCompiler {
  final VariableCompiler variables;
  final CallCompiler calls;

  private final ClassBuilder code;
  private final Machine machine;

  ExpressionCompiler(ClassBuilder code, Routine routine) {
    this.code = code;
    machine = routine.machine;
    variables = new VariableCompiler(code, routine, this::value);
    calls = new CallCompiler(code, routine, this);
  }

  static Class<?> javaType(Type type) {
    return type.isComplex() ? Complex.class : type.isReal() ? long.class : int.class;
  }

  /** Writes a call that counts some work, and polls when enough has been done. */
  void countWork(int nodes) {
    code.push(Machine.class, machine);
    code.push(nodes);
    code.call(Machine.class, "work", int.class);
  }

  void assign(Reference target, Expression value) {
    value(value);
    variables.store(target);
  }

  /** Pushes the value of an expression. */
  void value(Expression expression) {
    code.node(javaType(expression.type()), () -> compile(expression));
  }

  private void compile(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      constant(constant);
    } else if (expression instanceof Reference reference) {
      variables.load(reference);
    } else if (expression instanceof Expression.Negation negation) {
      value(negation.operand());
      negate(negation.type());
    } else if (expression instanceof Expression.Conversion conversion) {
      value(conversion.operand());
      convert(conversion.operand().type(), conversion.type());
    } else if (expression instanceof Expression.Operation operation) {
      operation(operation);
    } else if (expression instanceof Expression.Comparison) {
      Label isFalse = new Label();
      Label done = new Label();
      jumpUnless(expression, isFalse);
      code.instructions(Opcodes.ICONST_1);
      code.jump(Opcodes.GOTO, done);
      code.mark(isFalse);
      code.instructions(Opcodes.ICONST_0);
      code.mark(done);
    } else if (expression instanceof Expression.LibraryCall call) {
      calls.libraryFunction(call);
    } else if (expression instanceof Expression.Substitution use) {
      calls.statementFunction(use);
    } else {
      calls.function((Expression.Call) expression);
    }
  }

  private void constant(Expression.Constant constant) {
    if (constant.type().isComplex()) {
      code.push(Complex.class, new Complex(constant.value(), constant.imaginary()));
    } else if (constant.type().isReal()) {
      code.pushLong(constant.value());
    } else {
      code.push((int) constant.value());
    }
  }

  /** As in IBM's code, .NOT. flips only the lowest bit of the word. */
  private void negate(Type type) {
    switch (type.kind) {
      case LOGICAL -> code.instructions(Opcodes.ICONST_1, Opcodes.IXOR);
      case INTEGER -> code.instructions(Opcodes.INEG);
      case REAL -> code.call(HexFloat.class, "negate", long.class);
      case COMPLEX -> code.call(Complex.class, "negated");
    }
  }

  /** Converts the value on the stack. An integer or logical is cut short only when it is stored. */
  private void convert(Type from, Type to) {
    if (from.isComplex() && to.isComplex()) {
      code.pushLong(to.precision());
      code.call(Complex.class, "truncated", long.class);
    } else if (from.isComplex()) {
      code.call(Complex.class, "real");
      convert(from.part(), to);
    } else if (to.isComplex()) {
      convert(from, to.part());
      code.pushLong(0);
      code.call(ComplexFunctions.class, "of", long.class, long.class);
    } else if (to.isReal()) {
      if (from.isInteger()) {
        code.call(HexFloat.class, "ofInteger", int.class);
      }
      code.pushLong(to.precision());
      code.instructions(Opcodes.LAND);
    } else if (from.isReal()) {
      code.call(HexFloat.class, "toInteger", long.class);
    }
  }

  /** As in IBM's code, .AND. and .OR. compute both operands, and work on all 32 bits. */
  private void operation(Expression.Operation operation) {
    Operator operator = operation.operator();
    Type type = operation.type();
    Class<?> operand = javaType(type);
    if (operator == Operator.POWER) {
      code.push(Powers.class, machine.powers);
      operands(operation.left(), operation.right());
      code.push(Type.class, type);
      code.call(Powers.class, "raise", operand, javaType(operation.right().type()), Type.class);
    } else if (operand != int.class) {
      code.push(Arithmetic.class, machine.arithmetic);
      operands(operation.left(), operation.right());
      code.pushLong(type.precision());
      String method =
          switch (operator) {
            case ADD -> "add";
            case SUBTRACT -> "subtract";
            case MULTIPLY -> "multiply";
            default -> "divide";
          };
      code.call(Arithmetic.class, method, operand, operand, long.class);
    } else if (operator == Operator.DIVIDE) {
      code.push(Arithmetic.class, machine.arithmetic);
      operands(operation.left(), operation.right());
      code.call(Arithmetic.class, "quotient", int.class, int.class);
    } else {
      operands(operation.left(), operation.right());
      code.instructions(
          switch (operator) {
            case ADD -> Opcodes.IADD;
            case SUBTRACT -> Opcodes.ISUB;
            case MULTIPLY -> Opcodes.IMUL;
            case AND -> Opcodes.IAND;
            default -> Opcodes.IOR;
          });
    }
  }

  private void operands(Expression left, Expression right) {
    value(left);
    value(right);
  }

  /** Jumps if a logical expression is false. Any word but 0 is true. */
  void jumpUnless(Expression condition, Label target) {
    if (!(condition instanceof Expression.Comparison comparison)) {
      value(condition);
      code.jump(Opcodes.IFEQ, target);
      return;
    }
    operands(comparison.left(), comparison.right());
    Type type = comparison.left().type();
    if (type.isReal()) {
      code.pushLong(type.precision());
      code.call(Arithmetic.class, "compare", long.class, long.class, long.class);
      code.instructions(Opcodes.ICONST_0);
    }
    int opposite =
        switch (comparison.operator()) {
          case LT -> Opcodes.IF_ICMPGE;
          case LE -> Opcodes.IF_ICMPGT;
          case EQ -> Opcodes.IF_ICMPNE;
          case NE -> Opcodes.IF_ICMPEQ;
          case GE -> Opcodes.IF_ICMPLT;
          default -> Opcodes.IF_ICMPLE;
        };
    code.jump(opposite, target);
  }
}
