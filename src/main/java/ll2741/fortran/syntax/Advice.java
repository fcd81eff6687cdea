package ll2741.fortran.syntax;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import ll2741.code.Repertoire;

/**
 * Recognizes a common beginner's mistake, or a form from another language, in a statement that did
 * not compile, and says what to write instead.
 */
final class Advice {
  private static final String RELATION = "\\.(LT|LE|EQ|NE|GE|GT)\\.";

  /**
   * Each pattern is matched against the statement with its blanks and quoted text removed. The
   * first rule that matches is used.
   */
  private static final List<Rule> RULES =
      List.of(
          new Rule(".*\".*", "PUT TEXT BETWEEN APOSTROPHES, NOT DOUBLE QUOTES"),
          new Rule(
              "(.*\\))?(PRINT\\*|WRITE\\(([^,]*,)?\\*).*",
              "THERE IS NO * FORMAT OR UNIT. WRITE (6,10) X AND THEN 10 FORMAT (1X,F10.3)"),
          new Rule(
              "(.*\\))?READ(\\(([^,]*,)?)?\\*.*",
              "THERE IS NO * FORMAT OR UNIT. READ (5,10) X AND THEN 10 FORMAT (F10.0)"),
          new Rule(
              "(.*\\))?(PRINT|READ|(READ|WRITE)\\([^,']*,)'.*",
              "PUT THE FORMAT IN A FORMAT STATEMENT, AND GIVE ITS NUMBER HERE"),
          new Rule(
              "(.*\\))?(READ|WRITE)\\(.*(UNIT|FMT|IOSTAT|REC)=.*",
              "WRITE IT AS READ (5,10,END=20), OR FOR DIRECT ACCESS READ (8'K)"),
          new Rule(
              "(IMPLICIT)?CHARACTER.*",
              "THERE IS NO CHARACTER TYPE. KEEP TEXT IN INTEGERS, FOUR LETTERS EACH, WITH DATA AND A4"),
          new Rule(
              "(ELSE)?IF\\(.*\\)THEN|ELSE|ENDIF",
              "THERE IS NO BLOCK IF. WRITE IF (X.LE.0.) GO TO 10, AND END THE BLOCK AT 10 CONTINUE"),
          new Rule(
              "IF\\(.*\\)THEN.+",
              "FORTRAN IV HAS NO THEN. LEAVE THE WORD OUT, AS IN IF (K.GT.1) K=3"),
          new Rule(
              "DO\\d*,?WHILE\\(.*",
              "THERE IS NO DO WHILE. TEST WITH IF (...) GO TO 20, AND GO TO THAT TEST AT THE END"),
          new Rule(
              "DO[A-Z][A-Z0-9]*=.*,.*|ENDDO|DO",
              "A DO NAMES ITS LAST STATEMENT: DO 10 I=1,N AND THEN 10 CONTINUE"),
          new Rule("(IF\\(.*\\))?(EXIT|CYCLE)", "LEAVE A LOOP, OR GO TO ITS CONTINUE, WITH GO TO"),
          new Rule("END(PROGRAM|SUBROUTINE|FUNCTION).*", "WRITE JUST END"),
          new Rule(
              "(OPEN|CLOSE|INQUIRE)\\(.*",
              "THERE IS NO OPEN OR CLOSE. GIVE A UNIT ITS FILE BEFORE THE RUN, WITH FILEDEF OR A DD CARD"),
          new Rule(
              "PARAMETER.*", "THERE IS NO PARAMETER. USE DATA, AND WRITE NUMBERS IN DIMENSIONS"),
          new Rule(
              "IMPLICITNONE|SAVE.*|INTRINSIC.*",
              "LEAVE THIS STATEMENT OUT: FORTRAN IV HAS NO NEED OF IT"),
          new Rule("INCLUDE'.*", "THERE IS NO INCLUDE. COPY THE LINES IN"),
          new Rule("SELECTCASE.*|CASE.*|ENDSELECT", "THERE IS NO CASE. USE GO TO (10,20,30),K"),
          new Rule(
              "DEBUG.*|AT\\d+|TRACEO(N|FF)|DISPLAY.*",
              "THE DEBUG FACILITY IS LEFT OUT OF THIS COMPILER. USE WRITE"),
          new Rule("DOUBLECOMPLEX.*", "WRITE COMPLEX*16"),
          new Rule(".*!.*", "A COMMENT NEEDS A LINE OF ITS OWN, WITH C IN COLUMN 1"),
          new Rule(".*::.*", "LEAVE OUT THE ::, AS IN REAL X,Y"),
          new Rule(
              "[^(]*+\\([^:]*+:[^)]*+\\).*",
              "THERE ARE NO RANGES OR SUBSTRINGS. EVERY SUBSCRIPT STARTS AT 1"),
          new Rule(".*(==|/=|[<>]).*", "COMPARE WITH .EQ. .NE. .LT. .LE. .GT. AND .GE."),
          new Rule(".*\\.(N?EQV|XOR)\\..*", "THE LOGICAL OPERATORS ARE .NOT. .AND. AND .OR."),
          new Rule(".*;.*", "EACH STATEMENT NEEDS A LINE OF ITS OWN"),
          new Rule(".*[\\^].*", "WRITE A POWER AS X**2"),
          new Rule(".*&", "TO CONTINUE A STATEMENT, PUT ANY MARK IN COLUMN 6 OF THE NEXT LINE"),
          new Rule(".*[\\[\\]{}].*", "THE ONLY BRACKETS ARE ( AND )"),
          new Rule(".*_.*", "A NAME HOLDS ONLY LETTERS AND DIGITS"),
          new Rule(".*%.*", "FOR A REMAINDER, WRITE MOD(I,J)"),
          new Rule(
              "(FOR|DO\\d+)[A-Z]=\\w+TO\\w+|NEXT[A-Z]",
              "WRITE A LOOP AS DO 10 I=1,N AND END IT WITH 10 CONTINUE"),
          new Rule(
              "IF\\w+" + RELATION + ".*",
              "THE CONDITION GOES IN PARENTHESES, AS IN IF (X.GT.1.) GO TO 10"),
          new Rule(
              ".*(\\.(AND|OR)\\.?|" + RELATION + "\\w+\\.?)" + RELATION + ".*",
              "WRITE EACH COMPARISON IN FULL, AS IN X.GT.1..AND.X.LT.5."),
          new Rule("GOTO[A-HO-Z]\\w*", "GO TO NAMES A STATEMENT BY ITS NUMBER, AS IN GO TO 10"),
          new Rule(
              "(INPUT|READ)[A-Z][^=(]*",
              "INPUT NEEDS A FORMAT. READ (5,10) X AND THEN 10 FORMAT (F10.0)"),
          new Rule(
              "(PRINT[A-Z]|WRITE\\w)[^=(]*",
              "OUTPUT GOES AS WRITE (6,10) X AND THEN 10 FORMAT (1X,F10.3)"),
          new Rule("FORMAT[^=(]*", "A FORMAT GOES IN PARENTHESES, AS IN 10 FORMAT (1X,F10.3)"),
          new Rule(
              "(INT(?!EGER)|FLOAT|DOUBLE(?!PRECISION)|BOOL)[A-Z][^=]*",
              "THE TYPES ARE INTEGER, REAL, DOUBLE PRECISION, COMPLEX AND LOGICAL"),
          new Rule(
              "\\w+[-+*/][^=,]*=.*", "ONLY A VARIABLE OR AN ARRAY ELEMENT MAY STAND BEFORE ="));

  private record Rule(Pattern pattern, String advice) {
    Rule(String regex, String advice) {
      this(Pattern.compile(regex), advice);
    }
  }

  private Advice() {}

  /** Returns advice for a statement's text, if the mistake in it is a known one. */
  static Optional<String> about(String statement) {
    String bare = Repertoire.upper(statement).replaceAll("'[^']*'", "''").replace(" ", "");
    // The FORMAT parser has better messages, and matching a very long statement would be slow.
    if (bare.startsWith("FORMAT(") || bare.length() > 400) {
      return Optional.empty();
    }
    if (bare.startsWith("IF(") && !closesFirstParenthesis(bare)) {
      return Optional.of("THE CONDITION OF THIS IF LACKS A CLOSING ), AS IN IF (X.GT.1.) GO TO 10");
    }
    return RULES.stream()
        .filter(rule -> rule.pattern().matcher(bare).matches())
        .map(Rule::advice)
        .findFirst();
  }

  private static boolean closesFirstParenthesis(String statement) {
    int depth = 0;
    for (int i = 0; i < statement.length(); i++) {
      char each = statement.charAt(i);
      depth += each == '(' ? 1 : 0;
      if (each == ')' && --depth == 0) {
        return true;
      }
    }
    return false;
  }
}
