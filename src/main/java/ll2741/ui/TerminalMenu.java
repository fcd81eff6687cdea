package ll2741.ui;

import com.formdev.flatlaf.FlatLaf;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import ll2741.typewriter.Speed;

/** The Terminal menu. */
final class TerminalMenu {
  private TerminalMenu() {}

  static void fill(JMenu menu, Desk desk) {
    Settings settings = desk.settings;
    JMenu speed = Widgets.menu("&Speed");
    Widgets.choice(speed, "&2741 (14.8 a second)", settings.speed, Speed.IBM_2741);
    Widgets.choice(speed, "&30 a second", settings.speed, Speed.CPS_30);
    Widgets.choice(speed, "&120 a second", settings.speed, Speed.CPS_120);
    Widgets.choice(speed, "&Full speed", settings.speed, Speed.FULL);
    menu.add(speed);
    Widgets.toggle(menu, "So&und", settings.sound);
    menu.addSeparator();
    Widgets.item(menu, "Zoom &In", KeyEvent.VK_EQUALS, () -> zoom(desk, 1));
    Widgets.item(menu, "Zoom &Out", KeyEvent.VK_MINUS, () -> zoom(desk, -1));
    Widgets.shortcut(
        Widgets.choice(menu, "&Normal Size", settings.zoom, Zoom.NORMAL), KeyEvent.VK_0);
    Widgets.shortcut(
        Widgets.choice(menu, "&Fit 130 Columns", settings.zoom, Zoom.FIT), KeyEvent.VK_9);
    menu.addSeparator();
    Widgets.choice(menu, "P&lain Paper", settings.greenBar, false);
    Widgets.choice(menu, "&Green-Bar Paper", settings.greenBar, true);
    Widgets.toggle(menu, "Keyed Text in &Red", settings.redKeys);
    JMenuItem dark = Widgets.toggle(menu, "&Dark", settings.dark);
    // On the item, so that it runs after the setting has changed, and not at start-up.
    dark.addActionListener(event -> EventQueue.invokeLater(() -> changeTheme(settings.dark.get())));
    menu.addSeparator();
    Widgets.item(menu, "&Tab Stops…", () -> askForTabStops(desk));
    JMenuItem backspace =
        menu.add(
            Widgets.acting(
                new JCheckBoxMenuItem(),
                "&Backspace Overstrikes",
                () -> desk.trueBackspace().set(!desk.trueBackspace().get())));
    desk.watch((view, status) -> backspace.setSelected(desk.trueBackspace().get()));
    Widgets.toggle(menu, "&Hold Output", settings.holdOutput);
    menu.addSeparator();
    Widgets.shortcut(
        Widgets.toggle(menu, "On-Screen &Keyboard", settings.onScreenKeyboard), KeyEvent.VK_K);
    Widgets.item(
        menu,
        "Offline &Printer",
        KeyEvent.VK_R,
        () -> desk.dialogs.showBeside(OfflinePrinter.TITLE, () -> new OfflinePrinter(desk)));
    OfflinePrinter.announceArrivals(desk);
  }

  private static void zoom(Desk desk, int direction) {
    Geometry now = desk.machine.geometry();
    int pitch = (int) Math.round(now.pitch() / now.unit());
    desk.settings.zoom.set(Zoom.of(pitch + direction * Math.max(1, pitch / 8)));
  }

  private static void changeTheme(boolean dark) {
    Theme.install(dark);
    FlatLaf.updateUI();
  }

  private static void askForTabStops(Desk desk) {
    Setting<List<Integer>> stops = desk.settings.tabStops;
    desk.dialogs
        .ask(
            "Tab Stops",
            "The places on the scale at which Tab stops. Past the last one, it goes to the right margin.",
            "Stops",
            TabStops.format(stops.get()),
            TabStops::parse)
        .map(TabStops::parse)
        .ifPresent(stops::set);
  }
}
