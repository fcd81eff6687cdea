package ll2741.fortran.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import ll2741.fortran.s360.HexFloat;
import ll2741.fortran.s360.Type;

/**
 * The real constants of one statement that have more digits than a REAL*4 holds, and no D exponent.
 * IBM's compiler truncates them without a message, even when they are assigned to a double.
 */
final class LongConstants {
  /** How many decimal digits a REAL*4 holds. */
  static final int SHORT_DIGITS = 7;

  /** A constant as it was written, and whether making it single precision changed its value. */
  private record Written(String text, boolean losesDigits) {}

  /** True if such constants are double precision, as they are in a TEXT file of version 1. */
  final boolean areDouble;

  private final SourceStatement statement;
  private final Map<Long, Written> byMagnitude = new HashMap<>();

  LongConstants(SourceStatement statement, boolean areDouble) {
    this.statement = statement;
    this.areDouble = areDouble;
  }

  /** Records a constant, with its value as compiled and its value at full precision. */
  void add(String text, long value, long exactValue) {
    statement.hasLongConstant = true;
    byMagnitude.put(value, new Written(text, value != exactValue));
  }

  /** Returns true if one of these constants is an operand in the expression. */
  boolean occurIn(Expression expression) {
    return !find(expression).isEmpty();
  }

  /** Adds a caution to the statement if a truncated constant is converted to double precision. */
  void cautionIfWidened(Expression value, Type type) {
    if (type.part() != Type.REAL8 || value.type().part() != Type.REAL4) {
      return;
    }
    find(value).stream()
        .filter(Written::losesDigits)
        .findFirst()
        .ifPresent(
            constant ->
                statement.caution(
                    constant.text()
                        + " HAS NO D, SO IT KEEPS ONLY 7 DIGITS. WRITE "
                        + (constant.text().contains("E")
                            ? constant.text().replace('E', 'D')
                            : constant.text() + "D0")));
  }

  private List<Written> find(Expression expression) {
    List<Written> found = new ArrayList<>();
    if (!byMagnitude.isEmpty()) {
      collect(expression, found);
    }
    return found;
  }

  private void collect(Expression expression, List<Written> found) {
    if (expression instanceof Expression.Constant constant && !constant.type().isInteger()) {
      Stream.of(constant.value(), constant.imaginary())
          .map(part -> byMagnitude.get(HexFloat.abs(part)))
          .filter(Objects::nonNull)
          .forEach(found::add);
    } else if (expression instanceof Expression.Negation negation) {
      collect(negation.operand(), found);
    } else if (expression instanceof Expression.Conversion conversion) {
      collect(conversion.operand(), found);
    } else if (expression instanceof Expression.Operation operation) {
      collect(operation.left(), found);
      collect(operation.right(), found);
    }
  }
}
