package ll2741.fortran.syntax;

import java.util.HashSet;
import java.util.Set;

/** The statement numbers (labels) that one unit defines. It also checks how they are used. */
final class Labels {
  private final Scope scope;
  private final Set<Integer> defined = new HashSet<>();
  private final Set<Integer> formats = new HashSet<>();
  private int endLabel;

  Labels(Scope scope) {
    this.scope = scope;
  }

  /**
   * Records a statement's label and returns it. Returns 0 if there is none, or reports an error and
   * returns -1 if columns 1 to 6 hold something else.
   */
  int define(SourceStatement source) {
    String first = source.cards.get(0);
    String field = SourceStatement.columns(first, 0, SourceStatement.FIRST_COLUMN - 1);
    if (!field.matches("[ 0-9]*") || !SourceStatement.columns(first, 5, 6).matches("[ 0]?")) {
      String explanation =
          SourceStatement.isContinuation(first)
              ? "A MARK IN COLUMN 6 CONTINUES A STATEMENT, BUT NONE COMES BEFORE"
              : "A STATEMENT STARTS IN COLUMN 7, AFTER SIX BLANKS OR A TAB. COLUMNS 1 TO 5 ARE FOR ITS NUMBER";
      int column = first.replaceFirst("^([ 0-9]{0,5}).*", "$1").length();
      source.diagnostics.add(new Diagnostic(CompilerMessage.SYNTAX, 0, column, explanation));
      return -1;
    }
    int label = field.isBlank() ? 0 : Integer.parseInt(field.replace(" ", ""));
    if (label > 0 && !defined.add(label)) {
      source.diagnostics.add(
          new Diagnostic(
              CompilerMessage.DUPLICATE_LABEL,
              0,
              field.stripTrailing().length() - 1,
              "AN EARLIER STATEMENT HAS THE NUMBER " + label));
    }
    return label;
  }

  boolean isDefined(int label) {
    return defined.contains(label);
  }

  void markFormat(int label) {
    if (label > 0) {
      formats.add(label);
    }
  }

  boolean isFormat(int label) {
    return formats.contains(label);
  }

  void markEnd(int label) {
    endLabel = label;
  }

  /** Reports each number that is used but missing, or that is on the wrong kind of statement. */
  void check() {
    scope.unit.report(
        CompilerMessage.UNDEFINED_LABEL,
        scope.usedLabels.stream().filter(label -> !isDefined(label)).toList(),
        "NO STATEMENT HAS THIS NUMBER");
    scope.jumps.forEach(
        (label, use) -> {
          if (label == endLabel) {
            report(
                use,
                CompilerMessage.JUMP_TO_END,
                label,
                "IS END, WHICH IBM'S COMPILER DID NOT LET CONTROL GO TO. IT RUNS HERE, BUT PUT THE NUMBER ON A STOP OR RETURN");
          } else if (isDefined(label) && !scope.unit.labels.containsKey(label)) {
            report(
                use,
                CompilerMessage.ILLEGAL_LABEL,
                label,
                "IS A FORMAT OR DECLARATION, SO CONTROL CANNOT GO TO IT");
          }
        });
    scope.formatUses.forEach(
        (label, use) -> {
          if (isDefined(label) && !isFormat(label)) {
            report(use, CompilerMessage.ILLEGAL_LABEL, label, "IS NOT A FORMAT");
          }
        });
  }

  private static void report(Scope.LabelUse use, CompilerMessage message, int label, String what) {
    use.statement().report(message, use.position(), "STATEMENT " + label + " " + what);
  }
}
