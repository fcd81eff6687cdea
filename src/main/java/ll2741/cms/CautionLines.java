package ll2741.cms;

import java.util.ArrayList;
import java.util.List;
import ll2741.code.WordWrap;

/** Lays out cautions for the terminal. A long run of them would only bury the first. */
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
