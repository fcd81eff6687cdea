package ll2741.fortran.io;

import java.util.HexFormat;
import ll2741.fortran.s360.Type;

/** A formatted WRITE. */
final class FormattedWriter extends FormattedTransfer {
  private final StringBuilder record = new StringBuilder();

  FormattedWriter(RunContext run, Unit unit, Format format) {
    super(run, unit, format);
  }

  @Override
  boolean isReading() {
    return false;
  }

  @Override
  void convert(Format.Field field, int address, Type type) {
    int width = field.width();
    char letter = letter(field, type);
    put(
        switch (letter) {
          case 'A' ->
              OutputFields.rightJustify(storage.text(address, Math.min(width, type.length)), width);
          case 'Z' -> hexadecimal(address, type.length, width);
          case 'I' ->
              OutputFields.rightJustify(
                  Long.toString(storage.get(address, viewedAs(Type.Kind.INTEGER, type))), width);
          case 'L' -> OutputFields.rightJustify(storage.get(address, type) == 0 ? "F" : "T", width);
          default -> real(field, storage.get(address, viewedAs(Type.Kind.REAL, type)), type);
        });
  }

  private String real(Format.Field field, long value, Type type) {
    return switch (field.letter()) {
      case 'F' -> OutputFields.fixed(value, field.width(), field.digits(), scale);
      case 'G' ->
          OutputFields.general(
              value, type == Type.REAL8 ? 'D' : 'E', field.width(), field.digits(), scale);
      default ->
          OutputFields.exponential(value, field.letter(), field.width(), field.digits(), scale);
    };
  }

  private String hexadecimal(int address, int length, int width) {
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < length; i++) {
      digits.append(HexFormat.of().withUpperCase().toHexDigits((byte) storage.byteAt(address + i)));
    }
    return OutputFields.rightJustify(digits.substring(Math.max(0, digits.length() - width)), width);
  }

  @Override
  void literal(Format.Literal literal) {
    put(run.textOf(literal));
  }

  @Override
  void skip(int columns) {
    put(" ".repeat(Math.max(0, Math.min(columns, unit.width() - column))));
  }

  private void put(String text) {
    if (!text.isEmpty() && column + text.length() > unit.width()) {
      nextRecord();
      throw recordTooLong();
    }
    record.append(" ".repeat(Math.max(0, column - record.length())));
    record.replace(column, column + text.length(), text);
    column += text.length();
  }

  @Override
  void nextRecord() {
    unit.write(DataRecord.formatted(record));
    record.setLength(0);
    column = 0;
  }

  @Override
  public void finish() {
    super.finish();
    nextRecord();
  }
}
