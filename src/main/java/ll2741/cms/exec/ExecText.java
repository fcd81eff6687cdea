package ll2741.cms.exec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ll2741.cms.scan.Tokens;
import ll2741.code.BadTextException;
import ll2741.code.ShownLine;
import ll2741.code.Substitutions;
import ll2741.code.TextFile;
import ll2741.code.TextLines;

/**
 * The lines of an EXEC file. A comment or the text of a PRINT may hold any character. Elsewhere a
 * character with no EBCDIC code is refused, since its nearest form could name another file or be
 * stacked as input.
 *
 * @param warning for the characters that are typed in their nearest form
 */
public record ExecText(List<String> lines, Optional<String> warning) {
  /** The most IF and ERROR prefixes that are skipped. It is more than an EXEC may nest. */
  private static final int MAX_PREFIXES = 16;

  public static ExecText read(TextFile file) throws IOException {
    List<String> lines = new ArrayList<>();
    Substitutions typed = new Substitutions(file.name());
    boolean stacking = false;
    try (TextLines in = file.lines()) {
      for (String source = in.next(); source != null; source = in.next()) {
        ShownLine line = ShownLine.of(source);
        String exact = line.textBeforeStandIn();
        String verb = stacking ? "" : verb(exact, exact.equals(line.text()));
        if (verb.equals("&PRINT")) {
          typed.add(line, in.number());
        } else if (!exact.equals(line.text())
            && !verb.startsWith("*")
            && !verb.equals("&COMMENT")) {
          throw new BadTextException(
              file.name(), in.number(), line.firstOdd() + " has no EBCDIC code");
        }
        stacking = stacking ? !Exec.endsStack(line.text()) : verb.equals("&BEGSTAC");
        lines.add(line.text());
      }
    }
    return new ExecText(lines, typed.warning());
  }

  /** Returns a statement's command or control word, after any label, condition or error prefix. */
  private static String verb(String start, boolean isWhole) {
    // If the text ends within a word, that part must not match a shorter word.
    Tokens words = new Tokens(isWhole ? start : start + "?");
    words = words.get(0).startsWith("-") ? words.rest() : words;
    for (int i = 0; i < MAX_PREFIXES && words.get(0).matches("&IF|&ERROR"); i++) {
      words = words.get(0).equals("&IF") ? words.rest().rest().rest().rest() : words.rest();
    }
    return words.get(0);
  }
}
