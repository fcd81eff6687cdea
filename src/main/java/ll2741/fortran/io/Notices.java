package ll2741.fortran.io;

import java.util.HashSet;
import java.util.Set;
import ll2741.code.Repertoire;
import ll2741.fortran.s360.Type;

/** The warnings and cautions of one run. Each is passed to the environment only once. */
final class Notices {
  private final Environment environment;
  private final Set<String> reported = new HashSet<>();

  Notices(Environment environment) {
    this.environment = environment;
  }

  void tabShiftedFields(RecordPlace place) {
    warn(place, "A TAB COUNTS AS ONE COLUMN, SO THE FIELDS AFTER IT MAY BE MISREAD. USE BLANKS.");
  }

  void blankEndingWasRead(RecordPlace place) {
    warn(place, "A BLANK LINE AT THE END WAS READ AS ZEROS. DELETE IT, UNLESS THAT IS MEANT.");
  }

  private void warn(RecordPlace place, String message) {
    if (reported.add(place.file() + message)) {
      environment.warn(place.file() + " LINE " + place.line() + ": " + message);
    }
  }

  /** Passes on the warning about a file's characters that have no code. */
  void substitutions(String warning) {
    if (reported.add(warning)) {
      environment.warn(Repertoire.upper(warning));
    }
  }

  /** Reports a caution if an I field is used for a real, or a D, E or F field for an integer. */
  void checkField(Format format, Format.Field field, Type type, boolean reading) {
    boolean isMismatched =
        field.letter() == 'I'
            ? type.isReal()
            : type.isInteger() && "DEF".indexOf(field.letter()) >= 0;
    if (isMismatched && reported.add(format.title() + reading + type.kind)) {
      environment.caution(
          format.title()
              + (reading ? " READS " : " WRITES ")
              + (type.isReal() ? "A REAL" : "AN INTEGER")
              + " BY "
              + field.letter()
              + field.width()
              + (type.isReal() ? "" : "." + field.digits())
              + ", SO THE DIGITS MEAN NOTHING. USE "
              + (type.isReal() ? "F OR E FOR A REAL" : "I FOR AN INTEGER"));
    }
  }
}
