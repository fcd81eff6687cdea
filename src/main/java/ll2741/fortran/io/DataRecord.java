package ll2741.fortran.io;

/** One record of a unit. An unformatted record's text has one character for each byte. */
record DataRecord(String text, boolean formatted) {
  static DataRecord formatted(CharSequence text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return new DataRecord(text.subSequence(0, end).toString(), true);
  }
}
