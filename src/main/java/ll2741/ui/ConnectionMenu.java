package ll2741.ui;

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
import ll2741.client.Protocol;
import ll2741.client.Request;
import ll2741.client.Status;
import ll2741.client.TelnetOperands;
import ll2741.client.Terms;
import ll2741.code.Repertoire;
import ll2741.telnet.Code;

/** The Connection menu. Each TELNET control is sent as the command that a user would type. */
final class ConnectionMenu {
  private final Desk desk;
  private final JMenu menu;
  private final Map<JMenuItem, Predicate<Status.Connected>> needs = new LinkedHashMap<>();

  private ConnectionMenu(JMenu menu, Desk desk) {
    this.menu = menu;
    this.desk = desk;
  }

  static void fill(JMenu menu, Desk desk) {
    ConnectionMenu items = new ConnectionMenu(menu, desk);
    items.addHosts();
    menu.addSeparator();
    items.addControls();
    items.addFiles();
    menu.addSeparator();
    Widgets.item(
        menu,
        "Line &Monitor",
        KeyEvent.VK_M,
        () -> desk.dialogs.showBeside("Line Monitor", () -> new LineMonitor(desk)));
    NetworkDialogs.addItems(desk, menu);
    desk.watch(
        (view, status) ->
            items.needs.forEach(
                (item, need) -> item.setEnabled(status.current().filter(need).isPresent())));
  }

  private void addHosts() {
    Widgets.item(menu, "&Connect…", KeyEvent.VK_N, () -> ConnectDialog.open(desk));
    Widgets.item(menu, "Connect to &Lincoln", KeyEvent.VK_L, () -> telnet(TelnetOperands.LINCOLN));
    JMenu recent = Widgets.menu("&Recent");
    desk.settings.recent.watch(
        all -> {
          recent.removeAll();
          all.forEach(
              each ->
                  Widgets.item(
                      recent,
                      each.operands().toString(),
                      () -> telnet(each.prepare(desk.session.directory()))));
          recent.setEnabled(!all.isEmpty());
        });
    menu.add(recent);
    JMenu resume = Widgets.menu("Res&ume");
    List<TelnetOperands> listed = new ArrayList<>();
    desk.watch(
        (view, status) -> {
          if (!listed.equals(status.open())) {
            listed.clear();
            listed.addAll(status.open());
            resume.removeAll();
            listed.forEach(
                each ->
                    Widgets.item(
                        resume, each.host() + " " + each.tag().orElse(""), () -> telnet(each)));
          }
          resume.setEnabled(listed.size() > (status.current().isPresent() ? 1 : 0));
        });
    menu.add(resume);
    control(menu, "Leave Open (&QUIT)", "QUIT");
    Widgets.shortcut(control(menu, "Cl&ose", "CLOSE"), KeyEvent.VK_W);
    Widgets.toggle(menu, "Start with the Last Host", desk.settings.startWithLastHost);
  }

  private void addControls() {
    for (Code code : List.of(Code.ASCII, Code.EBCDIC)) {
      JMenuItem item =
          menu.add(
              Widgets.acting(new JRadioButtonMenuItem(), code.name(), () -> send(code.name())));
      needs.put(item, Status.Connected::hasEbcdic);
      desk.watch(
          (view, status) ->
              item.setSelected(status.current().filter(host -> host.code() == code).isPresent()));
    }
    JMenu send = Widgets.menu("&Send");
    for (String word : List.of("ATTN", "BREAK", "SYNC", "HIDE-YOUR-INPUT", "NOECHO", "ECHO")) {
      JMenuItem item = control(send, word, word);
      if (word.endsWith("ECHO") || word.startsWith("HIDE")) {
        needs.put(item, host -> host.profile().protocol() == Protocol.TELNET_1973);
      }
    }
    menu.add(send);
    asking(
        menu,
        "Control C&haracter…",
        "CONTROL",
        "Character",
        "Typed before another character, it makes a code that the keyboard lacks.",
        Terms::checkControl);
    control(menu, "&Purge Output", "PURGE");
    needs.put(
        Widgets.item(
            menu,
            "E&xternal Interrupt",
            KeyEvent.VK_E,
            () -> desk.request(Request.Action.EXTERNAL_INTERRUPT)),
        host -> true);
    needs.put(
        Widgets.item(
            menu,
            "Print Off for O&ne Line",
            KeyEvent.VK_O,
            () -> desk.request(Request.Action.HIDE_NEXT_LINE)),
        host -> true);
  }

  private void addFiles() {
    JMenu disk = Widgets.menu("Your &Disk");
    asking(
        disk,
        "&INPUT…",
        "INPUT",
        "Name and type",
        "Sends a file from your CMS disk as if it were keyed. The type defaults to TERMIN, and * resumes.",
        text -> {});
    asking(
        disk,
        "&OUTPUT…",
        "OUTPUT",
        "Name and options",
        "Adds the host's output to the file NAME TERMOUT. The options are TERM, INOUT, INPUT and OFF. Leave this empty to stop.",
        text -> {});
    asking(
        disk,
        "&CMS Command…",
        "CMS",
        "Command",
        "Runs a command of your own CMS, such as LISTF, and comes back.",
        text -> {});
    menu.add(disk);
    JMenu jobs = Widgets.menu("Remote &Jobs");
    asking(
        jobs,
        "&READER…",
        "READER",
        "Name and type",
        "Sends a job from your CMS disk, such as SAMPLE JOB. Leave this empty for the decks in the reader folder.",
        text -> {});
    asking(
        jobs,
        "&PRINTER…",
        "PRINTER",
        "Name and type",
        "Receives a job's listing in a file. Leave this empty for the offline printer.",
        text -> {});
    asking(
        jobs,
        "P&UNCH…",
        "PUNCH",
        "Name and type",
        "Receives a job's cards in a file. Leave this empty for the punch folder.",
        text -> {});
    needs.put(menu.add(jobs), Status.Connected::hasRemoteJobs);
  }

  private void telnet(TelnetOperands operands) {
    desk.request(new Request.Telnet(operands));
  }

  private void send(String command) {
    desk.request(new Request.Control(command));
    desk.changed();
  }

  private JMenuItem control(JMenu parent, String caption, String command) {
    JMenuItem item = Widgets.item(parent, caption, () -> send(command));
    needs.put(item, host -> true);
    return item;
  }

  private void asking(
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
            desk.dialogs
                .ask(word, explanation, field, "", typable.andThen(check))
                .ifPresent(operands -> send(word + " " + operands));
    needs.put(Widgets.item(parent, caption, ask), host -> true);
  }
}
