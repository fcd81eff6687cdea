package ll2741.rjs;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a page with a {@link Spooler}'s banner says of its job, as far as it has been printed. */
final class SeparatorPage {
  /** Where the page stands in its job. */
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

  /** Returns the page that a line is the banner of, if it is a banner. */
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

  /** Looks in a line of the page for what is not known yet. */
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
