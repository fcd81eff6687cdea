package ll2741.client.transfer;

import java.io.IOException;
import ll2741.cms.Appender;
import ll2741.code.Codes;
import ll2741.code.ControlCharacter;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;

/**
 * Writes the records of a TERMOUT file by the rules of RFC 452, and reads them for INPUT. Reading
 * returns exactly the codes that were written.
 */
final class Termout {
  static final String TYPE = "TERMOUT";

  private static final int RECORD = 130;

  private final Appender file;
  private final Codes.Builder record = new Codes.Builder();
  private int last = Ebcdic.NONE;

  Termout(Appender file) {
    this.file = file;
  }

  /**
   * Returns the codes that INPUT sends for a record. In a TERMOUT file, and no other, a full record
   * has no new line after it.
   */
  static Codes read(String record, String control, boolean isTermout) {
    Codes codes = ControlCharacter.line(record, control);
    boolean marked =
        !record.isEmpty()
            && ControlCharacter.isControl(record.charAt(record.length() - 1), control);
    boolean continuesOnNextRecord =
        Codes.of(record).endsWith(Ebcdic.CR) || (isTermout && record.length() == RECORD);
    return continuesOnNextRecord && !marked ? ControlCharacter.text(record, control).take() : codes;
  }

  void add(Codes codes, String control) throws IOException {
    for (int i = 0; i < codes.length(); i++) {
      int code = codes.at(i);
      if (code == Ebcdic.IDLE) {
        continue;
      }
      // INPUT would read the control character as a mark, or pair it with this code, so the record
      // ends between them.
      if (endsWithControl(control)
          && (code == Ebcdic.NL || ControlCharacter.meaning(code) != Ebcdic.NONE)) {
        endMessage(control);
      }
      if (code == Ebcdic.NL) {
        endLine(control);
      } else {
        last = code;
        if (record.add(code).length() == RECORD) {
          endMessage(control);
        }
      }
    }
  }

  private boolean endsWithControl(String control) {
    return record.length() > 0 && ControlCharacter.isControl(Repertoire.character(last), control);
  }

  private void endLine(String control) throws IOException {
    if (last == Ebcdic.CR) {
      endMessage(control);
    }
    file.add(record.length() == 0 ? control : record.take().toString());
  }

  /** Writes any unfinished line, marked as having no new line. */
  void endMessage(String control) throws IOException {
    if (record.length() > 0) {
      boolean unmarked =
          !endsWithControl(control) && (last == Ebcdic.CR || record.length() == RECORD);
      file.add(record.take() + (unmarked ? "" : control));
    }
  }

  void flush() throws IOException {
    file.flush();
  }
}
