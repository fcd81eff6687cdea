package ll2741.fortran.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import ll2741.code.TextFile;
import ll2741.store.NewTextFile;
import org.jspecify.annotations.Nullable;

/** What a unit number stands for. Records are text in the repertoire, without trailing blanks. */
public sealed interface UnitDevice {
  /** The most characters in a formatted record. */
  int width();

  /** A terminal, reader, printer or punch, which cannot go back. */
  non-sealed interface Sequential extends UnitDevice {
    /** The next record, or null at the end. */
    @Nullable String read() throws IOException;

    void write(String record) throws IOException;

    /** Returns where the record that was read last stands, if it came from a file or a deck. */
    default Optional<RecordPlace> lastPlace() {
      return Optional.empty();
    }
  }

  /** A file, which is read whole when it is first needed and written whole when the run ends. */
  non-sealed interface Stored extends UnitDevice {
    /** What messages call it. Units whose devices have the same name share their records. */
    String name();

    /**
     * Gives its lines to the sink, and says whether there is such a file.
     *
     * @deprecated implement {@link #contents}, which lets the file's own bytes be kept
     */
    @Deprecated
    default boolean load(TextFile.Sink sink) throws IOException {
      Optional<TextFile> file = contents();
      if (file.isPresent()) {
        file.get().forEachLine(sink);
      }
      return file.isPresent();
    }

    /**
     * Returns its bytes, or empty if there is no such file. A device must implement this or {@code
     * load}, from which the default takes them.
     */
    default Optional<TextFile> contents() throws IOException {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      boolean found = load(line -> bytes.write(TextFile.bytesOf(line)));
      return found
          ? Optional.of(new TextFile(name(), () -> new ByteArrayInputStream(bytes.toByteArray())))
          : Optional.empty();
    }

    /** Whether someone else has changed the file since {@link #contents} was last called. */
    default boolean isStale() throws IOException {
      return false;
    }

    /** Starts the file's new contents. */
    NewTextFile create() throws IOException;

    /** The most bytes that there is room for. */
    long capacity() throws IOException;

    /**
     * Claims room for the file at this size, in place of any earlier claim, and returns whether
     * there is that much. It fails with the reason if the file cannot be written at all.
     */
    default boolean reserve(long bytes) throws IOException {
      return bytes <= capacity();
    }

    /** Whether writing adds to the file's records, as under DISP MOD, and does not replace them. */
    default boolean appends() {
      return false;
    }

    /**
     * Returns the file that comes after this one's END FILE, as FT08F002 comes after FT08F001. If
     * there can be none, a WRITE after END FILE goes on in this file.
     */
    default Optional<Stored> following() {
      return Optional.empty();
    }

    /** Returns a sentence that says how to supply a file that is missing, or an empty string. */
    default String howToSupply() {
      return "";
    }

    /** Is told that what the run wrote could not be saved. */
    default void notSaved(IOException why) {}
  }
}
