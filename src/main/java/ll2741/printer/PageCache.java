package ll2741.printer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Random access to the pages of a source. Only those near the last one used are kept in memory. */
public final class PageCache {
  private static final int PAGES_KEPT = 64;

  private final Page.Source source;
  private final List<Page> kept = new ArrayList<>();
  private int firstKept;
  private int seen;
  private final int count;

  /** Reads the source through, to count its pages. */
  public PageCache(Page.Source source) throws IOException {
    this.source = source;
    load(0);
    count = seen;
  }

  private void load(int first) throws IOException {
    kept.clear();
    firstKept = first;
    seen = 0;
    source.forEach(
        page -> {
          if (seen++ >= first && kept.size() < PAGES_KEPT) {
            kept.add(page);
          }
        });
  }

  public int count() {
    return count;
  }

  /** Returns a page, counting from 0, or a blank page if there is no such page. */
  public synchronized Page get(int index) throws IOException {
    if (index < firstKept || index >= firstKept + PAGES_KEPT) {
      load(Math.max(0, index - PAGES_KEPT / 4));
    }
    return index - firstKept < kept.size() ? kept.get(index - firstKept) : new Page(List.of());
  }
}
