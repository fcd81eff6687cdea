package ll2741.rjs.batch;

import java.util.ArrayList;
import java.util.List;

/**
 * The data set that a DD statement defines. Statements that name the same temporary data set share
 * one list of records.
 *
 * @param name the DSN of a temporary data set, or else an empty string
 * @param appends whether writing appends to the records, as under DISP=MOD, or replaces them
 * @param lrecl for printed output, the record length that the statement gives, or else 0
 */
record DataSet(Kind kind, String name, List<String> records, boolean appends, int lrecl) {
  enum Kind {
    INSTREAM,
    DUMMY,
    PRINT,
    PUNCH,
    TEMPORARY,
    /** One of the system's own libraries, which are built in and cannot be opened. */
    LIBRARY
  }

  /** Returns a new data set with no name and no records. */
  static DataSet of(Kind kind) {
    return new DataSet(kind, "", new ArrayList<>(), false, 0);
  }

  boolean isSysout() {
    return kind == Kind.PRINT || kind == Kind.PUNCH;
  }
}
