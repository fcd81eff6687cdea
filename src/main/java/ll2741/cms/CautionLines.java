package ll2741.cms;

import java.util.ArrayList;
import java.util.List;
import ll2741.code.WordWrap;

/**
 * Formats cautions for the terminal. Only the first few are typed, since a long list would bury
 * them.
 */
final class CautionLines {
  private static final int MAX_TYPED = 5;

  private CautionLines() {}

  static List<String> of(List<String> cautions) {
    List<String> lines = new ArrayList<>();
    cautions.stream()
        .limit(MAX_TYPED)
        .forEach(each -> lines.addAll(WordWrap.lines("CAUTION: " + each + ".")));
    if (cautions.size() > MAX_TYPED) {
      lines.add("THE FIRST " + MAX_TYPED + " OF " + cautions.size() + " CAUTIONS ARE SHOWN.");
    }
    return lines;
  }
}
