package ll2741.client;

import java.util.Optional;
import java.util.Set;
import ll2741.cms.scan.Tokens;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.rjs.Device;

/** Works out the {@link Stage} from the text that is printed and keyed. */
final class StageTracker {
  private static final int MAX_LINE_PREFIX = 40;
  private static final Set<Stage> UNDER_CP =
      Set.of(
          Stage.CMS,
          Stage.GUEST_CMS,
          Stage.NO_TELNET,
          Stage.EDIT,
          Stage.INPUT,
          Stage.PROGRAM,
          Stage.CMS_ATTENTION);

  private static final Set<Stage> BATCH =
      Set.of(
          Stage.REMOTE_JOBS, Stage.SIGNED_ON, Stage.DECK_SENT, Stage.JOB_DONE, Stage.PRINTER_OPEN);

  private final Codes.Builder line = new Codes.Builder();
  private final boolean readsOutput;

  /** The stage to return to at a CMS ready message. */
  private Stage commandLevel;

  private Stage stage;

  /** The stage to return to when the user resumes after ATTN. */
  private Stage interrupted;

  private Optional<String> advice = Optional.empty();
  private boolean keyedAny;
  private boolean keyedLogin;

  private StageTracker(Stage start, Stage commandLevel, boolean readsOutput) {
    this.readsOutput = readsOutput;
    this.commandLevel = commandLevel;
    stage = start;
    interrupted = commandLevel;
  }

  /** Returns a tracker for a dialogue with CP and CMS. */
  static StageTracker forCms(Stage start, Stage commandLevel) {
    return new StageTracker(start, commandLevel, true);
  }

  /** Returns a tracker for CCN, or for a host whose dialogue we do not know. */
  static StageTracker withoutCms(Stage stage) {
    return new StageTracker(stage, stage, BATCH.contains(stage));
  }

  Stage stage() {
    return stage;
  }

  void heard(Codes codes) {
    for (int i = 0; readsOutput && i < codes.length(); i++) {
      if (codes.at(i) == Ebcdic.NL) {
        read(line.take().toString());
      } else if (line.length() < MAX_LINE_PREFIX) {
        line.add(codes.at(i));
      }
    }
  }

  private void read(String text) {
    if (text.startsWith("?CMS: ")) {
      advice =
          ForeignCommands.advice(
              text.substring("?CMS: ".length()), commandLevel == Stage.LOCAL_CMS);
    }
    if (BATCH.contains(stage)) {
      readCcn(text);
    } else if (stage == Stage.LOGGED_IN && text.equals("WELCOME TO THE NET ACCOUNT")) {
      commandLevel = Stage.GUEST_CMS;
    } else if (text.equals("?CMS: TELNET")) {
      stage = Stage.NO_TELNET;
    } else if (text.startsWith("T=")
        || text.startsWith("E(")
        || text.equals("CMS")
        || text.startsWith("?CMS")) {
      stage = commandLevel;
    } else if (text.equals("EXECUTION BEGINS...")) {
      stage = commandLevel == Stage.LOCAL_CMS ? Stage.LOCAL_PROGRAM : Stage.PROGRAM;
    } else if (text.equals("EDIT:") || text.equals("INPUT:")) {
      stage = text.equals("EDIT:") ? Stage.EDIT : Stage.INPUT;
    } else if (stage == Stage.LOGIN && text.equals("ENTER PASSWORD:")) {
      stage = Stage.PASSWORD;
    } else if (stage == Stage.PASSWORD) {
      stage =
          text.startsWith("READY AT")
              ? Stage.LOGGED_IN
              : text.equals("RESTART") ? Stage.LOGIN : stage;
    } else if (text.equals("CP ENTERED")) {
      stage = Stage.LEFT_CMS;
    } else if (text.equals("CP") && UNDER_CP.contains(stage)) {
      interrupted = stage == Stage.CMS_ATTENTION ? interrupted : stage;
      stage = Stage.CP;
    }
  }

  private void readCcn(String text) {
    if (text.startsWith("RJS750I")) {
      stage = Stage.SIGNED_ON;
    } else if (text.startsWith("RJS481I PRINT") && stage != Stage.PRINTER_OPEN) {
      stage = Stage.JOB_DONE;
    }
  }

  /** Called when the user gives the READER, PRINTER or PUNCH control. */
  void opened(Device device) {
    if (BATCH.contains(stage) && stage != Stage.REMOTE_JOBS) {
      stage =
          device == Device.PRINTER
              ? Stage.PRINTER_OPEN
              : device == Device.READER ? Stage.DECK_SENT : stage;
    }
  }

  /** Returns and clears the hint about a command that CMS has just refused. */
  Optional<String> takeAdvice() {
    Optional<String> taken = advice;
    advice = Optional.empty();
    return taken;
  }

  /** Returns true if the user has tried to log in, and the host did not ask for a password. */
  boolean isLoginRefused() {
    return stage == Stage.LOGIN ? keyedAny : keyedLogin && stage != Stage.PASSWORD;
  }

  void keyed(String text) {
    keyedAny = true;
    keyedLogin = readsOutput && stage != Stage.INPUT && new Tokens(text).get(0).equals("LOGIN");
    if (stage == Stage.GUEST_CMS && new Tokens(text).get(1).equals("WELCOME")) {
      // The tour has been taken, so the hint need not offer it again.
      commandLevel = Stage.CMS;
    }
    if (stage == Stage.CMS_ATTENTION
        || (stage == Stage.CP && Tokens.abbreviates(new Tokens(text).get(0), "Begin"))) {
      stage = interrupted;
    }
  }

  /** Called for ATTN. It reaches CMS if the user is already in CP, or if there is no CP. */
  void attention(boolean hasCp) {
    line.cut(0);
    if (stage == Stage.CP || !hasCp) {
      interrupted = stage == Stage.CP || stage == Stage.CMS_ATTENTION ? interrupted : stage;
      stage = Stage.CMS_ATTENTION;
    }
  }
}
