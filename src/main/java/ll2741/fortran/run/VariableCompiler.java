package ll2741.fortran.run;

import java.util.function.Function;
import ll2741.fortran.run.ClassBuilder.Operand;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Expression;
import ll2741.fortran.syntax.Expression.Reference;
import org.objectweb.asm.Opcodes;

/** Writes the bytecode that finds, loads and stores variables and array elements. */
final class VariableCompiler {
  private final ClassBuilder<?> code;
  private final Routine routine;
  private final Storage storage;
  private final Function<Expression, Operand> subscripts;

  VariableCompiler(
      ClassBuilder<?> code, Routine routine, Function<Expression, Operand> subscripts) {
    this.code = code;
    this.routine = routine;
    this.subscripts = subscripts;
    storage = routine.machine.storage;
  }

  /** Returns the address of a variable or element, or of the start of an array. */
  Operand address(Reference reference) {
    return new Operand(int.class, () -> pushAddress(reference));
  }

  private void pushAddress(Reference reference) {
    Place place = routine.place(reference.symbol());
    boolean indirect = reference.symbol().isIndirect();
    if (indirect) {
      code.getField(place, "address", int.class);
    } else {
      code.push(place.address);
    }
    if (reference.subscripts().isEmpty()) {
      return;
    }
    code.instruction(Opcodes.I2L);
    for (int i = 0; i < reference.subscripts().size(); i++) {
      code.push(subscripts.apply(reference.subscripts().get(i)));
      if (indirect && i > 0) {
        code.instruction(Opcodes.IALOAD, place.strides, i);
      } else {
        code.push(place.strides[i]);
      }
      code.call(VariableCompiler.class, "advance");
    }
    code.call(VariableCompiler.class, "narrow");
  }

  /** Called by generated code, for each subscript. */
  static long advance(long address, int subscript, int stride) {
    return address + (subscript - 1L) * stride;
  }

  /** Called by generated code. An address too large for an int must not wrap to a valid one. */
  static int narrow(long address) {
    return address == (int) address ? (int) address : -1;
  }

  void load(Reference reference) {
    Type type = reference.type();
    int index = wordIndex(reference);
    if (index >= 0) {
      code.instruction(Opcodes.IALOAD, storage.words(), index);
      if (type.isReal()) {
        code.instruction(Opcodes.I2L);
        code.instruction(Opcodes.LSHL, Integer.SIZE);
      }
      return;
    }
    Operand address = address(reference);
    switch (type) {
      case LOGICAL1 -> code.call(storage, "byteAt", address);
      case INTEGER2 -> code.call(storage, "halfword", address);
      case INTEGER4, LOGICAL4 -> code.call(storage, "word", address);
      case REAL4 -> code.call(storage, "shortReal", address);
      case REAL8 -> code.call(storage, "doubleword", address);
      case COMPLEX8, COMPLEX16 -> code.call(storage, "complex", address, type);
    }
  }

  /** Stores the value that is on the stack. It was computed before the target's subscripts are. */
  void store(Reference target) {
    Type type = target.type();
    int index = wordIndex(target);
    if (index >= 0) {
      if (type.isReal()) {
        code.instruction(Opcodes.LUSHR, Integer.SIZE);
        code.instruction(Opcodes.L2I);
      }
      code.instruction(Opcodes.DUP2_X1, storage.words(), index);
      code.instruction(Opcodes.POP2);
      code.instruction(Opcodes.IASTORE);
      return;
    }
    code.push(storage);
    if (isFixed(target)) {
      pushAddress(target);
    } else {
      code.call(routine.place(target.symbol()), "writable", address(target), type.length);
    }
    // These two move the storage and the address beneath the value.
    code.instruction(type.isReal() ? Opcodes.DUP2_X2 : Opcodes.DUP2_X1);
    code.instruction(Opcodes.POP2);
    if (type.isComplex()) {
      code.instruction(Opcodes.SWAP, type);
    }
    switch (type) {
      case LOGICAL1 -> code.call(Storage.class, "setByte");
      case INTEGER2 -> code.call(Storage.class, "setHalfword");
      case INTEGER4, LOGICAL4 -> code.call(Storage.class, "setWord");
      case REAL4 -> code.call(Storage.class, "setShortReal");
      case REAL8 -> code.call(Storage.class, "setDoubleword");
      case COMPLEX8, COMPLEX16 -> code.call(Storage.class, "setComplex");
    }
  }

  private static boolean isFixed(Reference reference) {
    return reference.subscripts().isEmpty() && !reference.symbol().isIndirect();
  }

  /**
   * Returns a variable's index in the storage's words, or -1 unless it is one aligned word at a
   * fixed address. Such a word needs no call or check.
   */
  private int wordIndex(Reference reference) {
    int address = routine.place(reference.symbol()).address;
    boolean isWord = reference.type().length == 4 && address % 4 == 0;
    return isWord && isFixed(reference) ? address / 4 : -1;
  }
}
