package ll2741.code;

/**
 * One line of a file, as the bytes that stand for it there.
 *
 * @param end its line end, which is empty for a card or for a last line that has none
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares lines or changes their bytes.
public record StoredLine(byte[] body, byte[] end) {}
