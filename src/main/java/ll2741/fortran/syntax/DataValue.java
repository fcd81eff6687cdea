package ll2741.fortran.syntax;

import java.math.BigInteger;
import ll2741.fortran.s360.Complex;
import ll2741.fortran.s360.HexFloat;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.s360.Type;

/** A constant in DATA, or in a type statement. */
public sealed interface DataValue {
  /** Stores the value at the address of an element of the given type. */
  void store(Storage storage, int address, Type type);

  /** Returns how many bytes the value fills, which is a whole number of elements. */
  default int bytes(Type type) {
    return type.length;
  }

  /** A number or a logical value, which is converted to the element's type. */
  record Plain(Expression.Constant constant) implements DataValue {
    @Override
    public void store(Storage storage, int address, Type type) {
      long value = constant.value();
      if (constant.type().isInteger() != type.isInteger()) {
        value = type.isInteger() ? HexFloat.toInteger(value) : HexFloat.ofInteger((int) value);
      }
      if (type.isComplex()) {
        storage.setComplex(address, type, new Complex(value, constant.imaginary()));
      } else {
        storage.set(address, type, value);
      }
    }
  }

  /** Text, which is left-justified. */
  record Text(String text) implements DataValue {
    @Override
    public void store(Storage storage, int address, Type type) {
      storage.setText(address, bytes(type), text);
    }

    @Override
    public int bytes(Type type) {
      return Math.max(1, (text.length() + type.length - 1) / type.length) * type.length;
    }
  }

  /** A hexadecimal (Z) constant, which is right-justified. */
  record Bits(BigInteger bits) implements DataValue {
    @Override
    public void store(Storage storage, int address, Type type) {
      for (int i = 0; i < type.length; i++) {
        storage.setByte(address + i, bits.shiftRight(8 * (type.length - 1 - i)).intValue());
      }
    }
  }
}
