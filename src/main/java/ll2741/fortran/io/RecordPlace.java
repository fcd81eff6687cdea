package ll2741.fortran.io;

/**
 * The position of a record in a user's data, for warnings.
 *
 * @param line the line number, counting from 1
 * @param isBlankEnding whether this line, and every line after it, is blank
 */
public record RecordPlace(String file, long line, boolean isBlankEnding) {}
