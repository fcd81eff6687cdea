package ll2741.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the files that are packed in the jar. */
public final class Assets {
  private Assets() {}

  /** Returns the bytes of a file such as {@code fonts/CourierPrime.otf}. */
  public static byte[] read(String path) {
    try (InputStream in = Assets.class.getResourceAsStream("/ll2741/" + path)) {
      if (in == null) {
        throw new IOException(path + " is missing from the jar");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String path) {
    return new String(read(path), UTF_8);
  }
}
