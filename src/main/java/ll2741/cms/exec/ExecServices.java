package ll2741.cms.exec;

import ll2741.cms.scan.Tokens;

/** What an EXEC needs of CMS: the console, and its commands. */
public interface ExecServices {
  String read();

  void type(String line);

  /** Checks for attention, so that the user can interrupt a loop that types nothing. */
  void poll();

  /** Stacks a line to be read first or last, and returns false if there is no room. */
  boolean stack(String line, boolean first);

  /** Runs a command, and returns its error code. */
  int execute(String command);

  /** Returns an error code as CMS shows it. */
  String errorCode(int code);

  /**
   * Reports words that EXEC is cutting to eight characters, in case a command then uses one as a
   * file's name.
   */
  void cut(Tokens words);
}
