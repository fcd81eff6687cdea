package ll2741.script;

import java.io.IOException;

/** Where the pages go. A page is started, gets its lines from the top down, and is ended. */
public interface Paper {
  /**
   * Starts a page.
   *
   * @param margin blank lines that are not sent, since a typist rolls the first sheet past them
   */
  void startPage(int margin) throws IOException;

  void print(FormattedLine line) throws IOException;

  /** Leaves a line for the user to type. Where there is no keyboard, the line is left blank. */
  default void leaveLineForUser() throws IOException {
    print(FormattedLine.EMPTY);
  }

  /** Ends the page, which has {@code linesLeft} unused lines. */
  default void endPage(int linesLeft) throws IOException {
    for (int i = 0; i < linesLeft; i++) {
      print(FormattedLine.EMPTY);
    }
  }
}
