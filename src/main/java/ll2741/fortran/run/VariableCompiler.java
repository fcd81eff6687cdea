package ll2741.fortran.run;

import java.util.function.Consumer;
import ll2741.fortran.s360.Complex;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Expression;
import ll2741.fortran.syntax.Expression.Reference;
import org.objectweb.asm.Opcodes;

/** Writes the bytecode that finds, loads and stores variables and array elements. */
final class VariableCompiler {
  private final ClassBuilder code;
  private final Routine routine;
  private final Storage storage;
  private final Consumer<Expression> subscriptCompiler;

  VariableCompiler(ClassBuilder code, Routine routine, Consumer<Expression> subscriptCompiler) {
    this.code = code;
    this.routine = routine;
    this.subscriptCompiler = subscriptCompiler;
    storage = routine.machine.storage;
  }

  /** Pushes the address of a variable or element, or of the start of an array. */
  void address(Reference reference) {
    Place place = routine.place(reference.symbol());
    boolean indirect = reference.symbol().isIndirect();
    if (indirect) {
      code.push(Place.class, place);
      code.field(Opcodes.GETFIELD, Place.class, "address", int.class);
    } else {
      code.push(place.address);
    }
    for (int i = 0; i < reference.subscripts().size(); i++) {
      if (i == 0) {
        code.instructions(Opcodes.I2L);
      }
      subscriptCompiler.accept(reference.subscripts().get(i));
      if (indirect && i > 0) {
        code.push(int[].class, place.strides);
        code.push(i);
        code.instructions(Opcodes.IALOAD);
      } else {
        code.push(place.strides[i]);
      }
      code.call(VariableCompiler.class, "advance", long.class, int.class, int.class);
    }
    if (!reference.subscripts().isEmpty()) {
      code.call(VariableCompiler.class, "narrow", long.class);
    }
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
    if (isFixedWord(reference)) {
      pushArrayAndIndex(reference);
      code.instructions(Opcodes.IALOAD);
      if (type.isReal()) {
        code.instructions(Opcodes.I2L);
        code.push(Integer.SIZE);
        code.instructions(Opcodes.LSHL);
      }
      return;
    }
    code.push(Storage.class, storage);
    address(reference);
    switch (type) {
      case LOGICAL1 -> code.call(Storage.class, "byteAt", int.class);
      case INTEGER2 -> code.call(Storage.class, "halfword", int.class);
      case INTEGER4, LOGICAL4 -> code.call(Storage.class, "word", int.class);
      case REAL4 -> code.call(Storage.class, "shortReal", int.class);
      case REAL8 -> code.call(Storage.class, "doubleword", int.class);
      case COMPLEX8, COMPLEX16 -> {
        code.push(Type.class, type);
        code.call(Storage.class, "complex", int.class, Type.class);
      }
    }
  }

  /** Stores the value that is on the stack. It was computed before the target's subscripts are. */
  void store(Reference target) {
    Type type = target.type();
    if (isFixedWord(target)) {
      if (type.isReal()) {
        code.push(Integer.SIZE);
        code.instructions(Opcodes.LUSHR, Opcodes.L2I);
      }
      pushArrayAndIndex(target);
      code.instructions(Opcodes.DUP2_X1, Opcodes.POP2, Opcodes.IASTORE);
      return;
    }
    code.push(Storage.class, storage);
    if (isFixed(target)) {
      address(target);
    } else {
      code.push(Place.class, routine.place(target.symbol()));
      address(target);
      code.push(type.length);
      code.call(Place.class, "writable", int.class, int.class);
    }
    // This moves the storage and the address beneath the value.
    code.instructions(type.isReal() ? Opcodes.DUP2_X2 : Opcodes.DUP2_X1, Opcodes.POP2);
    switch (type) {
      case LOGICAL1 -> code.call(Storage.class, "setByte", int.class, int.class);
      case INTEGER2 -> code.call(Storage.class, "setHalfword", int.class, int.class);
      case INTEGER4, LOGICAL4 -> code.call(Storage.class, "setWord", int.class, int.class);
      case REAL4 -> code.call(Storage.class, "setShortReal", int.class, long.class);
      case REAL8 -> code.call(Storage.class, "setDoubleword", int.class, long.class);
      case COMPLEX8, COMPLEX16 -> {
        code.push(Type.class, type);
        code.instructions(Opcodes.SWAP);
        code.call(Storage.class, "setComplex", int.class, Type.class, Complex.class);
      }
    }
  }

  private static boolean isFixed(Reference reference) {
    return reference.subscripts().isEmpty() && !reference.symbol().isIndirect();
  }

  /** Most variables are one aligned word, which can be reached without a call or a check. */
  private boolean isFixedWord(Reference reference) {
    return isFixed(reference)
        && reference.type().length == Integer.BYTES
        && routine.place(reference.symbol()).address % Integer.BYTES == 0;
  }

  private void pushArrayAndIndex(Reference fixedWord) {
    code.push(int[].class, storage.words());
    code.push(routine.place(fixedWord.symbol()).address / Integer.BYTES);
  }
}
