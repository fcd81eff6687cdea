package ll2741.ui.menu;

import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import ll2741.client.Directory;
import ll2741.client.Request;
import ll2741.client.Status;
import ll2741.client.TelnetOperands;
import ll2741.client.Terms;
import ll2741.code.Repertoire;
import ll2741.telnet.Code;
import ll2741.ui.dialog.BackgroundWork;
import ll2741.ui.dialog.ConnectDialog;
import ll2741.ui.dialog.Dialogs;
import ll2741.ui.settings.Settings;
import ll2741.ui.state.TerminalState;
import ll2741.ui.widget.Widgets;

/** The Connection menu. Each TELNET control is sent as the command that a user would type. */
public final class ConnectionMenu {
  /** For each item that needs a connection, the test that the connection must pass to enable it. */
  private final Map<JMenuItem, Predicate<Status.Connected>> needs = new LinkedHashMap<>();

  private final TerminalState state;
  private final Consumer<Request> requests;
  private final Dialogs dialogs;

  public ConnectionMenu(TerminalState state, Consumer<Request> requests, Dialogs dialogs) {
    this.state = state;
    this.requests = requests;
    this.dialogs = dialogs;
  }

  public void fill(JMenu menu, Settings settings, Directory directory, BackgroundWork work) {
    MenuItems.item(
        menu,
        "&Connect…",
        KeyEvent.VK_N,
        () -> ConnectDialog.open(directory, dialogs, work, requests));
    addHosts(menu, settings, directory);
    menu.addSeparator();
    needs.put(
        MenuItems.item(
            menu,
            "Print Off for O&ne Line",
            KeyEvent.VK_O,
            () -> requests.accept(Request.Action.HIDE_NEXT_LINE)),
        host -> true);
    JMenu controls = Widgets.menu("&TELNET Controls");
    addControls(controls);
    addDisk(controls);
    needs.put(menu.add(controls), host -> true);
    addJobs(menu);
    state.watch(
        (view, status) -> needs.forEach((item, need) -> item.setEnabled(status.hostIs(need))));
  }

  private void addHosts(JMenu menu, Settings settings, Directory directory) {

    MenuItems.item(
        menu, "Connect to &Lincoln", KeyEvent.VK_L, () -> telnet(TelnetOperands.LINCOLN));
    JMenu recent = Widgets.menu("&Recent");
    JMenuItem startWithLast =
        MenuItems.toggle(recent, "Start with the Last Host", settings.startWithLastHost);
    settings.recent.watch(
        all -> {
          recent.removeAll();
          all.forEach(
              each ->
                  MenuItems.item(
                      recent, each.operands().toString(), () -> telnet(each.prepare(directory))));
          recent.addSeparator();
          recent.add(startWithLast);
          recent.setEnabled(!all.isEmpty());
        });
    menu.add(recent);
    JMenu resume = Widgets.menu("Res&ume");
    List<TelnetOperands> listed = new ArrayList<>();
    state.watch(
        (view, status) -> {
          if (!listed.equals(status.open())) {
            listed.clear();
            listed.addAll(status.open());
            resume.removeAll();
            listed.forEach(
                each ->
                    MenuItems.item(
                        resume, each.host() + " " + each.tag().orElse(""), () -> telnet(each)));
          }
          resume.setEnabled(listed.size() > (status.current().isPresent() ? 1 : 0));
        });
    menu.add(resume);
    MenuItems.shortcut(control(menu, "Cl&ose", "CLOSE"), KeyEvent.VK_W);
  }

  private void addControls(JMenu menu) {
    control(menu, "Leave Open (&QUIT)", "QUIT");
    menu.addSeparator();
    for (Code code : List.of(Code.ASCII, Code.EBCDIC)) {
      JMenuItem item =
          menu.add(
              Widgets.acting(new JRadioButtonMenuItem(), code.name(), () -> send(code.name())));
      needs.put(item, Status.Connected::hasEbcdic);
      state.watch((view, status) -> item.setSelected(status.hostIs(host -> host.code() == code)));
    }
    menu.addSeparator();
    JMenu send = Widgets.menu("&Send");
    for (String word : List.of("ATTN", "BREAK", "SYNC", "HIDE-YOUR-INPUT", "NOECHO", "ECHO")) {
      JMenuItem item = control(send, word, word);
      if (word.endsWith("ECHO") || word.startsWith("HIDE")) {
        needs.put(item, host -> host.profile().protocol().hasEchoControls());
      }
    }
    menu.add(send);
    addAskingItem(
        menu,
        "Control C&haracter…",
        "CONTROL",
        "Character",
        "Typed before another character, it makes a code that the keyboard lacks.",
        Terms::checkControl);
    control(menu, "&Purge Output", "PURGE");
    needs.put(
        MenuItems.item(
            menu,
            "E&xternal Interrupt",
            KeyEvent.VK_E,
            () -> requests.accept(Request.Action.EXTERNAL_INTERRUPT)),
        host -> true);
  }

  private void addDisk(JMenu menu) {
    JMenu disk = Widgets.menu("Your &Disk");
    addAskingItem(
        disk,
        "&INPUT…",
        "INPUT",
        "Name and type",
        "Sends a file from your CMS disk as if it were keyed. The type defaults to TERMIN, and * resumes.");
    addAskingItem(
        disk,
        "&OUTPUT…",
        "OUTPUT",
        "Name and options",
        "Adds the host's output to the file NAME TERMOUT. The options are TERM, INOUT, INPUT and OFF. Leave this empty to stop.");
    addAskingItem(
        disk,
        "&CMS Command…",
        "CMS",
        "Command",
        "Runs a command of your own CMS, such as LISTF, and comes back.");
    menu.add(disk);
  }

  private void addJobs(JMenu menu) {
    JMenu jobs = Widgets.menu("Remote &Jobs");
    addAskingItem(
        jobs,
        "&READER…",
        "READER",
        "Name and type",
        "Sends a job from your CMS disk, such as SAMPLE JOB. Leave this empty for the decks in the reader folder.");
    addAskingItem(
        jobs,
        "&PRINTER…",
        "PRINTER",
        "Name and type",
        "Receives a job's listing in a file. Leave this empty for the offline printer.");
    addAskingItem(
        jobs,
        "P&UNCH…",
        "PUNCH",
        "Name and type",
        "Receives a job's cards in a file. Leave this empty for the punch folder.");
    needs.put(menu.add(jobs), Status.Connected::hasRemoteJobs);
  }

  private void telnet(TelnetOperands operands) {
    requests.accept(new Request.Telnet(operands));
  }

  private void send(String command) {
    requests.accept(new Request.Control(command));
    state.changed();
  }

  private JMenuItem control(JMenu parent, String caption, String command) {
    JMenuItem item = MenuItems.item(parent, caption, () -> send(command));
    needs.put(item, host -> true);
    return item;
  }

  private void addAskingItem(
      JMenu parent, String caption, String word, String field, String explanation) {
    addAskingItem(parent, caption, word, field, explanation, anyText -> {});
  }

  /** Adds an item that asks for a control's operands, and then sends the control {@code word}. */
  private void addAskingItem(
      JMenu parent,
      String caption,
      String word,
      String field,
      String explanation,
      Consumer<String> check) {
    Consumer<String> typable =
        text -> {
          if (!text.codePoints().allMatch(Repertoire::has)) {
            throw new IllegalArgumentException("a 2741 cannot type all of that");
          }
        };
    Runnable ask =
        () ->
            dialogs
                .ask(word, explanation, field, "", typable.andThen(check))
                .ifPresent(operands -> send(word + " " + operands));
    needs.put(MenuItems.item(parent, caption, ask), host -> true);
  }
}
