package ll2741.script;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where SCRIPT finds the file that it is to format, and those that .IM and .AP name. */
public interface Documents {
  /** A file that is being read. */
  interface Source extends AutoCloseable {
    /** Returns the file's name, which is the same however it was asked for. */
    String name();

    /** Returns the next line, in the characters of the repertoire, or null after the last. */
    @Nullable String next() throws ScriptError, IOException;

    @Override
    void close();
  }

  /** Opens a file. The {@code name} is as the user wrote it, and has not been validated. */
  Source open(String name) throws ScriptError, IOException;
}
