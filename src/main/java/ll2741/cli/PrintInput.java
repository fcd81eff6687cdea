package ll2741.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import ll2741.code.Card;
import ll2741.code.Ebcdic;
import ll2741.code.Numbers;
import ll2741.code.TextFile;
import ll2741.store.IniFile;
import ll2741.telnet.CharacterSet;

/**
 * Copies the input of {@code print} to a temporary file where necessary, so that it can be read
 * more than once and is in UTF-8. Closing it deletes the copies.
 */
final class PrintInput implements AutoCloseable {
  /** Written first, so that {@link TextFile} reads the copy as UTF-8 without guessing. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private static final long MAX_STANDARD_INPUT = 1L << 30;

  /** The usual lengths of EBCDIC records, which have no line ends: a listing's, and a card's. */
  private static final List<Integer> LISTING_FIRST = List.of(133, 121, Card.COLUMNS, 132);

  private static final List<Integer> CARDS_FIRST = List.of(Card.COLUMNS, 132, 133, 121);

  private final List<Path> copies = new ArrayList<>();

  /** Returns the charset of that name, or nothing for {@code auto}. ASCII stands for parity. */
  static Optional<Charset> charsetNamed(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    for (CharacterSet set : CharacterSet.values()) {
      if (IniFile.word(set).equals(word) || CharacterSet.byAlias(word).equals(Optional.of(set))) {
        return set.charset();
      }
    }
    // Hercules names a pair of pages, of which the second is the EBCDIC one.
    String page = word.equals("ebcdic") ? "037" : word.replaceFirst("^819/", "");
    try {
      return Optional.of(Charset.forName(Numbers.isDigits(page) ? "cp" + page : page));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "there is no charset called "
              + name
              + ". Use "
              + Arrays.stream(CharacterSet.values())
                  .map(IniFile::word)
                  .collect(Collectors.joining(", "))
              + ", or an EBCDIC page such as cp037, cp500 or cp1047",
          e);
    }
  }

  TextFile copyOf(InputStream standardInput) throws IOException {
    Path copy = newCopy();
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] block = new byte[1 << 16];
      long size = 0;
      for (int count = standardInput.read(block); count >= 0; count = standardInput.read(block)) {
        size += count;
        if (size > MAX_STANDARD_INPUT) {
          throw new IOException("it is longer than a gigabyte");
        }
        out.write(block, 0, count);
      }
    }
    return new TextFile("standard input", () -> Files.newInputStream(copy));
  }

  /**
   * Returns the same text in UTF-8. Undecodable bytes become U+FFFD, which the listing warns of.
   */
  TextFile decoded(TextFile file, Charset charset, boolean asa) throws IOException {
    int recordLength = isEbcdic(charset) ? recordLength(file, asa) : 0;
    Path copy = newCopy();
    try (InputStream in = new BufferedInputStream(file.source().open());
        Writer out = Files.newBufferedWriter(copy, UTF_8)) {
      out.write(BYTE_ORDER_MARK);
      if (recordLength > 0) {
        for (byte[] record = in.readNBytes(recordLength);
            record.length > 0;
            record = in.readNBytes(recordLength)) {
          out.write(new String(record, charset).stripTrailing() + "\n");
        }
      } else if (charset.equals(US_ASCII)) {
        for (int value = in.read(); value >= 0; value = in.read()) {
          out.write(value & 0x7F);
        }
      } else {
        new InputStreamReader(in, charset).transferTo(out);
      }
    }
    return new TextFile(file.name(), () -> Files.newInputStream(copy));
  }

  private static boolean isEbcdic(Charset charset) {
    return new String(new byte[] {Ebcdic.SPACE}, charset).equals(" ");
  }

  /** Returns the length of an EBCDIC file's records, or 0 if it has line ends or only one line. */
  private static int recordLength(TextFile file, boolean asa) throws IOException {
    long size = 0;
    try (InputStream in = new BufferedInputStream(file.source().open())) {
      for (int code = in.read(); code >= 0; code = in.read(), size++) {
        if (code == Ebcdic.NL || code == Ebcdic.LF) {
          return 0;
        }
      }
    }
    for (int length : asa ? LISTING_FIRST : CARDS_FIRST) {
      if (size % length == 0) {
        return length;
      }
    }
    if (size > LISTING_FIRST.get(0)) {
      throw new IOException("it has neither line ends nor records of 80, 121, 132 or 133 bytes");
    }
    return 0;
  }

  private Path newCopy() throws IOException {
    Path copy = Files.createTempFile("ll2741-", ".tmp");
    copy.toFile().deleteOnExit();
    copies.add(copy);
    return copy;
  }

  @Override
  public void close() throws IOException {
    for (Path copy : copies) {
      Files.deleteIfExists(copy);
    }
  }
}
