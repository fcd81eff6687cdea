package ll2741.ui.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import ll2741.store.IniSection;

/** One of the user's choices. It is read and changed on the event thread. */
public final class Setting<T> {
  private final String key;
  private final Function<String, T> parser;
  private final Function<T, String> writer;
  private final BiConsumer<Setting<?>, String> store;
  private final List<Consumer<T>> watchers = new ArrayList<>();
  private T value;

  /** The parser rejects a value by throwing an {@link IllegalArgumentException}. */
  Setting(
      String key,
      T initial,
      Function<String, T> parser,
      Function<T, String> writer,
      BiConsumer<Setting<?>, String> store) {
    this.key = key;
    this.parser = parser;
    this.writer = writer;
    this.store = store;
    value = initial;
  }

  String key() {
    return key;
  }

  /** Adopts the value in the file, if it has a good one. */
  void read(IniSection stored) {
    stored.get(key, this::check).ifPresent(text -> value = parser.apply(text));
  }

  /** Writes a value, already formatted, to the file's section. */
  void write(IniSection stored, String text) {
    stored.put(key, text, this::check);
  }

  @SuppressWarnings("ReturnValueIgnored") // All that matters is whether it throws.
  private void check(String text) {
    parser.apply(text);
  }

  /** Takes the value of the same setting in another set. */
  @SuppressWarnings("unchecked")
  void copy(Setting<?> twin) {
    value = (T) twin.value;
  }

  public T get() {
    return value;
  }

  /** Changes the value, and saves it. */
  public void set(T newValue) {
    String text = writer.apply(newValue);
    if (!text.equals(writer.apply(value))) {
      override(newValue);
      store.accept(this, text);
    }
  }

  /** Changes it for this run only. */
  public void override(T newValue) {
    value = newValue;
    watchers.forEach(watcher -> watcher.accept(newValue));
  }

  /** Calls the watcher with the value now, and after every change. */
  public void watch(Consumer<T> watcher) {
    watchers.add(watcher);
    watcher.accept(value);
  }
}
