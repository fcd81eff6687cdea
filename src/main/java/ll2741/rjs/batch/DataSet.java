package ll2741.rjs.batch;

import java.util.ArrayList;
import java.util.List;

/**
 * What a DD statement stands for. Statements that name one temporary data set share its records.
 *
 * @param name for a temporary data set, its DSN, or else an empty string
 * @param records those that it holds or has been given
 * @param appends whether writing adds to the records, as under DISP=MOD, or replaces them
 */
record DataSet(Kind kind, String name, List<String> records, boolean appends) {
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
    return new DataSet(kind, "", new ArrayList<>(), false);
  }

  boolean isSysout() {
    return kind == Kind.PRINT || kind == Kind.PUNCH;
  }
}
