package ll2741.cms.edit;

import java.io.IOException;
import java.util.Optional;
import ll2741.cms.scan.Tokens;
import ll2741.store.NewTextFile;

/** What the editor needs of CMS: the console, and somewhere to write. */
public interface EditServices {
  /** A place where the file may be written. */
  interface Destination {
    NewTextFile create() throws IOException;
  }

  String read();

  void type(String line);

  /**
   * Returns the destination for a name, type and mode. A name or type that is left out is that of
   * the edited file.
   */
  Destination destination(Tokens name) throws EditError;

  /** Returns the message for a failure to write. */
  String explain(IOException failure);

  /**
   * Reserves more bytes, or frees some if the number is negative. Returns false if they are not
   * available.
   */
  boolean takeMemory(long bytes);

  /** Returns the error message if the last {@link #takeMemory} was refused, and otherwise empty. */
  Optional<String> memoryRefusal();
}
