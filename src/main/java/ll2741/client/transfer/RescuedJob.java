package ll2741.client.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import ll2741.cms.Cms;
import ll2741.code.TextFile;
import ll2741.store.NewTextFile;
import ll2741.store.RescueFile;
import org.jspecify.annotations.Nullable;

/**
 * Writes a job's output to a file, and rescues it if that fails. The host forgets a job once it is
 * sent, so a compressed copy is kept in memory. That goes to the fallback, or failing that to a
 * {@link RescueFile}.
 */
final class RescuedJob implements NewTextFile {
  private static final int MAX_COMPRESSED_BYTES = 16 << 20;

  /** Opens a second place for the job, such as the offline printer. */
  interface Fallback {
    NewTextFile open() throws IOException;
  }

  private final NewTextFile file;
  private final Fallback fallback;
  private final String fallbackName;
  private final Reporter terminal;
  private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
  private final OutputStream copy = new BufferedOutputStream(new DeflaterOutputStream(compressed));
  private @Nullable IOException failure;

  RescuedJob(NewTextFile file, Fallback fallback, String fallbackName, Reporter terminal) {
    this.file = file;
    this.fallback = fallback;
    this.fallbackName = fallbackName;
    this.terminal = terminal;
  }

  @Override
  public void add(String line) throws IOException {
    if (hasCopy()) {
      copy.write(TextFile.bytesOf(line));
    }
    try {
      if (failure == null) {
        file.add(line);
      }
    } catch (IOException e) {
      failure = e;
    }
    if (failure != null && !hasCopy()) {
      throw failure;
    }
  }

  private boolean hasCopy() {
    return compressed.size() < MAX_COMPRESSED_BYTES;
  }

  @Override
  public void commit() throws IOException {
    try {
      if (failure != null) {
        throw failure;
      }
      file.commit();
    } catch (IOException e) {
      if (!hasCopy()) {
        throw e;
      }
      // Closing frees the disk space that the failed draft took.
      close();
      terminal.say(Cms.explain(e));
      rescue();
    }
  }

  private void rescue() throws IOException {
    try (NewTextFile other = fallback.open();
        BufferedReader lines = new BufferedReader(new InputStreamReader(openCopy(), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        other.add(line);
      }
      other.commit();
      terminal.say("THE JOB WAS KEPT IN " + fallbackName);
    } catch (IOException e) {
      if (terminal.isConfined()) {
        throw e;
      }
      Path temporary;
      try (InputStream in = openCopy()) {
        temporary = RescueFile.write("job", ".txt", in::transferTo);
      }
      terminal.say("THE JOB WAS KEPT IN " + temporary);
      terminal.problem("The job could not be filed, and was kept in " + temporary + ".");
    }
  }

  private InputStream openCopy() {
    return new InflaterInputStream(new ByteArrayInputStream(compressed.toByteArray()));
  }

  @Override
  public void close() throws IOException {
    copy.close();
    file.close();
  }
}
