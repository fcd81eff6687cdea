package ll2741.fortran.s360;

import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;

/**
 * A program's own bytes, high order first. They are kept four to an int, because nearly every
 * access is to an aligned word. Any value but a complex one is passed as a long: an integer or
 * logical as itself, and a real as a {@link HexFloat}.
 */
public final class Storage {
  /** Thrown for an address that is outside the storage. */
  public static final class AddressOutOfRange extends IndexOutOfBoundsException {
    private static final long serialVersionUID = 1;

    private AddressOutOfRange(int address) {
      super(address);
    }
  }

  private final int[] words;

  /** The size in bytes is rounded up to whole words. */
  public Storage(int size) {
    words = new int[(size + 3) / 4];
  }

  public int size() {
    return 4 * words.length;
  }

  /** Returns the array itself, in which element n is the word at address 4n. */
  public int[] words() {
    return words;
  }

  private int indexOfByte(int address) {
    int index = address >> 2;
    if (index < 0 || index >= words.length) {
      throw new AddressOutOfRange(address);
    }
    return index;
  }

  /** Returns how far a byte is from the right of its word, in bits. */
  private static int shift(int address) {
    return (~address & 3) << 3;
  }

  public int byteAt(int address) {
    return (words[indexOfByte(address)] >>> shift(address)) & 0xFF;
  }

  public void setByte(int address, int value) {
    int index = indexOfByte(address);
    int shift = shift(address);
    words[index] = (words[index] & ~(0xFF << shift)) | ((value & 0xFF) << shift);
  }

  public int halfword(int address) {
    return (short) ((byteAt(address) << 8) | byteAt(address + 1));
  }

  public void setHalfword(int address, int value) {
    setByte(address, value >> 8);
    setByte(address + 1, value);
  }

  public int word(int address) {
    int index = wordIndex(address);
    return index >= 0 && index < words.length
        ? words[index]
        : (halfword(address) << 16) | (halfword(address + 2) & 0xFFFF);
  }

  public void setWord(int address, int value) {
    int index = wordIndex(address);
    if (index >= 0 && index < words.length) {
      words[index] = value;
    } else {
      setHalfword(address, value >> 16);
      setHalfword(address + 2, value);
    }
  }

  /**
   * Returns the index of an aligned word. An unaligned address gives an index that is out of range,
   * so one test finds both cases.
   */
  private static int wordIndex(int address) {
    return Integer.rotateRight(address, 2);
  }

  public long shortReal(int address) {
    return (long) word(address) << 32;
  }

  public void setShortReal(int address, long value) {
    setWord(address, (int) (value >>> 32));
  }

  public long doubleword(int address) {
    return shortReal(address) | Integer.toUnsignedLong(word(address + 4));
  }

  public void setDoubleword(int address, long value) {
    setShortReal(address, value);
    setWord(address + 4, (int) value);
  }

  /** Returns the value at an address, or the real part if the type is complex. */
  public long get(int address, Type type) {
    return switch (type) {
      case INTEGER2 -> halfword(address);
      case INTEGER4, LOGICAL4 -> word(address);
      case LOGICAL1 -> byteAt(address);
      case REAL4, COMPLEX8 -> shortReal(address);
      case REAL8, COMPLEX16 -> doubleword(address);
    };
  }

  public void set(int address, Type type, long value) {
    switch (type) {
      case INTEGER2 -> setHalfword(address, (int) value);
      case INTEGER4, LOGICAL4 -> setWord(address, (int) value);
      case LOGICAL1 -> setByte(address, (int) value);
      case REAL4, COMPLEX8 -> setShortReal(address, value);
      case REAL8, COMPLEX16 -> setDoubleword(address, value);
    }
  }

  public Complex complex(int address, Type type) {
    return new Complex(get(address, type), get(address + type.length / 2, type));
  }

  public void setComplex(int address, Type type, Complex value) {
    set(address, type, value.real());
    set(address + type.length / 2, type, value.imaginary());
  }

  /** Returns the bytes as characters of the {@link Repertoire}. */
  public String text(int address, int length) {
    char[] text = new char[length];
    for (int i = 0; i < length; i++) {
      text[i] = Repertoire.character(byteAt(address + i));
    }
    return new String(text);
  }

  /** Stores text in EBCDIC, cut to a length or filled to it with blanks. */
  public void setText(int address, int length, String text) {
    Codes codes = Codes.of(text);
    for (int i = 0; i < length; i++) {
      setByte(address + i, i < codes.length() ? codes.at(i) : Ebcdic.SPACE);
    }
  }

  /** Copies bytes. The two areas may overlap. */
  public void copy(int from, int to, int length) {
    if (length == 4) {
      setWord(to, word(from));
    } else if (length == 8) {
      setDoubleword(to, doubleword(from));
    } else {
      copyBytes(from, to, length);
    }
  }

  private void copyBytes(int from, int to, int length) {
    for (int i = 0; i < length; i++) {
      int offset = to < from ? i : length - 1 - i;
      setByte(to + offset, byteAt(from + offset));
    }
  }

  /** Returns whether two areas hold the same bytes. */
  public boolean same(int first, int second, int length) {
    if (length == 4 || length == 8) {
      int last = length - 4;
      return word(first) == word(second) && word(first + last) == word(second + last);
    }
    for (int i = 0; i < length; i++) {
      if (byteAt(first + i) != byteAt(second + i)) {
        return false;
      }
    }
    return true;
  }
}
