package ll2741.fortran.syntax;

import java.util.List;

/** Explains the cards after an END that do not start a subprogram, and so are never run. */
final class StrayCards {
  private StrayCards() {}

  /**
   * If the cards after the last END are data or leftovers, adds them to the last unit's source with
   * one diagnostic, and returns true. Returns false if they are a real program unit that only lacks
   * its END.
   */
  static boolean attachAfterEnd(ProgramUnit rest, List<ProgramUnit> units) {
    SourceStatement first = rest.source.get(0);
    if (!isMain(rest) || !(isFaulty(first) || units.stream().anyMatch(StrayCards::isMain))) {
      return false;
    }
    boolean isData = rest.source.stream().anyMatch(StrayCards::isFaulty);
    rest.source.forEach(each -> each.diagnostics.clear());
    first.report(
        isData ? CompilerMessage.SYNTAX : CompilerMessage.STATEMENT_WARNING,
        0,
        "EVERYTHING FROM HERE COMES AFTER THE LAST END, AND IS IGNORED. "
            + (isData
                ? "DATA IS TYPED DURING THE RUN, OR GOES IN A FILE THAT FILEDEF NAMES, OR IN A JOB AFTER //GO.SYSIN DD *"
                : "MOVE IT BEFORE THE END"));
    units.get(units.size() - 1).source.addAll(rest.source);
    return true;
  }

  /** Warns at the start of each main program but the first. */
  static void reportSecondMainPrograms(List<ProgramUnit> units) {
    units.stream()
        .filter(StrayCards::isMain)
        .skip(1)
        .map(unit -> unit.source.get(0))
        .filter(first -> !isFaulty(first))
        .forEach(
            first ->
                first.report(
                    CompilerMessage.STATEMENT_WARNING,
                    0,
                    "THIS STARTS A SECOND MAIN PROGRAM, AND ONLY THE FIRST IS RUN. REMOVE THE END BEFORE IT, OR START IT WITH SUBROUTINE OR FUNCTION"));
  }

  private static boolean isMain(ProgramUnit unit) {
    return unit.kind == ProgramUnit.Kind.MAIN;
  }

  private static boolean isFaulty(SourceStatement statement) {
    return statement.diagnostics.stream().anyMatch(each -> each.message().stopsJob());
  }
}
