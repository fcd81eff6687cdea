package ll2741.cms;

import java.io.IOException;
import ll2741.cms.scan.Tokens;

/** The commands that every CMS has. A command's own class is loaded only when it is first run. */
enum BuiltInCommand implements CmsCommand {
  ALTER("ALter"),
  CHARDEF("CHARDEF"),
  COMBINE("COMBINE"),
  CP("CP"),
  EDIT("Edit"),
  ERASE("ERASE"),
  EXEC("EXEC"),
  FILEDEF("FIledef"),
  FORTRAN("Fortran"),
  HELP("HELP"),
  LINEND("LINEND"),
  LISTF("Listf"),
  LOAD("LOAD"),
  LOAD_AND_START("$"),
  LOGOUT("LOGOUT"),
  OFFLINE("Offline"),
  PRINTF("Printf"),
  SCRIPT("SCript"),
  START("START"),
  STAT("Stat"),
  STATE("STATE");

  private final String spelling;

  BuiltInCommand(String spelling) {
    this.spelling = spelling;
  }

  /** Returns the name that a user types. Its capitals are its shortest form. */
  String spelling() {
    return spelling;
  }

  @Override
  public int run(Cms cms, Tokens operands) throws CommandError, IOException {
    return switch (this) {
      case ALTER -> FileCommands.alter(cms, operands);
      case CHARDEF -> LineEditing.chardef(cms, operands);
      case COMBINE -> FileCommands.combine(cms, operands);
      case CP -> cms.cp(operands);
      case EDIT -> EditCommand.run(cms, operands);
      case ERASE -> FileCommands.erase(cms, operands);
      case EXEC -> ExecCommand.run(cms, operands);
      case FILEDEF -> cms.fileDefinitions().run(cms, operands);
      case FORTRAN -> FortranCommand.run(cms, operands);
      case HELP -> Help.run(cms, operands);
      case LINEND -> LineEditing.linend(cms, operands);
      case LISTF -> Listf.run(cms, operands);
      case LOAD -> cms.loader().load(operands);
      case LOAD_AND_START -> cms.loader().run(operands);
      case LOGOUT -> cms.logout();
      case OFFLINE -> Offline.run(cms, operands);
      case PRINTF -> Printf.run(cms, operands);
      case SCRIPT -> ScriptCommand.run(cms, operands);
      case START -> cms.loader().start(operands);
      case STAT -> FileCommands.stat(cms, operands);
      case STATE -> FileCommands.state(cms, operands);
    };
  }
}
