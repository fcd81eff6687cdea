package ll2741.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;

/** How to decode a byte with its eighth bit set, from an RFC 854 host. */
public enum CharacterSet {
  /** UTF-8, or ASCII with parity where there is clear evidence of parity. */
  AUTO("UTF-8, or parity if that is plain", ""),
  /** An emulator's line: whatever is not UTF-8 is ASCII with a parity bit. */
  PARITY("ASCII, with or without parity", "US-ASCII"),
  UTF_8("UTF-8", "UTF-8"),
  /** Decoded as windows-1252, since hosts do not use Latin-1's C1 controls. */
  LATIN_1("Latin-1 (Western European)", "windows-1252"),
  LATIN_2("Latin-2 (Central European)", "ISO-8859-2"),
  CP437("CP437 (IBM PC, bulletin boards)", "IBM437"),
  CP850("CP850 (IBM PC, Western European)", "IBM850");

  private final String title;
  private final String javaName;

  CharacterSet(String title, String javaName) {
    this.title = title;
    this.javaName = javaName;
  }

  public String title() {
    return title;
  }

  /** Returns the Java charset, or empty if it has to be detected from the bytes. */
  public Optional<Charset> charset() {
    return javaName.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(javaName));
  }

  /** Finds a set by one of its registered names, such as ISO-8859-1 or IBM437. */
  public static Optional<CharacterSet> byAlias(String name) {
    if (!name.matches("\\w[\\w.:-]*") || !Charset.isSupported(name)) {
      return Optional.empty();
    }
    Charset named = Charset.forName(name);
    return named.equals(ISO_8859_1)
        ? Optional.of(LATIN_1)
        : Arrays.stream(values()).filter(each -> each.javaName.equals(named.name())).findFirst();
  }

  /** Returns a decoder for one connection, which passes each character to {@code characters}. */
  EightBitReader reader(IntConsumer characters) {
    return switch (this) {
      case AUTO -> new ParityDetector(characters);
      case PARITY -> new Utf8OrParity(characters);
      case UTF_8 -> new Utf8(characters, stray -> characters.accept(Utf8.UNKNOWN));
      default -> {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
          all[i] = (byte) i;
        }
        String table = new String(all, Charset.forName(javaName));
        yield value -> characters.accept(table.charAt(value));
      }
    };
  }
}
