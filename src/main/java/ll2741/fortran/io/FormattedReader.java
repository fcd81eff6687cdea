package ll2741.fortran.io;

import ll2741.code.Strings;
import ll2741.code.TextFile;
import ll2741.fortran.s360.Type;

/** A formatted READ. */
final class FormattedReader extends FormattedTransfer {
  private String record;

  FormattedReader(RunContext run, Unit unit, Format format) {
    super(run, unit, format);
    record = unit.read(true);
  }

  @Override
  boolean isReading() {
    return true;
  }

  @Override
  void convert(Format.Field field, int address, Type type) {
    String text = take(field.width());
    if (field.letter() != 'A' && record.isBlank()) {
      unit.lastPlace()
          .filter(RecordPlace::isBlankEnding)
          .ifPresent(run.notices::blankEndingWasRead);
    }
    switch (letter(field, type)) {
      case 'A' ->
          storage.setText(
              address, type.length, text.substring(Math.max(0, text.length() - type.length)));
      case 'Z' -> {
        long bits = InputFields.hexadecimal(text).longValue();
        storage.set(address, type, type == Type.REAL4 ? bits << 32 : bits);
      }
      case 'I' ->
          storage.set(address, viewedAs(Type.Kind.INTEGER, type), InputFields.integer(text));
      case 'L' ->
          storage.set(
              address, viewedAs(Type.Kind.LOGICAL, type), InputFields.logical(text) ? 1 : 0);
      default ->
          storage.set(
              address,
              viewedAs(Type.Kind.REAL, type),
              InputFields.real(text, field.digits(), scale));
    }
  }

  private String take(int width) {
    if (record.lastIndexOf('\t', column + width - 1) >= 0) {
      unit.lastPlace().ifPresent(run.notices::tabShiftedFields);
    }
    if (column + width > Math.max(unit.width(), record.length())) {
      throw recordTooLong();
    }
    String text =
        record.substring(
            Math.min(column, record.length()), Math.min(column + width, record.length()));
    column += width;
    return Strings.pad(text, width);
  }

  @Override
  void literal(Format.Literal literal) {
    run.replaceText(literal, take(literal.text.length()));
  }

  @Override
  void skip(int columns) {
    column = Math.min(column + columns, TextFile.MAX_LINE);
  }

  @Override
  void nextRecord() {
    record = unit.read(true);
    column = 0;
  }
}
