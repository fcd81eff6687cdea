package ll2741.client;

import java.util.Optional;

/** Suggests the CMS equivalent of a command from another system, such as ls or dir. */
final class ForeignCommands {
  private ForeignCommands() {}

  /** Returns a hint for an upper-case word that CMS did not recognize, if there is one. */
  static Optional<String> advice(String word, boolean ownCms) {
    return Optional.ofNullable(
        switch (word) {
          case "DIR", "LS", "LL", "CATALOG", "FILES", "LISTFILE" ->
              "In CMS, `listf` lists your files.";
          case "TYPE", "CAT", "MORE", "LESS", "VIEW" ->
              "In CMS, `printf` types a file, given its name and type: `printf welcome memo`.";
          case "EXIT", "QUIT", "BYE", "LOGOFF", "END" ->
              ownCms
                  ? "This is your own CMS, which is always there. To leave, close the window."
                  : "In CMS, `logout` leaves.";
          case "RM", "DEL", "DELETE" -> "In CMS, `erase` removes a file, given its name and type.";
          case "MV", "REN", "RENAME" ->
              "In CMS, `alter` renames a file: `alter old memo p new = =`.";
          case "COPY", "COPYFILE" ->
              "In CMS, `combine` copies a file: `combine new memo p old memo p`.";
          case "VI", "VIM", "NANO", "EMACS", "XEDIT", "NOTEPAD" ->
              "In CMS, `edit` makes or changes a file, given its name and type.";
          case "MAN", "?", "INFO" -> "In CMS, `help` lists the commands.";
          case "RUN", "GO" -> "In CMS, `$` and a name runs a program that `fortran` has compiled.";
          case "CD", "PWD", "MKDIR" -> "A CMS disk has no folders. `listf` lists all of its files.";
          case "CLS", "CLEAR" -> "Paper cannot be cleared, only torn off.";
          default -> null;
        });
  }
}
