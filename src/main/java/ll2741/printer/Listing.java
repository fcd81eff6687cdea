package ll2741.printer;

import java.io.IOException;
import ll2741.code.Codes;
import ll2741.code.TextFile;

/**
 * A text file as the 1403 prints it. A line too long for the page goes on to the next.
 *
 * @param asa whether the first column is carriage control
 */
public record Listing(TextFile file, boolean asa) implements Page.Source {
  @Override
  public void forEach(Page.Sink sink) throws IOException {
    Carriage carriage = new Carriage(sink);
    file.forEachLine(
        line -> {
          boolean controlled = asa && !line.isEmpty();
          carriage.print(
              controlled ? line.charAt(0) : ' ', Codes.of(line.substring(controlled ? 1 : 0)));
        });
    carriage.finish();
  }
}
