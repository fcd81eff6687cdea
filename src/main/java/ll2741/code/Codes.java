package ll2741.code;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable sequence of EBCDIC codes. */
public final class Codes {
  public static final Codes NEW_LINE = of(Ebcdic.NL);

  private final byte[] bytes;

  private Codes(byte[] bytes) {
    this.bytes = bytes;
  }

  public static Codes of(int code) {
    return new Codes(new byte[] {(byte) code});
  }

  /** Returns the codes of some text; SUB stands for a character that has none. */
  public static Codes of(String text) {
    return new Builder().add(text).take();
  }

  /** Returns the codes of some text, and a new line. */
  public static Codes line(String text) {
    return new Builder().add(text).add(Ebcdic.NL).take();
  }

  public int length() {
    return bytes.length;
  }

  public int at(int index) {
    return bytes[index] & 0xFF;
  }

  public boolean endsWith(int code) {
    return bytes.length > 0 && at(bytes.length - 1) == code;
  }

  /** Returns a copy with every {@code old} replaced by {@code other}. */
  public Codes replace(int old, int other) {
    byte[] changed = bytes.clone();
    for (int i = 0; i < changed.length; i++) {
      changed[i] = changed[i] == (byte) old ? (byte) other : changed[i];
    }
    return new Codes(changed);
  }

  /** Returns the last {@code count} codes, or all of them if there are fewer. */
  public Codes last(int count) {
    return new Codes(Arrays.copyOfRange(bytes, Math.max(0, bytes.length - count), bytes.length));
  }

  /** Returns how many times a code occurs. */
  public int count(int code) {
    int count = 0;
    for (byte each : bytes) {
      count += each == (byte) code ? 1 : 0;
    }
    return count;
  }

  /**
   * Returns the index of the first control code at or after {@code from}, or the length if there is
   * none.
   */
  public int endOfGraphics(int from) {
    int at = from;
    while (at < bytes.length && Ebcdic.isGraphic(at(at))) {
      at++;
    }
    return at;
  }

  /**
   * Copies the codes that start at {@code from}, filling the array from {@code offset} to its end.
   */
  public void copy(int from, byte[] into, int offset) {
    System.arraycopy(bytes, from, into, offset, into.length - offset);
  }

  public byte[] toBytes() {
    return bytes.clone();
  }

  /** Returns the codes as characters of the {@link Repertoire}. */
  @Override
  public String toString() {
    char[] text = new char[bytes.length];
    for (int i = 0; i < text.length; i++) {
      text[i] = Repertoire.character(at(i));
    }
    return new String(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Codes codes && Arrays.equals(bytes, codes.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** A growing buffer of codes. */
  public static final class Builder {
    private byte[] bytes = new byte[96];
    private int length;

    public Builder add(int code) {
      if (length == bytes.length) {
        bytes = Arrays.copyOf(bytes, length * 2);
      }
      bytes[length++] = (byte) code;
      return this;
    }

    public Builder add(String text) {
      for (int i = 0; i < text.length(); i++) {
        int code = Repertoire.code(text.charAt(i));
        add(code == Ebcdic.NONE ? Ebcdic.SUB : code);
      }
      return this;
    }

    /**
     * Adds the codes for printable ASCII bytes, starting at {@code from}. Returns the index of the
     * first byte that is not printable, or the array's length.
     */
    public int addPrintableAscii(byte[] ascii, int from) {
      if (bytes.length - length < ascii.length - from) {
        bytes = Arrays.copyOf(bytes, 2 * length + ascii.length - from);
      }
      int at = from;
      while (at < ascii.length && Ascii.isPrintable(ascii[at])) {
        bytes[length++] = (byte) Ebcdic.fromNetwork(ascii[at++]);
      }
      return at;
    }

    public int length() {
      return length;
    }

    /** Truncates the buffer to at most {@code keep} codes. */
    public void cut(int keep) {
      length = Math.max(0, Math.min(length, keep));
    }

    /** Returns the codes, and empties the buffer. */
    public Codes take() {
      Codes codes = new Codes(Arrays.copyOf(bytes, length));
      length = 0;
      return codes;
    }
  }
}
