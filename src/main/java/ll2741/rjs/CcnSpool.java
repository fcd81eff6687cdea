package ll2741.rjs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import ll2741.code.Repertoire;
import ll2741.code.Strings;
import ll2741.rjs.batch.Job;
import ll2741.store.NewTextFile;
import ll2741.store.Tray;

/**
 * The jobs and output that CCN holds for one terminal id. They are on disk, so that they survive a
 * restart.
 */
final class CcnSpool {
  private static final long QUOTA = 64L << 20;

  private final Path folder;

  CcnSpool(Path folder) {
    this.folder = folder;
  }

  Tray tray(Device device) {
    return new Tray(folder.resolve(device.name().toLowerCase(Locale.ROOT)), QUOTA);
  }

  /** Returns the decks of the jobs that have been accepted, and have no listing yet. */
  Tray decks() {
    return tray(Device.READER);
  }

  void addDeck(List<String> deck) throws IOException {
    try (NewTextFile file = decks().add(Job.nameOf(deck) + ".job")) {
      file.addAll(Job.withoutPassword(deck));
      file.commit();
    }
  }

  /**
   * Stores a job's listing and cards. If either does not fit, neither is kept, because the job will
   * be run again.
   */
  void addOutput(Job job) throws IOException {
    try (NewTextFile listing = tray(Device.PRINTER).add(job.name() + ".out")) {
      write(job, job.printed(), listing);
      if (!job.punched().isEmpty()) {
        try (NewTextFile cards = tray(Device.PUNCH).add(job.name() + ".out")) {
          write(job, job.punched(), cards);
          cards.commit();
        }
      }
      // Commit the listing last, since it says that the cards were punched.
      listing.commit();
    }
  }

  private static void write(Job job, List<String> records, NewTextFile file) throws IOException {
    file.add(job.heading());
    file.addAll(records);
  }

  static String jobName(Path file) {
    return Repertoire.upper(
        String.valueOf(file.getFileName()).replaceAll("^\\d+-|\\.(out|job)$", ""));
  }

  /**
   * Returns the name and state of each job: XEQ until it has run, and then PRT or PUN for output.
   */
  List<String> status() throws IOException {
    List<String> waiting = new ArrayList<>();
    // List the decks first, so that a job that ends meanwhile is not missed.
    addStatus(Device.READER, "XEQ", waiting);
    addStatus(Device.PRINTER, "PRT(A)", waiting);
    addStatus(Device.PUNCH, "PUN(B)", waiting);
    return waiting;
  }

  private void addStatus(Device device, String state, List<String> lines) throws IOException {
    tray(device).files().forEach(file -> lines.add(Strings.pad(jobName(file), 8) + " " + state));
  }
}
