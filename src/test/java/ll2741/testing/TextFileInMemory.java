package ll2741.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ll2741.store.NewTextFile;

/** A new file that hands its lines to the test when it is committed. */
public final class TextFileInMemory implements NewTextFile {
  private final List<String> lines = new ArrayList<>();
  private final Consumer<List<String>> onCommit;

  public TextFileInMemory(Consumer<List<String>> onCommit) {
    this.onCommit = onCommit;
  }

  @Override
  public void add(String line) {
    lines.add(line);
  }

  @Override
  public void commit() {
    onCommit.accept(lines);
  }

  @Override
  public void close() {}
}
