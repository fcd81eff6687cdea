package ll2741.fortran.run;

import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import ll2741.fortran.s360.Complex;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Expression;
import ll2741.fortran.syntax.Expression.Call;
import ll2741.fortran.syntax.Expression.Reference;
import ll2741.fortran.syntax.LibraryFunction;
import ll2741.fortran.syntax.Symbol;
import org.objectweb.asm.Opcodes;

/** Writes the bytecode that calls subprograms, statement functions and library functions. */
final class CallCompiler {
  private final ClassBuilder code;
  private final Routine routine;
  private final Machine machine;
  private final ExpressionCompiler expressions;

  CallCompiler(ClassBuilder code, Routine routine, ExpressionCompiler expressions) {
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
    procedure(call.procedure());
    code.push(Place[].class, arguments);
    code.call(Procedure.class, "call", Place[].class);
  }

  /** Returns the place that is passed, and writes any code that must prepare it for each call. */
  private Place argument(Expression argument) {
    if (argument instanceof Expression.Temporary temporary) {
      expressions.assign(new Reference(temporary.place(), List.of()), temporary.value());
      return routine.place(temporary.place());
    }
    if (argument instanceof Expression.Text text) {
      Place place = routine.place(text.place());
      code.push(
          Runnable.class,
          () -> machine.storage.setText(place.address, place.high - place.address, text.text()));
      code.call(Runnable.class, "run");
      expressions.countWork(text.text().length());
      return place;
    }
    Reference reference = (Reference) argument;
    Place passed = new Place(reference.symbol());
    if (reference.symbol().role() == Symbol.Role.PROCEDURE) {
      code.push(Place.class, passed);
      procedure(reference.symbol());
      code.field(Opcodes.PUTFIELD, Place.class, "procedure", Procedure.class);
    } else if (reference.subscripts().isEmpty()) {
      return routine.place(reference.symbol());
    } else {
      code.push(Place.class, passed);
      code.push(Place.class, routine.place(reference.symbol()));
      expressions.variables.address(reference);
      code.call(Place.class, "pointInto", Place.class, int.class);
    }
    return passed;
  }

  private void procedure(Symbol name) {
    if (name.isDummy()) {
      code.push(Place.class, routine.place(name));
      code.call(Place.class, "requireProcedure");
    } else {
      code.push(Procedure.class, routine.linkage.procedure(name.name));
    }
  }

  void function(Call call) {
    // A subroutine that is called as a function leaves this type as it is, and so passes the check.
    code.push(Machine.class, machine);
    code.push(Type.class, call.type());
    code.field(Opcodes.PUTFIELD, Machine.class, "resultType", Type.class);
    subroutine(call);
    code.instructions(Opcodes.POP);
    code.push(Machine.class, machine);
    code.method().visitLdcInsn(call.procedure().name);
    code.push(Type.class, call.type());
    code.call(Machine.class, "checkResult", String.class, Type.class);
    result(call.type());
  }

  /** Pushes the value that the last function left in the machine. */
  private void result(Type type) {
    code.push(Machine.class, machine);
    if (type.isComplex()) {
      code.call(Machine.class, "complexResult");
      code.pushLong(type.precision());
      code.call(Complex.class, "truncated", long.class);
      return;
    }
    code.field(Opcodes.GETFIELD, Machine.class, "result", long.class);
    if (type.isReal()) {
      code.pushLong(type.precision());
      code.instructions(Opcodes.LAND);
    }
    fromLong(type);
  }

  void statementFunction(Expression.Substitution use) {
    // An argument may use this same function, so none is stored until all have been computed.
    use.arguments().forEach(expressions::value);
    List<Symbol> dummies = use.function().dummies();
    for (int i = dummies.size() - 1; i >= 0; i--) {
      expressions.variables.store(new Reference(dummies.get(i), List.of()));
    }
    code.push(Code.Lazy.class, routine.statementFunction(use.function()));
    code.call(Code.Lazy.class, "get");
    code.push(0);
    code.call(Code.class, "run", int.class);
    code.instructions(Opcodes.POP);
    result(use.type());
  }

  /** Compiles the body of a statement function into a class of its own, which all uses share. */
  static Code compileBody(Routine routine, Expression body) {
    ClassBuilder code = new ClassBuilder();
    CallCompiler calls = new ExpressionCompiler(code, routine).calls;
    code.push(Machine.class, routine.machine);
    if (body.type().isComplex()) {
      calls.expressions.value(body);
      code.call(Machine.class, "setResult", Complex.class);
    } else {
      calls.asLong(body);
      code.field(Opcodes.PUTFIELD, Machine.class, "result", long.class);
    }
    calls.expressions.countWork(code.nodeCount());
    code.instructions(Opcodes.ICONST_0, Opcodes.IRETURN);
    return code.load(routine.machine);
  }

  void libraryFunction(Expression.LibraryCall call) {
    LibraryFunction function = call.function();
    List<Expression> arguments = call.arguments();
    if (!function.isInLine() && routine.linkage.isLoaded(function.name())) {
      function(call.instead());
    } else if (function.argument.isComplex()) {
      code.push(LibraryFunction.class, function);
      expressions.value(arguments.get(0));
      code.call(ComplexFunctions.class, "apply", LibraryFunction.class, Complex.class);
      if (!function.result.isComplex()) {
        code.call(Complex.class, "real");
      }
    } else if (function.result.isComplex()) {
      arguments.forEach(expressions::value);
      code.call(ComplexFunctions.class, "of", long.class, long.class);
    } else {
      // The arguments are combined in pairs from the left, and the function is applied to that.
      Library library = routine.linkage.library;
      List<Expression> others = arguments.subList(1, arguments.size());
      code.push(LongUnaryOperator.class, library.unary(function));
      if (!others.isEmpty()) {
        LongBinaryOperator combiner = library.binary(function);
        others.forEach(each -> code.push(LongBinaryOperator.class, combiner));
      }
      asLong(arguments.get(0));
      for (Expression next : others) {
        asLong(next);
        code.call(LongBinaryOperator.class, "applyAsLong", long.class, long.class);
      }
      code.call(LongUnaryOperator.class, "applyAsLong", long.class);
      fromLong(function.result);
    }
  }

  /** The library takes and returns every value but a complex one as a long. */
  private void asLong(Expression expression) {
    expressions.value(expression);
    if (!expression.type().isReal()) {
      code.instructions(Opcodes.I2L);
    }
  }

  private void fromLong(Type type) {
    if (!type.isReal()) {
      code.instructions(Opcodes.L2I);
    }
  }
}
