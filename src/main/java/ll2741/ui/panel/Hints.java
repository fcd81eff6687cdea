package ll2741.ui.panel;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import ll2741.client.Stage;
import ll2741.client.Status;
import ll2741.client.TelnetOperands;
import ll2741.code.Element;
import ll2741.typewriter.View;

/**
 * The hint line's text, which says what to do next. Text between backticks is something to type.
 */
final class Hints {
  /** The stages whose hints do not ask for the answer to a prompt. */
  private static final Set<Stage> NO_PROMPT =
      EnumSet.of(Stage.CONNECTING, Stage.CONNECTED, Stage.DECK_SENT, Stage.PRINTER_OPEN);

  private Hints() {}

  /**
   * Returns the hint for this state. {@code again} holds the operands that opened the last
   * connection.
   */
  static String of(Stage stage, View view, Status status, TelnetOperands again) {
    Optional<Status.Connected> host = status.current();
    if (view.locked()
        && view.printing()
        && EnumSet.of(Stage.CMS, Stage.GUEST_CMS, Stage.PROGRAM, Stage.CP, Stage.CONNECTED)
            .contains(stage)) {
      return host.filter(each -> stage == Stage.CONNECTED)
          .map(
              each ->
                  "The host is typing. "
                      + attn(each)
                      + " skips the rest and sends "
                      + each.attention()
                      + "; F9 hurries it.")
          .orElse("The host is typing. Press ATTN (Esc) to stop it, or hold F9 to hurry it.");
    }
    if (view.outputWaiting()) {
      return "Output is waiting. It will print when you press Return.";
    }
    if (view.element() == Element.APL && status.hostIs(each -> each.profile().isLincoln())) {
      return "The APL element has symbols where Lincoln has capitals. The Print Train menu has the others.";
    }
    // The user has done what this stage's hint asks, and the next stage is not known yet.
    if (!view.invited() && !NO_PROMPT.contains(stage)) {
      return view.locked()
          ? "Wait for the PROCEED lamp. ATTN (Esc) interrupts."
          : "Wait for the answer. ATTN (Esc) interrupts.";
    }
    return of(stage, view.printOff(), status, again);
  }

  private static String of(Stage stage, boolean printOff, Status status, TelnetOperands again) {
    Optional<Status.Connected> host = status.current();
    String control = status.control();
    return switch (stage) {
      case LOCAL_CMS ->
          status.open().isEmpty()
              ? "This is your own CMS. Type `telnet "
                  + again
                  + "` to connect, `lander` for a game, or `help`."
              : "This is your own CMS. Type `telnet "
                  + status.open().get(status.open().size() - 1)
                  + "` to go back.";
      case DISCONNECTED ->
          "To connect again, type `telnet " + again + "` or use the Connection menu.";
      case CONNECTING ->
          host.isEmpty()
              ? "Connecting. ATTN (Esc) cancels."
              : "Connected. Wait for the PROCEED lamp.";
      case CONTROL_CHARACTER ->
          "Press Return to go on with the usual control character, which starts a line meant for TELNET itself. New here? Try Help, Show Me.";
      case LOGIN -> "Type `login net` and press Return.";
      case PASSWORD ->
          "Type the password, which for NET is `arpa`" + (printOff ? ". It will not print." : ".");
      case LOGGED_IN -> "You are logged in to CP. Type `ipl cms` to start CMS.";
      case CMS ->
          "You are in CMS. Type `listf` for your files, `help samples` for things to try, or `logout` to leave.";
      case NO_TELNET ->
          "This is the host's CMS. Type `"
              + control
              + " quit` for your own, which has TELNET, or use the Connection menu.";
      case GUEST_CMS ->
          "You are in CMS. Type `listf` for files, `printf welcome memo` for a tour, `lander` for a game, or `logout` to leave.";
      case CP ->
          "You are in CP. Type `begin` to go on, or `logout` to leave. ATTN again reaches CMS.";
      case PROGRAM ->
          "A program is running. Type what it asks for. To end it, press ATTN (Esc) twice and type `kx`.";
      case LOCAL_PROGRAM ->
          "A program is running. Type what it asks for. To end it, press ATTN (Esc) and type `kx`.";
      case CMS_ATTENTION ->
          "Type `kt` to stop the typing, or `kx` to kill the command. Return goes on.";
      case LEFT_CMS ->
          "You have left CMS. Type `logout` again to end the session, or `ipl cms` to go back.";
      case EDIT ->
          "You are in the editor. Type `file` to save and leave, `quit` to leave, or `input` to add lines.";
      case INPUT ->
          "Type your lines; `@` erases a character and `#` starts a new line. "
              + (status.hostIs(Status.Connected::dropsNullLines)
                  ? "A line of just `" + control + "`"
                  : "An empty line")
              + " ends the input.";
      case REMOTE_JOBS -> "This is UCLA's batch service. Type `signon me`.";
      case SIGNED_ON -> "Type `" + control + " reader sample job` to send a deck of cards.";
      case DECK_SENT -> "CCN will say when the job has run. `status` asks, and `signoff` leaves.";
      case JOB_DONE -> "Type `" + control + " printer` to fetch the job's listing.";
      case PRINTER_OPEN ->
          "Listings go to Terminal, Offline Printer, unless you named a file. `signoff` leaves.";
      case SSH_HOST_KEY ->
          "If that is the fingerprint that the host's owner gives, type `yes`. Otherwise type `no`.";
      case SSH_LOGIN ->
          (printOff
                  ? "Type it and press Return. It will not print, and is not kept."
                  : "Type your answer and press Return.")
              + " ATTN (Esc) cancels.";
      case CONNECTED -> host.map(Hints::connected).orElse("Connected.");
    };
  }

  private static String connected(Status.Connected host) {
    return "Connected. "
        + (host.dropsNullLines() ? "For an empty line, type `" + host.control() + "` alone. " : "")
        + attn(host)
        + " sends "
        + host.attention()
        + ".";
  }

  private static String attn(Status.Connected host) {
    return "ATTN (" + AttnButton.key(host) + ")";
  }
}
