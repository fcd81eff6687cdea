package ll2741.fortran.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ll2741.code.Repertoire;

/**
 * What to write here, for a statement that did not compile and has the look of another language or
 * of a common slip.
 */
final class Advice {
  private static final String RELATION = "\\.(LT|LE|EQ|NE|GE|GT)\\.";

  /** Each is a pattern for the statement without its blanks and text, and the advice. */
  private static final String[][] ADVICE = {
    {".*\".*", "PUT TEXT BETWEEN APOSTROPHES, NOT DOUBLE QUOTES"},
    {
      "(.*\\))?(PRINT\\*|WRITE\\(([^,]*,)?\\*).*",
      "THERE IS NO * FORMAT OR UNIT. WRITE (6,10) X AND THEN 10 FORMAT (1X,F10.3)"
    },
    {
      "(.*\\))?READ(\\(([^,]*,)?)?\\*.*",
      "THERE IS NO * FORMAT OR UNIT. READ (5,10) X AND THEN 10 FORMAT (F10.0)"
    },
    {
      "(.*\\))?(PRINT|READ|(READ|WRITE)\\([^,']*,)'.*",
      "PUT THE FORMAT IN A FORMAT STATEMENT, AND GIVE ITS NUMBER HERE"
    },
    {
      "(.*\\))?(READ|WRITE)\\(.*(UNIT|FMT|IOSTAT|REC)=.*",
      "WRITE IT AS READ (5,10,END=20), OR FOR DIRECT ACCESS READ (8'K)"
    },
    {
      "(IMPLICIT)?CHARACTER.*",
      "THERE IS NO CHARACTER TYPE. KEEP TEXT IN INTEGERS, FOUR LETTERS EACH, WITH DATA AND A4"
    },
    {
      "(ELSE)?IF\\(.*\\)THEN|ELSE|ENDIF",
      "THERE IS NO BLOCK IF. WRITE IF (X.LE.0.) GO TO 10, AND END THE BLOCK AT 10 CONTINUE"
    },
    {"IF\\(.*\\)THEN.+", "FORTRAN IV HAS NO THEN. LEAVE THE WORD OUT, AS IN IF (K.GT.1) K=3"},
    {
      "DO\\d*,?WHILE\\(.*",
      "THERE IS NO DO WHILE. TEST WITH IF (...) GO TO 20, AND GO TO THAT TEST AT THE END"
    },
    {
      "DO[A-Z][A-Z0-9]*=.*,.*|ENDDO|DO",
      "A DO NAMES ITS LAST STATEMENT: DO 10 I=1,N AND THEN 10 CONTINUE"
    },
    {"(IF\\(.*\\))?(EXIT|CYCLE)", "LEAVE A LOOP, OR GO TO ITS CONTINUE, WITH GO TO"},
    {"END(PROGRAM|SUBROUTINE|FUNCTION).*", "WRITE JUST END"},
    {
      "(OPEN|CLOSE|INQUIRE)\\(.*",
      "THERE IS NO OPEN OR CLOSE. GIVE A UNIT ITS FILE BEFORE THE RUN, WITH FILEDEF OR A DD CARD"
    },
    {"PARAMETER.*", "THERE IS NO PARAMETER. USE DATA, AND WRITE NUMBERS IN DIMENSIONS"},
    {"IMPLICITNONE|SAVE.*|INTRINSIC.*", "LEAVE THIS STATEMENT OUT: FORTRAN IV HAS NO NEED OF IT"},
    {"INCLUDE'.*", "THERE IS NO INCLUDE. COPY THE LINES IN"},
    {"SELECTCASE.*|CASE.*|ENDSELECT", "THERE IS NO CASE. USE GO TO (10,20,30),K"},
    {
      "DEBUG.*|AT\\d+|TRACEO(N|FF)|DISPLAY.*",
      "THE DEBUG FACILITY IS LEFT OUT OF THIS COMPILER. USE WRITE"
    },
    {"DOUBLECOMPLEX.*", "WRITE COMPLEX*16"},
    {".*!.*", "A COMMENT NEEDS A LINE OF ITS OWN, WITH C IN COLUMN 1"},
    {".*::.*", "LEAVE OUT THE ::, AS IN REAL X,Y"},
    {
      "[^(]*+\\([^:]*+:[^)]*+\\).*",
      "THERE ARE NO RANGES OR SUBSTRINGS. EVERY SUBSCRIPT STARTS AT 1"
    },
    {".*(==|/=|[<>]).*", "COMPARE WITH .EQ. .NE. .LT. .LE. .GT. AND .GE."},
    {".*\\.(N?EQV|XOR)\\..*", "THE LOGICAL OPERATORS ARE .NOT. .AND. AND .OR."},
    {".*;.*", "EACH STATEMENT NEEDS A LINE OF ITS OWN"},
    {".*[\\^].*", "WRITE A POWER AS X**2"},
    {".*&", "TO CONTINUE A STATEMENT, PUT ANY MARK IN COLUMN 6 OF THE NEXT LINE"},
    {".*[\\[\\]{}].*", "THE ONLY BRACKETS ARE ( AND )"},
    {".*_.*", "A NAME HOLDS ONLY LETTERS AND DIGITS"},
    {".*%.*", "FOR A REMAINDER, WRITE MOD(I,J)"},
    {
      "(FOR|DO\\d+)[A-Z]=\\w+TO\\w+|NEXT[A-Z]",
      "WRITE A LOOP AS DO 10 I=1,N AND END IT WITH 10 CONTINUE"
    },
    {"IF\\w+" + RELATION + ".*", "THE CONDITION GOES IN PARENTHESES, AS IN IF (X.GT.1.) GO TO 10"},
    {
      ".*(\\.(AND|OR)\\.?|" + RELATION + "\\w+\\.?)" + RELATION + ".*",
      "WRITE EACH COMPARISON IN FULL, AS IN X.GT.1..AND.X.LT.5."
    },
    {"GOTO[A-HO-Z]\\w*", "GO TO NAMES A STATEMENT BY ITS NUMBER, AS IN GO TO 10"},
    {"(INPUT|READ)[A-Z][^=(]*", "INPUT NEEDS A FORMAT. READ (5,10) X AND THEN 10 FORMAT (F10.0)"},
    {"(PRINT[A-Z]|WRITE\\w)[^=(]*", "OUTPUT GOES AS WRITE (6,10) X AND THEN 10 FORMAT (1X,F10.3)"},
    {"FORMAT[^=(]*", "A FORMAT GOES IN PARENTHESES, AS IN 10 FORMAT (1X,F10.3)"},
    {
      "(INT(?!EGER)|FLOAT|DOUBLE(?!PRECISION)|BOOL)[A-Z][^=]*",
      "THE TYPES ARE INTEGER, REAL, DOUBLE PRECISION, COMPLEX AND LOGICAL"
    },
    {"\\w+[-+*/][^=,]*=.*", "ONLY A VARIABLE OR AN ARRAY ELEMENT MAY STAND BEFORE ="},
  };

  private static final List<Pattern> PATTERNS =
      Arrays.stream(ADVICE).map(row -> Pattern.compile(row[0])).toList();

  private Advice() {}

  static Optional<String> about(String statement) {
    String bare = Repertoire.upper(statement).replaceAll("'[^']*'", "''").replace(" ", "");
    // A FORMAT's own messages are exact, and a very long statement is not worth searching.
    if (bare.startsWith("FORMAT(") || bare.length() > 400) {
      return Optional.empty();
    }
    if (bare.startsWith("IF(") && !closesFirstParenthesis(bare)) {
      return Optional.of("THE CONDITION OF THIS IF LACKS A CLOSING ), AS IN IF (X.GT.1.) GO TO 10");
    }
    return IntStream.range(0, ADVICE.length)
        .filter(i -> PATTERNS.get(i).matcher(bare).matches())
        .mapToObj(i -> ADVICE[i][1])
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
