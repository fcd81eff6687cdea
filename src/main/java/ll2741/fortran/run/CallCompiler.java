package ll2741.fortran.run;

import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import ll2741.fortran.run.ClassBuilder.Operand;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Expression;
import ll2741.fortran.syntax.Expression.Call;
import ll2741.fortran.syntax.Expression.Reference;
import ll2741.fortran.syntax.LibraryFunction;
import ll2741.fortran.syntax.Symbol;
import org.objectweb.asm.Opcodes;

/** Writes the bytecode that calls subprograms, statement functions and library functions. */
final class CallCompiler {
  private final ClassBuilder<?> code;
  private final Routine routine;
  private final Machine machine;
  private final ExpressionCompiler expressions;

  CallCompiler(ClassBuilder<?> code, Routine routine, ExpressionCompiler expressions) {
    this.code = code;
    this.routine = routine;
    this.expressions = expressions;
    machine = routine.machine;
  }

  /** Makes a call, and pushes the number of its alternate return. */
  void subroutine(Call call) {
    // There is no recursion, so each call in the source can have one array of arguments.
    Place[] arguments = new Place[call.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      int index = i;
      code.node(void.class, () -> arguments[index] = argument(call.arguments().get(index)));
    }
    code.call(procedure(call.procedure()), "call", (Object) arguments);
  }

  /** Returns the place that is passed, and writes any code that must prepare it for each call. */
  private Place argument(Expression argument) {
    if (argument instanceof Expression.Temporary temporary) {
      expressions.assign(new Reference(temporary.place(), List.of()), temporary.value());
      return routine.place(temporary.place());
    }
    if (argument instanceof Expression.Text text) {
      Place place = routine.place(text.place());
      code.call(machine.storage, "setText", place.address, place.size(), text.text());
      code.call(machine, "work", place.size());
      return place;
    }
    Reference reference = (Reference) argument;
    Place whole = routine.place(reference.symbol());
    Place passed = new Place(reference.symbol());
    if (reference.symbol().role() == Symbol.Role.PROCEDURE) {
      code.setField(passed, "procedure", procedure(reference.symbol()));
    } else if (reference.subscripts().isEmpty()) {
      return whole;
    } else {
      code.call(passed, "pointInto", whole, expressions.variables.address(reference));
    }
    return passed;
  }

  private Object procedure(Symbol name) {
    return name.isDummy()
        ? new Operand(Procedure.class, () -> code.call(routine.place(name), "requireProcedure"))
        : routine.linkage.procedure(name.name);
  }

  void function(Call call) {
    // A subroutine that is called as a function leaves this type as it is, and so passes the check.
    code.call(machine, "setResultType", call.type());
    subroutine(call);
    code.call(machine, "checkResult", call.procedure().name, call.type());
    result(call.type());
  }

  /** Replaces the int that a call returned with the value that it left in the machine. */
  private void result(Type type) {
    code.instruction(Opcodes.POP);
    if (type.isComplex()) {
      code.call(machine, "complexResult");
    } else {
      code.getField(machine, "result", long.class);
      fromLong(type);
    }
    // The function may be longer than its caller declares it, and this cuts the value to size.
    expressions.convert(type, type);
  }

  void statementFunction(Expression.Substitution use) {
    // An argument may use this same function, so none is stored until all have been computed.
    use.arguments().forEach(each -> code.push(expressions.value(each)));
    List<Symbol> dummies = use.function().dummies();
    for (int i = dummies.size() - 1; i >= 0; i--) {
      expressions.variables.store(new Reference(dummies.get(i), List.of()));
    }
    code.call(routine.statementFunction(use.function()), "get");
    code.call(Code.class, "run", 0);
    result(use.type());
  }

  /** Compiles the body of a statement function into a class of its own, which all uses share. */
  static Code compileBody(Routine routine, Expression body) {
    ClassBuilder<Code> code = new ClassBuilder<>(Code.class);
    new ExpressionCompiler(code, routine).calls.setResult(body);
    code.call(routine.machine, "work", code.nodeCount);
    code.instruction(Opcodes.IRETURN, 0);
    return code.load(routine.machine);
  }

  /** Leaves a function's value in the machine, for its caller. */
  void setResult(Expression value) {
    code.call(machine, "setResult", widened(value));
  }

  void libraryFunction(Expression.LibraryCall call) {
    LibraryFunction function = call.function();
    Operand first = widened(call.arguments().get(0));
    List<Expression> others = call.arguments().subList(1, call.arguments().size());
    if (!function.isInLine() && routine.linkage.isLoaded(function.name())) {
      function(call.instead());
    } else if (function.argument.isComplex()) {
      code.call(ComplexFunctions.class, "apply", function, first);
      expressions.convert(function.argument, function.result);
    } else if (function.result.isComplex()) {
      code.call(ComplexFunctions.class, "of", first, widened(others.get(0)));
    } else {
      // Each operator goes on the stack beneath its operands, so all the operators come first.
      code.push(routine.linkage.library.unary(function));
      LongBinaryOperator binary = routine.linkage.library.binary(function);
      others.forEach(each -> code.push(binary));
      code.push(first);
      others.forEach(each -> code.call(LongBinaryOperator.class, "applyAsLong", widened(each)));
      code.call(LongUnaryOperator.class, "applyAsLong");
      fromLong(function.result);
    }
  }

  /**
   * Returns a value with an integer or logical widened to a long, as the library and the machine
   * take it.
   */
  private Operand widened(Expression expression) {
    Operand value = expressions.value(expression);
    return value.type() == int.class
        ? new Operand(long.class, () -> code.instruction(Opcodes.I2L, value))
        : value;
  }

  private void fromLong(Type type) {
    if (!type.isReal()) {
      code.instruction(Opcodes.L2I);
    }
  }
}
