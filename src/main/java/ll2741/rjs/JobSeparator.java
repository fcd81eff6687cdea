package ll2741.rjs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import ll2741.rjs.SeparatorPage.Edge;
import ll2741.store.NewTextFile;
import ll2741.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Splits a printer's or punch's lines into jobs, and writes each to a file. Separator pages give a
 * job's name, and its start or end. If no page marks the end, a pause does.
 */
final class JobSeparator {
  private static final long PAUSE = 1500 * Clock.MILLISECOND;

  /**
   * The pause for a system that marks only the start of a job. The next job's start also ends one.
   */
  private static final long PAUSE_WITHOUT_END_PAGE = 10 * Clock.SECOND;

  /** A pause among separator lines is more likely a stall than the end of a job. */
  static final long PAUSE_IN_SEPARATOR = 30 * Clock.SECOND;

  private static final String DEFAULT_NAME = "hercules";

  /**
   * The most lines that are buffered while waiting for the job's name, or for a banner on the page.
   */
  private static final int MAX_HELD = 50_000;

  /** The job that is being printed, without its current page. */
  private static final class Job {
    final List<String> held = new ArrayList<>();
    @Nullable NewTextFile file;
    @Nullable SeparatorPage separator;
    boolean hasBody;
    long linesFiled;

    /**
     * How many END banners are still to come. A job has as many of them as it had START banners.
     */
    int bannersDue;

    boolean hasEnded() {
      return separator != null && separator.edge == Edge.END;
    }
  }

  private final Transfer.Output output;
  private final List<String> page = new ArrayList<>();
  private Job job = new Job();
  private @Nullable SeparatorPage pageSeparator;
  private int pageBanners;

  /** The number of the current page's lines, up to and including its last banner. */
  private int throughLastBanner;

  private boolean hasSeenSeparator;
  private boolean expectsEndPages;
  private long completed;

  JobSeparator(Transfer.Output output) {
    this.output = output;
  }

  /** Adds a printed line, which starts with its carriage control. */
  void add(String line) throws IOException {
    String text = line.substring(1);
    SeparatorPage banner = SeparatorPage.ofBanner(text).orElse(null);
    if (banner != null && pageSeparator != null && banner.edge != pageSeparator.edge) {
      // No form feed has come between two separators.
      List<String> nextPage = drain(page.subList(throughLastBanner, page.size()));
      newPage();
      page.addAll(nextPage);
    }
    page.add(line);
    if (banner != null) {
      pageSeparator = pageSeparator == null ? banner : pageSeparator;
      pageBanners++;
      throughLastBanner = page.size();
      hasSeenSeparator = true;
      expectsEndPages |= banner.spooler.printsEndPage() || banner.edge == Edge.END;
    } else if (pageSeparator != null) {
      pageSeparator.read(text);
    }
    if (page.size() == MAX_HELD) {
      newPage();
    }
  }

  /** Adds a punched card. A deck has no separator pages. */
  void addCard(String card) throws IOException {
    job.hasBody = true;
    job.held.add(card);
    writeHeld();
  }

  /** Ends the current page, and finishes the job if the page shows that it is over. */
  void newPage() throws IOException {
    if (pageStartsNewJob()) {
      finishJob();
    }
    if (pageSeparator == null) {
      job.hasBody |= hasText(page);
    } else {
      job.separator = pageSeparator;
      job.bannersDue = bannersDue();
    }
    job.held.addAll(drain(page));
    pageSeparator = null;
    pageBanners = 0;
    if (job.hasEnded() && job.bannersDue <= 0) {
      finishJob();
    } else if (job.separator != null || job.held.size() >= MAX_HELD) {
      writeHeld();
    }
  }

  private boolean pageStartsNewJob() {
    if (pageSeparator == null) {
      return job.hasEnded() && hasText(page);
    }
    boolean isOfAnotherJob = job.separator != null && !job.separator.isOfSameJob(pageSeparator);
    return isOfAnotherJob || (pageSeparator.edge == Edge.START && (job.hasBody || job.hasEnded()));
  }

  private int bannersDue() {
    Edge edge = pageSeparator == null ? Edge.CONT : pageSeparator.edge;
    return job.bannersDue
        + switch (edge) {
          case START -> pageBanners;
          case CONT -> 0;
          case END -> -pageBanners;
        };
  }

  /** Returns how long a silence from now on must be to end the job, or {@link Clock#NEVER}. */
  long pauseThatEndsJob() {
    SeparatorPage latest = pageSeparator != null || hasText(page) ? pageSeparator : job.separator;
    if (latest != null && latest.edge == Edge.END) {
      return bannersDue() > 0 ? PAUSE_IN_SEPARATOR : PAUSE;
    }
    if (expectsEndPages) {
      return Clock.NEVER;
    }
    if (latest != null && (pageSeparator != null || !job.hasBody)) {
      return PAUSE_IN_SEPARATOR;
    }
    return hasSeenSeparator ? PAUSE_WITHOUT_END_PAGE : PAUSE;
  }

  boolean isUnderWay() {
    return job.file != null || hasText(job.held) || hasText(page);
  }

  /** Finishes the current job, with every line that has arrived. */
  void finish() throws IOException {
    newPage();
    finishJob();
  }

  private void finishJob() throws IOException {
    try {
      // A system may feed a few blank lines between its jobs.
      if (!hasSeenSeparator || job.file != null || hasText(job.held)) {
        writeHeld();
      }
      if (job.file != null) {
        job.file.commit();
        completed += job.linesFiled;
      }
    } finally {
      NewTextFile done = job.file;
      job = new Job();
      if (done != null) {
        done.close();
      }
    }
  }

  private void writeHeld() throws IOException {
    for (String line : drain(job.held)) {
      if (job.file == null) {
        job.file = output.open(job.separator == null ? DEFAULT_NAME : job.separator.jobName());
      }
      job.file.add(line);
      job.linesFiled++;
    }
  }

  /** Returns true if any line has more than its carriage control. */
  private static boolean hasText(List<String> lines) {
    return lines.stream().anyMatch(line -> line.length() > 1);
  }

  private static List<String> drain(List<String> lines) {
    List<String> taken = List.copyOf(lines);
    lines.clear();
    return taken;
  }

  /** Returns how many lines have been written in complete jobs since the last call. */
  long takeCompleted() {
    long taken = completed;
    completed = 0;
    return taken;
  }

  boolean hasCompleted() {
    return completed > 0;
  }
}
