package ll2741.cms;

import java.util.List;
import java.util.regex.Pattern;
import ll2741.cms.scan.Tokens;

/** The characters that correct a line as it is typed, and the one that divides it. */
public final class LineEditing {
  /** The value of an editing character that is turned off. No line contains it. */
  static final char OFF = '\n';

  private char characterDelete = '@';
  private char lineDelete = '\\';
  private char lineEnd = '#';

  /** Returns the line after its character and line deletions have been applied. */
  public String correct(String line) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == characterDelete || c == lineDelete) {
        result.setLength(c == lineDelete ? 0 : Math.max(0, result.length() - 1));
      } else {
        result.append(c);
      }
    }
    return result.toString();
  }

  List<String> logicalLines(String line) {
    return List.of(correct(line).split(Pattern.quote(String.valueOf(lineEnd)), -1));
  }

  static int chardef(Cms cms, Tokens operands) throws CommandError {
    LineEditing editing = cms.console().editing();
    switch (operands.get(0)) {
      case "C" -> editing.characterDelete = character("CHARDEF", operands.rest());
      case "L" -> editing.lineDelete = character("CHARDEF", operands.rest());
      default -> throw FileCommands.incorrect("CHARDEF");
    }
    return 0;
  }

  static int linend(Cms cms, Tokens operands) throws CommandError {
    cms.console().editing().lineEnd = character("LINEND", operands);
    return 0;
  }

  private static char character(String command, Tokens operands) throws CommandError {
    if (operands.toString().length() > 1) {
      throw FileCommands.incorrect(command);
    }
    return operands.isEmpty() ? OFF : operands.toString().charAt(0);
  }
}
