package ll2741.printer;

import java.io.IOException;
import java.util.List;
import ll2741.code.Codes;

/** What is struck on one page of 66 lines. */
public record Page(List<Run> runs) {
  public static final int LINES = 66;
  public static final int COLUMNS = 132;

  /** Codes struck from the left margin of a line, which counts from 0. Runs may overprint. */
  public record Run(int line, Codes codes, boolean red) {}

  /** Receives pages, in order. */
  public interface Sink {
    void add(Page page) throws IOException;
  }

  /** A sequence of pages, which can be read more than once. */
  public interface Source {
    void forEach(Sink sink) throws IOException;
  }
}
