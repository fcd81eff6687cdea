package ll2741.fortran.io;

/**
 * Where a record stands in a user's data, for warnings.
 *
 * @param line counting from 1
 * @param isBlankEnding whether this line, and every line after it, is blank
 */
public record RecordPlace(String file, long line, boolean isBlankEnding) {}
