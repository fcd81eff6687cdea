package ll2741.rjs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How one operating system marks the separator pages that it prints between jobs.
 *
 * @param printsEndPage whether a job always has such a page after it, as well as before
 * @param banner matches the start of a banner line. Its group is START, CONT, END, or empty for
 *     START
 * @param jobName finds the name in that line or later on the page. Its groups make the name
 * @param jobId finds, in the same way, what distinguishes one job from the next
 */
record Spooler(
    String title, boolean printsEndPage, Pattern banner, Pattern jobName, Pattern jobId) {
  static final List<Spooler> ALL =
      List.of(
          new Spooler(
              "JES2",
              true,
              "\\*{2,}\\w? +(START|CONT|END) +(?:JOB|STC|TSU) *\\d+ +\\S.*\\*\\*$",
              "(?:JOB|STC|TSU) *\\d+ +(\\S+)",
              "((?:JOB|STC|TSU) *\\d+)"),
          new Spooler(
              "HASP",
              true,
              "HASP-II\\*.*?\\.(START|CONT|END) (?:JOB|STC|TSU)",
              "ROOM.*?\\.{4}([\\w@#$]+)",
              "((?:JOB|STC|TSU) *\\d+)"),
          new Spooler(
              "OS/VS writer",
              false,
              "\\*{2,}\\w? [ .]+(START|CONT|END) +\\S+ +SYS .*\\*\\*$",
              "(?:START|CONT|END) +(\\S+)",
              "(?:START|CONT|END) +(\\S+)"),
          new Spooler(
              "VM/370",
              false,
              " *\\*+ *VM/370 VERSION ()",
              "SPOOL FILE NAME TYPE {1,3}(\\S{1,8})(?: {1,12}(\\S{1,8}))?",
              "SPOOL FILE ID +(\\d+)"));

  private Spooler(
      String title, boolean printsEndPage, String banner, String jobName, String jobId) {
    this(
        title,
        printsEndPage,
        Pattern.compile(banner),
        Pattern.compile(jobName),
        Pattern.compile(jobId));
  }

  /** Returns true if an incomplete line is, or could still become, a banner. */
  boolean mayBeBanner(String start) {
    Matcher matcher = banner.matcher(start);
    return !start.isBlank() && (matcher.lookingAt() || matcher.hitEnd());
  }
}
