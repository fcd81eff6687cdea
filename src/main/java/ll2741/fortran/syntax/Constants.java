package ll2741.fortran.syntax;

import java.math.BigInteger;
import ll2741.code.Repertoire;
import ll2741.fortran.s360.HexFloat;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Expression.Constant;
import org.jspecify.annotations.Nullable;

/** Parses numeric and logical constants. */
final class Constants {
  private Constants() {}

  /** Parses an unsigned constant. Returns null, having read nothing, if none comes next. */
  static @Nullable Constant unsigned(Cursor cursor) {
    if (cursor.peek() == '(') {
      return complex(cursor);
    }
    boolean isTrue = cursor.accept(".TRUE.");
    if (isTrue || cursor.accept(".FALSE.")) {
      return new Constant(Type.LOGICAL4, isTrue ? 1 : 0, 0);
    }
    return number(cursor);
  }

  static @Nullable Constant signed(Cursor cursor) {
    return "+-".indexOf(cursor.peek()) < 0 ? unsigned(cursor) : signedNumber(cursor);
  }

  private static @Nullable Constant signedNumber(Cursor cursor) {
    boolean negative = !cursor.accept('+') && cursor.accept('-');
    Constant number = number(cursor);
    if (number == null || !negative) {
      return number;
    }
    return new Constant(
        number.type(),
        number.type().isInteger() ? -number.value() : HexFloat.negate(number.value()),
        0);
  }

  private static @Nullable Constant complex(Cursor cursor) {
    int start = cursor.mark();
    cursor.next();
    Constant real = signedNumber(cursor);
    Constant imaginary = real != null && cursor.accept(',') ? signedNumber(cursor) : null;
    if (real == null || imaginary == null || !cursor.accept(')')) {
      cursor.reset(start);
      return null;
    }
    return new Constant(
        real.type().with(imaginary.type()).with(Type.COMPLEX8),
        floating(real),
        floating(imaginary));
  }

  private static long floating(Constant part) {
    return part.type().isInteger()
        ? HexFloat.ofInteger((int) part.value()) & HexFloat.SHORT
        : part.value();
  }

  private static @Nullable Constant number(Cursor cursor) {
    int start = cursor.mark();
    String whole = cursor.digits();
    boolean point = cursor.peek() == '.' && !cursor.seesDottedOperator() && cursor.accept('.');
    String fraction = point ? cursor.digits() : "";
    if (whole.isEmpty() && fraction.isEmpty()) {
      cursor.reset(start);
      return null;
    }
    int end = cursor.mark();
    char letter = cursor.next();
    boolean negative = !cursor.accept('+') && cursor.accept('-');
    boolean hasExponent = (letter == 'E' || letter == 'D') && Cursor.isDigit(cursor.peek());
    if (!hasExponent) {
      cursor.reset(end);
    }
    if (!point && !hasExponent) {
      return Constant.of(cursor.toInteger(whole));
    }
    long power = (hasExponent ? cursor.integer() : 0L) * (negative ? -1 : 1) - fraction.length();
    BigInteger digits = new BigInteger(whole + fraction);
    boolean isLong = digits.toString().length() > LongConstants.SHORT_DIGITS;
    boolean isDouble = hasExponent ? letter == 'D' : isLong && cursor.longConstants.areDouble;
    Type type = isDouble ? Type.REAL8 : Type.REAL4;
    long value =
        HexFloat.ofDecimal(digits, power)
            .orElseThrow(
                () ->
                    cursor.errorAtPrevious(
                        CompilerMessage.SIZE, "THE LARGEST REAL NUMBER IS ABOUT 7E75"));
    if (isLong && !(hasExponent && isDouble)) {
      String written = cursor.text.substring(start, cursor.mark()).replace(" ", "");
      cursor.longConstants.add(Repertoire.upper(written), value & type.precision(), value);
    }
    return new Constant(type, value & type.precision(), 0);
  }
}
