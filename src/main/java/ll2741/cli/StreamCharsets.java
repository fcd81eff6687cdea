package ll2741.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;

/**
 * The charset of each standard stream: the terminal's own where it is one, and UTF-8 for a pipe or
 * a file. Each stream may be redirected by itself, and then Java gives no console.
 *
 * @param console the console's charset, if both input and output are a terminal
 */
record StreamCharsets(Properties system, Supplier<Optional<Charset>> console) {
  Charset input() {
    return usable(named("stdin").or(console));
  }

  Charset output() {
    return usable(named("stdout"));
  }

  Charset error() {
    return usable(named("stderr"));
  }

  private Optional<Charset> named(String stream) {
    // Java 17 and 18 set this one only for a terminal.
    Optional<Charset> terminal = property("sun." + stream + ".encoding");
    if (terminal.isPresent()) {
      return terminal;
    }
    // Later ones always set this one, and give a pipe the system's own charset.
    Optional<Charset> named = property(stream + ".encoding");
    if (named.isEmpty() || named.get().equals(UTF_8)) {
      return Optional.empty();
    }
    boolean mayBePipe = named.equals(property("native.encoding")) && !named.equals(console.get());
    return mayBePipe ? Optional.empty() : named;
  }

  private Optional<Charset> property(String name) {
    try {
      String value = system.getProperty(name);
      return value == null ? Optional.empty() : Optional.of(Charset.forName(value));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /**
   * Replaces ASCII with UTF-8: ASCII means only that no locale is set, and today's terminals use
   * UTF-8.
   */
  private static Charset usable(Optional<Charset> charset) {
    return charset.isEmpty() || charset.get().equals(US_ASCII) ? UTF_8 : charset.get();
  }
}
