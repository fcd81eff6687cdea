package ll2741.ui.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import ll2741.client.Status;
import ll2741.client.Terms;
import ll2741.code.Element;
import ll2741.net.Address;
import ll2741.store.IniFile;
import ll2741.store.IniText;
import ll2741.store.Trouble;
import ll2741.time.Threads;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Typewriter;
import org.jspecify.annotations.Nullable;

/** The user's choices, kept in the file {@code settings}. Only what they change is written. */
public final class Settings {
  /** Changes that come together, as at the start, are written once. */
  private static final int SAVE_DELAY_MILLIS = 300;

  private final List<Setting<?>> all = new ArrayList<>();
  private final Map<Setting<?>, String> unsaved = new LinkedHashMap<>();
  private final ExecutorService writer = Threads.queue("settings");
  private final @Nullable IniFile file;
  private final Consumer<String> complaints;

  public final Setting<Boolean> dark = flag("dark", false);
  public final Setting<Boolean> sound = flag("sound", true);
  public final Setting<Boolean> hints = flag("hints", true);
  public final Setting<Boolean> redKeys = flag("red-keys", true);
  public final Setting<Boolean> greenBar = flag("green-bar", false);
  public final Setting<Boolean> holdOutput = flag("hold-output", false);
  public final Setting<Boolean> keepEarlyKeys = flag("keep-early-keys", false);
  public final Setting<Boolean> onScreenKeyboard = flag("on-screen-keyboard", false);
  private final Setting<Boolean> trueBackspace = flag("true-backspace", false);
  private final Setting<Boolean> aplTrueBackspace = flag("apl-true-backspace", true);
  public final Setting<Boolean> aplByPosition = flag("apl-keys-by-position", true);
  public final Setting<Boolean> startWithLastHost = flag("start-with-last-host", false);
  public final Setting<Boolean> impGuest = flag("imp-guest", false);
  public final Setting<Speed> speed = choice("speed", Speed.IBM_2741, Speed.values(), Speed::word);
  public final Setting<Element> element =
      choice("element", Element.IBM_2741, Element.values(), Element::word);
  public final Setting<Element> train =
      choice("printer-train", Element.TN, Element.trains(), Element::word);
  public final Setting<KeyboardLayout> keyboardLayout =
      choice(
          "keyboard-layout",
          KeyboardLayout.AUTOMATIC,
          KeyboardLayout.values(),
          KeyboardLayout::word);
  public final Setting<Zoom> zoom = add("zoom", Zoom.NORMAL, Zoom::parse, Zoom::toString);
  public final Setting<List<Integer>> tabStops =
      add("tab-stops", Typewriter.STANDARD_TABS, TabStops::parse, TabStops::format);
  public final Setting<List<RecentHost>> recent =
      add("recent", List.of(), RecentHost::parseAll, RecentHost::formatAll);
  public final Setting<String> control = text("control-character", "%", Terms::checkControl);
  public final Setting<String> imp = text("imp", "", Address::parse);
  public final Setting<String> impLocalPort = text("imp-local-port", "", Address::port);
  public final Setting<String> bounds = text("window", "", WindowBounds::parse);

  /**
   * Reads the file, so this is not for the event thread. A complaint is a sentence for the user.
   */
  public Settings(Path home, Consumer<String> complaints) {
    this.complaints = complaints;
    file = new IniFile(home.resolve("settings"), "LL 2741 settings", complaints);
    file.load(this::readFrom);
  }

  private Settings(Settings original) {
    complaints = original.complaints;
    file = null;
    for (int i = 0; i < all.size(); i++) {
      all.get(i).copy(original.all.get(i));
    }
  }

  /** Returns the same choices, with no watchers and no file: changes to them are never saved. */
  public Settings copy() {
    return new Settings(this);
  }

  private IniText readFrom(IniText text) {
    all.forEach(setting -> setting.read(text.top()));
    text.top().skipAllBut(all.stream().map(Setting::key).toList(), "is not a setting");
    text.sections()
        .forEach(
            section -> section.skipAllBut(List.of(), "is under a heading, and settings have none"));
    return text;
  }

  /**
   * Returns the setting that governs Backspace. APL has its own, since it is written in
   * overstrikes.
   */
  public Setting<Boolean> trueBackspace(Status shown) {
    return shown.hostIs(host -> host.profile().speaksApl()) ? aplTrueBackspace : trueBackspace;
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

  private void store(Setting<?> setting, String value) {
    if (file == null) {
      return;
    }
    synchronized (unsaved) {
      unsaved.put(setting, value);
    }
    CompletableFuture.delayedExecutor(SAVE_DELAY_MILLIS, TimeUnit.MILLISECONDS, writer)
        .execute(this::save);
  }

  /** Writes what has changed. It waits for the disk, so it is not for the event thread. */
  public synchronized void save() {
    Map<Setting<?>, String> changes;
    synchronized (unsaved) {
      changes = new LinkedHashMap<>(unsaved);
      unsaved.clear();
    }
    try {
      if (file != null && !changes.isEmpty()) {
        file.change(text -> changes.forEach((setting, value) -> setting.write(text.top(), value)));
      }
    } catch (IOException e) {
      complaints.accept("The settings could not be saved: " + Trouble.reason(e) + ".");
    }
  }
}
