package ll2741.cms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import ll2741.code.TextFile;
import ll2741.fortran.io.UnitDevice;
import ll2741.store.LimitException;
import ll2741.store.NewTextFile;
import ll2741.store.Tray;
import org.jspecify.annotations.Nullable;

/**
 * The deck at the head of the card reader, as a file that a run can read. It leaves the reader only
 * when the run has ended with no error, so a program that fails or is killed can be given it again.
 */
final class ReaderDeck {
  private final Tray reader;
  private @Nullable Path deckRead;

  ReaderDeck(Tray reader) {
    this.reader = reader;
  }

  UnitDevice.Stored device(int width) {
    return new UnitDevice.Stored() {
      @Override
      public int width() {
        return width;
      }

      @Override
      public String name() {
        return "THE READER'S DECK";
      }

      @Override
      public Optional<TextFile> contents() throws IOException {
        deckRead =
            reader.files().stream()
                .findFirst()
                .orElseThrow(() -> new LimitException("reader empty or not ready"));
        return Optional.of(new TextFile(name(), TextFile.of(deckRead).source()));
      }

      @Override
      public NewTextFile create() throws IOException {
        throw readOnly();
      }

      @Override
      public long capacity() throws IOException {
        throw readOnly();
      }
    };
  }

  private static IOException readOnly() {
    return new LimitException("the reader cannot be written");
  }

  /** Takes the deck out of the reader, if the run has read it. */
  void retire() throws IOException {
    if (deckRead != null) {
      reader.retire(deckRead);
    }
  }
}
