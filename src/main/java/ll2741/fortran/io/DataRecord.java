package ll2741.fortran.io;

import ll2741.code.Strings;

/** One record of a unit. An unformatted record's text has one character for each byte. */
record DataRecord(String text, boolean formatted) {
  static DataRecord formatted(CharSequence text) {
    return new DataRecord(Strings.withoutTrailingBlanks(text), true);
  }
}
