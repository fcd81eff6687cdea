package ll2741.cms.edit;

import java.util.List;
import java.util.Set;
import ll2741.code.Repertoire;

/** What the editor does to new text, which depends on the filetype: capitals, and tab stops. */
final class EditStyle {
  private static final Set<String> MIXED_CASE =
      Set.of("MEMO", "SCRIPT", "TXT", "TERMIN", "TERMOUT");

  private final String type;
  private final boolean mixedCase;
  private List<Integer> stops = List.of();

  EditStyle(String type, boolean keepCase) {
    this.type = type;
    mixedCase = keepCase || MIXED_CASE.contains(type);
    resetTabs();
  }

  void resetTabs() {
    stops =
        type.equals("FORTRAN")
            ? List.of(1, 7, 10, 15, 20, 25, 30)
            : List.of(1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50);
  }

  /**
   * Sets the tab stops. Columns count from 1, and text starts at the first stop. With no stops,
   * tabs are not expanded.
   */
  void setTabs(List<Integer> columns) {
    stops = columns;
  }

  /** Returns the text in capitals, unless this type of file keeps lower case. */
  String applyCase(String text) {
    return mixedCase ? text : Repertoire.upper(text);
  }

  /**
   * Returns a typed line as it is stored, with tabs expanded and case applied. A line of only
   * blanks becomes empty.
   */
  String record(String typed) {
    if (typed.chars().allMatch(c -> c == ' ')) {
      return "";
    }
    if (stops.isEmpty()) {
      return applyCase(typed);
    }
    StringBuilder record = new StringBuilder(" ".repeat(stops.get(0) - 1));
    for (int i = 0; i < typed.length(); i++) {
      if (typed.charAt(i) == '\t') {
        int column = record.length() + 1;
        int stop = stops.stream().filter(each -> each > column).findFirst().orElse(column + 1);
        record.append(" ".repeat(stop - column));
      } else {
        record.append(typed.charAt(i));
      }
    }
    return applyCase(record.toString());
  }
}
