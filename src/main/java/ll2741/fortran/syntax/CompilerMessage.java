package ll2741.fortran.syntax;

import java.util.Locale;

/** IBM's diagnostics, each with its number and severity. */
public enum CompilerMessage {
  ILLEGAL_TYPE(1, "ILLEGAL TYPE", 8),
  LABEL(2, "LABEL", 0),
  NAME_LENGTH(3, "NAME LENGTH", 0),
  COMMA(4, "COMMA", 0),
  ILLEGAL_LABEL(5, "ILLEGAL LABEL", 8),
  DUPLICATE_LABEL(6, "DUPLICATELABEL", 8),
  ID_CONFLICT(7, "ID CONFLICT", 8),
  ALLOCATION(8, "ALLOCATION", 8),
  ORDER(9, "ORDER", 8),
  SIZE(10, "SIZE", 8),
  UNDIMENSIONED(11, "UNDIMENSIONED", 8),
  SUBSCRIPT(12, "SUBSCRIPT", 8),
  SYNTAX(13, "SYNTAX", 8),
  CONVERT(14, "CONVERT", 0),
  NO_END_CARD(15, "NO END CARD", 0),
  ILLEGAL_STATEMENT(16, "ILLEGAL STA.", 8),
  STATEMENT_WARNING(17, "ILLEGAL STA. WRN.", 0),
  NUMBER_ARG(18, "NUMBER ARG", 4),
  ENTRIES_UNDEFINED(19, "FUNCTION ENTRIES UNDEFINED", 4),
  UNCLOSED_DO(21, "UNCLOSED DO LOOPS", 8),
  UNDEFINED_LABEL(22, "UNDEFINED LABEL", 8),
  EQUIVALENCE_ALLOCATION(23, "EQUIVALENCE ALLOCATION ERRORS", 8),
  EQUIVALENCE_DEFINITION(24, "EQUIVALENCE DEFINITION ERRORS", 4),
  DUMMY_DIMENSION(25, "DUMMY DIMENSION ERRORS", 4),
  BLOCK_DATA(26, "BLOCK DATA PROGRAM ERRORS", 4),
  CONTINUATION_CARDS(27, "CONTINUATION CARDS DELETED", 8),
  ROLL_SIZE(31, "ROLL SIZE EXCEEDED", 16),
  NULL_PROGRAM(32, "NULL PROGRAM", 0),
  PREVIOUSLY_DIMENSIONED(37, "PREVIOUSLY DIMENSIONED WRN.", 4),
  SIZE_WARNING(38, "SIZE WRN.", 4),
  COMMON_BLOCK(20, "COMMON BLOCK ERRORS", 4),
  NO_RETURN(39, "RETURN", 0),
  NO_COMMON_IN_BLOCK_DATA(40, "COMMON ERROR IN BLOCK  DATA", 8),
  JUMP_TO_END(5, "ILLEGAL LABEL", 8);

  private final int number;
  public final String text;
  public final int severity;

  CompilerMessage(int number, String text, int severity) {
    this.number = number;
    this.text = text;
    this.severity = severity;
  }

  /**
   * Returns true if this mistake stops a batch job. Two that IBM rated as errors have an obvious
   * meaning, so the program is run in spite of them.
   */
  public boolean stopsJob() {
    return severity > 4 && this != JUMP_TO_END && this != NO_COMMON_IN_BLOCK_DATA;
  }

  /** Returns the message's identifier, such as IEY013I. */
  public String id() {
    return String.format(Locale.ROOT, "IEY%03dI", number);
  }
}
