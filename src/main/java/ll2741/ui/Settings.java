package ll2741.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import ll2741.client.Terms;
import ll2741.code.Element;
import ll2741.net.Address;
import ll2741.store.IniFile;
import ll2741.store.Trouble;
import ll2741.time.Threads;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Typewriter;

/** The user's choices, kept in the file {@code settings}. Only what they change is written. */
final class Settings {
  private final List<Setting<?>> all = new ArrayList<>();
  private final Map<String, String> unsaved = new LinkedHashMap<>();
  private final ExecutorService writer = Threads.queue("settings");
  private final IniFile file;
  private final Consumer<String> complaints;

  final Setting<Boolean> dark = flag("dark", false);
  final Setting<Boolean> sound = flag("sound", true);
  final Setting<Boolean> hints = flag("hints", true);
  final Setting<Boolean> redKeys = flag("red-keys", true);
  final Setting<Boolean> greenBar = flag("green-bar", false);
  final Setting<Boolean> holdOutput = flag("hold-output", false);
  final Setting<Boolean> onScreenKeyboard = flag("on-screen-keyboard", false);
  final Setting<Boolean> trueBackspace = flag("true-backspace", false);
  final Setting<Boolean> aplTrueBackspace = flag("apl-true-backspace", true);
  final Setting<Boolean> aplByPosition = flag("apl-keys-by-position", true);
  final Setting<Boolean> startWithLastHost = flag("start-with-last-host", false);
  final Setting<Boolean> impGuest = flag("imp-guest", false);
  final Setting<Speed> speed = choice("speed", Speed.IBM_2741, Speed.values(), Speed::word);
  final Setting<Element> element =
      choice("element", Element.IBM_2741, Element.values(), Element::word);
  final Setting<Element> train =
      choice("printer-train", Element.TN, new Element[] {Element.PN, Element.TN}, Element::word);
  final Setting<Zoom> zoom = add("zoom", Zoom.NORMAL, Zoom::parse, Zoom::toString);
  final Setting<List<Integer>> tabStops =
      add("tab-stops", Typewriter.STANDARD_TABS, TabStops::parse, TabStops::format);
  final Setting<List<Recent>> recent =
      add("recent", List.of(), Recent::parseAll, Recent::formatAll);
  final Setting<String> control = text("control-character", "%", Terms::checkControl);
  final Setting<String> imp = text("imp", "", Address::parse);
  final Setting<String> impLocalPort = text("imp-local-port", "", Address::port);
  final Setting<String> bounds = text("window", "", WindowBounds::parse);

  /**
   * Reads the file, so this is not for the event thread. A complaint is a sentence for the user.
   */
  Settings(Path home, Consumer<String> complaints) {
    this.complaints = complaints;
    file = new IniFile(home.resolve("settings"), "LL 2741 settings", complaints);
    file.read(
            sections ->
                all.stream()
                    .map(setting -> setting.read(sections.getOrDefault(IniFile.TOP, Map.of())))
                    .toList())
        .forEach(Runnable::run);
  }

  private <T> Setting<T> add(
      String key, T initial, Function<String, T> parser, Function<T, String> format) {
    Setting<T> setting = new Setting<>(key, initial, parser, format, this::store);
    all.add(setting);
    return setting;
  }

  private <T> Setting<T> choice(String key, T initial, T[] choices, Function<T, String> word) {
    return add(key, initial, value -> IniFile.choice(value, choices, word), word);
  }

  private Setting<Boolean> flag(String key, boolean initial) {
    return choice(key, initial, new Boolean[] {true, false}, on -> on ? "yes" : "no");
  }

  /** An empty value stands for the initial one. */
  private Setting<String> text(String key, String initial, Consumer<String> check) {
    return add(
        key,
        initial,
        value -> {
          if (value.isEmpty()) {
            return initial;
          }
          check.accept(value);
          return value;
        },
        String::valueOf);
  }

  private void store(String key, String value) {
    synchronized (unsaved) {
      unsaved.put(key, value);
    }
    writer.execute(this::save);
  }

  /** Writes what has changed. It waits for the disk, so it is not for the event thread. */
  synchronized void save() {
    Map<String, String> changes;
    synchronized (unsaved) {
      changes = new LinkedHashMap<>(unsaved);
      unsaved.clear();
    }
    try {
      if (!changes.isEmpty()) {
        file.set(changes);
      }
    } catch (IOException e) {
      complaints.accept("The settings could not be saved: " + Trouble.reason(e) + ".");
    }
  }
}
