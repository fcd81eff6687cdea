package ll2741.fortran.io;

import java.util.function.IntConsumer;

/**
 * The description of a unit in DEFINE FILE.
 *
 * @param bytes the length of each record
 * @param associated sets the associated variable to the number of the next record, after each use
 */
public record DirectFile(int records, int bytes, IntConsumer associated) {}
