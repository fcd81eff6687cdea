package ll2741.script;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Thrown when formatting has to stop. The message is IBM's line, then the place and a plain reason.
 */
public final class ScriptError extends Exception {
  private static final long serialVersionUID = 1;

  /** IBM's messages and error codes. */
  public enum Kind {
    PARAMETER_LIST(4, "INCORRECT PARAMETER LIST."),
    NOT_FOUND(8, "FILE '%s' NOT FOUND."),
    DISK(12, "DISK ERROR WHILE READING."),
    CONTROL_WORD(16, "ILLEGAL CONTROL CARD ENCOUNTERED."),
    OPERAND(16, "INVALID CONTROL WORD PARAMETER FIELD"),
    TOO_LONG(20, "OUTPUT LINE TOO LONG OR PRINTER ERROR"),
    NESTING(24, "MORE THAN EIGHT ACTIVE FILES - REDUCE NESTING."),
    APPEND_LOOP(24, "THE FILES APPEND ONE ANOTHER WITHOUT END.");

    private final int code;
    private final String message;

    Kind(int code, String message) {
      this.code = code;
      this.message = message;
    }
  }

  private final Kind kind;
  private final String headline;
  private final String reason;
  private String place = "";
  private long linesRead;

  /** Creates an error. The {@code reason} may be empty. */
  public ScriptError(Kind kind, String reason) {
    this(kind, kind.message, reason);
  }

  private ScriptError(Kind kind, String headline, String reason) {
    super(null, null, false, false);
    this.kind = kind;
    this.headline = headline;
    this.reason = reason;
  }

  /** Returns the error for a missing file. The {@code reason} may be empty. */
  public static ScriptError notFound(String name, String reason) {
    return new ScriptError(
        Kind.NOT_FOUND, String.format(Locale.ROOT, Kind.NOT_FOUND.message, name), reason);
  }

  ScriptError at(String place, long linesRead) {
    this.place = place;
    this.linesRead = linesRead;
    return this;
  }

  public int code() {
    return kind.code;
  }

  @Override
  public String getMessage() {
    String count =
        List.of(Kind.NESTING, Kind.APPEND_LOOP).contains(kind)
            ? ""
            : String.format(Locale.ROOT, "ERROR OCCURRED AFTER READING %05d LINES.", linesRead);
    return Stream.of(headline, place, reason, count)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
