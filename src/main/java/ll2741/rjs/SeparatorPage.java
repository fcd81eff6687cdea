package ll2741.rjs;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What has been read so far from a separator page, which is one with a {@link Spooler}'s banner.
 */
final class SeparatorPage {
  /** Whether the page starts, continues or ends its job. */
  enum Edge {
    START,
    CONT,
    END
  }

  final Spooler spooler;
  final Edge edge;
  private String name = "";
  private String id = "";

  private SeparatorPage(Spooler spooler, Edge edge) {
    this.spooler = spooler;
    this.edge = edge;
  }

  /** Returns a new separator page if the line is a banner. */
  static Optional<SeparatorPage> ofBanner(String line) {
    for (Spooler spooler : Spooler.ALL) {
      Matcher banner = spooler.banner().matcher(line);
      if (banner.lookingAt()) {
        String edge = banner.group(1);
        SeparatorPage page =
            new SeparatorPage(spooler, edge.isEmpty() ? Edge.START : Edge.valueOf(edge));
        page.read(line);
        return Optional.of(page);
      }
    }
    return Optional.empty();
  }

  /** Looks in a line of the page for the job's name and id, unless they have been found. */
  void read(String line) {
    name = name.isEmpty() ? find(spooler.jobName(), line) : name;
    id = id.isEmpty() ? find(spooler.jobId(), line) : id;
  }

  private static String find(Pattern pattern, String line) {
    Matcher found = pattern.matcher(line);
    return found.find()
        ? IntStream.rangeClosed(1, found.groupCount())
            .mapToObj(found::group)
            .filter(Objects::nonNull)
            .collect(Collectors.joining("-"))
        : "";
  }

  String jobName() {
    return name.isEmpty() ? (spooler.title() + " " + id).strip() : name;
  }

  boolean isOfSameJob(SeparatorPage other) {
    return spooler.equals(other.spooler) && id.equals(other.id);
  }
}
