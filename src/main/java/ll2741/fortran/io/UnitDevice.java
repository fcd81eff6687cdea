package ll2741.fortran.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import ll2741.code.TextFile;
import ll2741.store.NewTextFile;
import org.jspecify.annotations.Nullable;

/** The device behind a unit number. Records are text in the repertoire, with no trailing blanks. */
public sealed interface UnitDevice {
  /** Returns the most characters that a formatted record can have. */
  int width();

  /** A terminal, reader, printer or punch, which cannot be rewound. */
  non-sealed interface Sequential extends UnitDevice {
    /** Returns the next record, or null at the end. */
    @Nullable String read() throws IOException;

    void write(String record) throws IOException;

    /** Returns true if it is always empty, and so can also take unformatted READs and WRITEs. */
    default boolean isDummy() {
      return false;
    }

    /** Returns the position of the last record read, if it came from a file or a deck. */
    default Optional<RecordPlace> lastPlace() {
      return Optional.empty();
    }
  }

  /** A file, which is read whole when it is first needed and written whole when the run ends. */
  non-sealed interface Stored extends UnitDevice {
    /**
     * Returns its name for messages. Units whose devices have the same name share their records.
     */
    String name();

    /**
     * Passes its lines to the sink, and returns true if the file exists.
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
     * Returns the file, or empty if it does not exist. An implementation must override this or
     * {@code load}, since each one's default calls the other.
     */
    default Optional<TextFile> contents() throws IOException {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      boolean found = load(line -> bytes.write(TextFile.bytesOf(line)));
      return found ? Optional.of(TextFile.of(name(), bytes.toByteArray())) : Optional.empty();
    }

    /**
     * Returns true if someone else has changed the file since {@link #contents} was last called.
     */
    default boolean isStale() throws IOException {
      return false;
    }

    /** Opens the file's new contents for writing. */
    NewTextFile create() throws IOException;

    /** Returns the most bytes that the file has room for. */
    long capacity() throws IOException;

    /**
     * Reserves room for the file at this size, in place of any earlier reservation. Returns false
     * if there is too little, and throws if the file cannot be written at all.
     */
    default boolean reserve(long bytes) throws IOException {
      return bytes <= capacity();
    }

    /** Returns true if writing appends to the file, as under DISP MOD, and does not replace it. */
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

    /** Called when what the run wrote could not be saved. */
    default void notSaved(IOException why) {}
  }
}
