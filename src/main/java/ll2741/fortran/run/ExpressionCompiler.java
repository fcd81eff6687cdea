package ll2741.fortran.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import ll2741.fortran.run.ClassBuilder.Operand;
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

  private final ClassBuilder<?> code;
  private final Machine machine;

  ExpressionCompiler(ClassBuilder<?> code, Routine routine) {
    this.code = code;
    machine = routine.machine;
    variables = new VariableCompiler(code, routine, this::value);
    calls = new CallCompiler(code, routine, this);
  }

  void assign(Reference target, Expression value) {
    code.push(value(value));
    variables.store(target);
  }

  Operand value(Expression expression) {
    Type type = expression.type();
    Class<?> javaType = type.isComplex() ? Complex.class : type.isReal() ? long.class : int.class;
    return new Operand(javaType, () -> code.node(javaType, () -> compile(expression)));
  }

  private void compile(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      switch (constant.type().kind) {
        case INTEGER, LOGICAL -> code.push((int) constant.value());
        case REAL -> code.push(constant.value());
        case COMPLEX -> code.push(new Complex(constant.value(), constant.imaginary()));
      }
    } else if (expression instanceof Reference reference) {
      variables.load(reference);
    } else if (expression instanceof Expression.Negation negation) {
      Operand operand = value(negation.operand());
      switch (negation.type().kind) {
        // As in IBM's code, .NOT. flips only the lowest bit of the word.
        case LOGICAL -> code.instruction(Opcodes.IXOR, operand, 1);
        case INTEGER -> code.instruction(Opcodes.INEG, operand);
        case REAL -> code.call(HexFloat.class, "negate", operand);
        case COMPLEX -> code.call(operand, "negated");
      }
    } else if (expression instanceof Expression.Conversion conversion) {
      code.push(value(conversion.operand()));
      convert(conversion.operand().type(), conversion.type());
    } else if (expression instanceof Expression.Operation operation) {
      operations(operation);
    } else if (expression instanceof Expression.Comparison) {
      Label isFalse = new Label();
      code.push(0);
      jumpUnless(expression, isFalse);
      code.instruction(Opcodes.IOR, 1);
      code.mark(isFalse);
    } else if (expression instanceof Expression.LibraryCall call) {
      calls.libraryFunction(call);
    } else if (expression instanceof Expression.Substitution use) {
      calls.statementFunction(use);
    } else {
      calls.function((Expression.Call) expression);
    }
  }

  /** Converts the value on the stack. An integer or logical is cut short only when it is stored. */
  void convert(Type from, Type to) {
    if (from.isComplex() && to.isComplex()) {
      code.call(Complex.class, "truncated", to.precision());
    } else if (from.isComplex()) {
      code.call(Complex.class, "real");
      convert(from.part(), to);
    } else if (to.isComplex()) {
      convert(from, to.part());
      code.call(ComplexFunctions.class, "of", 0L);
    } else if (to.isReal()) {
      if (from.isInteger()) {
        code.call(HexFloat.class, "ofInteger");
      }
      code.instruction(Opcodes.LAND, to.precision());
    } else if (from.isReal()) {
      code.call(HexFloat.class, "toInteger");
    }
  }

  /**
   * Writes a chain of operations. It loops over the left operands, since recursion would overflow
   * at a sum of hundreds of terms.
   */
  private void operations(Expression.Operation outermost) {
    Deque<Expression.Operation> chain = new ArrayDeque<>();
    Expression left = outermost;
    while (left instanceof Expression.Operation operation) {
      chain.push(operation);
      if (operation.operator() == Operator.POWER) {
        code.push(machine.powers);
      } else if (operation.type().part().isReal() || operation.operator() == Operator.DIVIDE) {
        code.push(machine.arithmetic);
      }
      left = operation.left();
    }
    code.push(value(left));
    chain.forEach(this::finishOperation);
  }

  /**
   * Writes the right operand and the operator. The left operand is on the stack already, above any
   * object whose method is called.
   */
  private void finishOperation(Expression.Operation operation) {
    Operator operator = operation.operator();
    Operand right = value(operation.right());
    if (operator == Operator.POWER) {
      Operand base = new Operand(value(operation.left()).type(), () -> {});
      code.call(Powers.class, "raise", base, right, operation.type());
    } else if (operation.type().part().isReal()) {
      // The methods are "add", "subtract", "multiply" and "divide".
      String method = operator.name().toLowerCase(Locale.ROOT);
      code.call(Arithmetic.class, method, right, operation.type().precision());
    } else {
      switch (operator) {
        case ADD -> code.instruction(Opcodes.IADD, right);
        case SUBTRACT -> code.instruction(Opcodes.ISUB, right);
        case MULTIPLY -> code.instruction(Opcodes.IMUL, right);
        // As in IBM's code, these compute both operands, and work on all 32 bits.
        case AND -> code.instruction(Opcodes.IAND, right);
        case OR -> code.instruction(Opcodes.IOR, right);
        default -> code.call(Arithmetic.class, "quotient", right);
      }
    }
  }

  /** Jumps if a logical expression is false. Any word but 0 is true. */
  void jumpUnless(Expression condition, Label target) {
    if (!(condition instanceof Expression.Comparison comparison)) {
      code.push(value(condition));
      code.jump(Opcodes.IFEQ, target);
      return;
    }
    code.push(value(comparison.left()));
    code.push(value(comparison.right()));
    if (comparison.left().type().isReal()) {
      code.call(Arithmetic.class, "compare", comparison.left().type().precision());
      code.push(0);
    }
    switch (comparison.operator()) {
      case LT -> code.jump(Opcodes.IF_ICMPGE, target);
      case LE -> code.jump(Opcodes.IF_ICMPGT, target);
      case EQ -> code.jump(Opcodes.IF_ICMPNE, target);
      case NE -> code.jump(Opcodes.IF_ICMPEQ, target);
      case GE -> code.jump(Opcodes.IF_ICMPLT, target);
      default -> code.jump(Opcodes.IF_ICMPLE, target);
    }
  }
}
