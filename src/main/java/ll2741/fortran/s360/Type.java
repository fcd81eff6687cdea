package ll2741.fortran.s360;

import java.util.Arrays;
import java.util.Optional;

/** A type and its length in bytes. */
public enum Type {
  INTEGER2(Kind.INTEGER, 2),
  INTEGER4(Kind.INTEGER, 4),
  REAL4(Kind.REAL, 4),
  REAL8(Kind.REAL, 8),
  COMPLEX8(Kind.COMPLEX, 8),
  COMPLEX16(Kind.COMPLEX, 16),
  LOGICAL1(Kind.LOGICAL, 1),
  LOGICAL4(Kind.LOGICAL, 4);

  /** A type, whatever its length. */
  public enum Kind {
    INTEGER,
    REAL,
    COMPLEX,
    LOGICAL
  }

  public final Kind kind;
  public final int length;

  Type(Kind kind, int length) {
    this.kind = kind;
    this.length = length;
  }

  public static Optional<Type> of(Kind kind, int length) {
    return Arrays.stream(values())
        .filter(each -> each.kind == kind && each.length == length)
        .findFirst();
  }

  public boolean isInteger() {
    return kind == Kind.INTEGER;
  }

  public boolean isReal() {
    return kind == Kind.REAL;
  }

  public boolean isComplex() {
    return kind == Kind.COMPLEX;
  }

  public boolean isLogical() {
    return kind == Kind.LOGICAL;
  }

  /** Returns the type of each half of a complex number, or this type if it is not complex. */
  public Type part() {
    return this == COMPLEX8 ? REAL4 : this == COMPLEX16 ? REAL8 : this;
  }

  /** Returns the bits of a floating-point register that this type keeps. */
  public long precision() {
    return part() == REAL4 ? HexFloat.SHORT : HexFloat.LONG;
  }

  /** Returns the type of a sum or product of this and another. */
  public Type with(Type other) {
    boolean isLong = part() == REAL8 || other.part() == REAL8;
    if (isComplex() || other.isComplex()) {
      return isLong ? COMPLEX16 : COMPLEX8;
    }
    if (isReal() || other.isReal()) {
      return isLong ? REAL8 : REAL4;
    }
    return INTEGER4;
  }

  @Override
  public String toString() {
    return kind + "*" + length;
  }
}
