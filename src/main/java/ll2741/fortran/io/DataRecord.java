package ll2741.fortran.io;

/** A record of a unit. The text of an unformatted one has a character for each byte. */
record DataRecord(String text, boolean formatted) {
  static DataRecord formatted(CharSequence text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return new DataRecord(text.subSequence(0, end).toString(), true);
  }
}
