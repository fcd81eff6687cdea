package ll2741.fortran;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ll2741.code.TextFile;
import ll2741.fortran.io.Environment;
import ll2741.fortran.io.UnitDevice;
import ll2741.fortran.run.Program;
import ll2741.store.MemoryPool;
import ll2741.store.NewTextFile;
import ll2741.testing.TextFileInMemory;

/**
 * Compiles and runs a program with no system round it. Every unit but 5 and 6 is a file in memory.
 */
final class FortranBench implements Environment {
  /** A run has used up its polls. */
  static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  final List<String> printed = new ArrayList<>();
  final List<String> typed = new ArrayList<>();
  final Map<Integer, List<String>> files = new HashMap<>();
  final Deque<String> input = new ArrayDeque<>();
  final MemoryPool pool = new MemoryPool(200 << 20);
  long pollsLeft = 100_000;
  int severity;
  int code;

  static String resource(String name) throws IOException {
    try (InputStream in = FortranBench.class.getResourceAsStream(name)) {
      return in == null ? "" : new String(in.readAllBytes(), UTF_8);
    }
  }

  Compilation compile(String source) throws IOException {
    Compilation compilation =
        Compilation.of(
            "MAIN",
            new ObjectDeck("MAIN", source.lines().toList())::forEachLine,
            pool.newBudget(),
            () -> {});
    severity = compilation.severity();
    CompilerListing.type(compilation, typed::add);
    return compilation;
  }

  /** Gives what unit 6 printed. */
  String run(String source) throws IOException {
    try (Compilation compilation = compile(source)) {
      Program program = new Program(compilation.units());
      if (compilation.hasObject() && program.has("") && program.storageNeeded() < 16 << 20) {
        code = program.run("", this, pool.newBudget());
      }
    }
    return String.join("\n", printed);
  }

  @Override
  public UnitDevice device(int unit) {
    return unit == 5 || unit == 6 ? new Console(unit) : new Disk(unit);
  }

  @Override
  public void poll() {
    if (--pollsLeft < 0) {
      throw new TooLong();
    }
  }

  @Override
  public void report(String record) {
    printed.add(record);
  }

  @Override
  public void tellOperator(String message, boolean pause) {
    printed.add(message);
  }

  private final class Console implements UnitDevice.Sequential {
    private final int unit;

    Console(int unit) {
      this.unit = unit;
    }

    @Override
    public int width() {
      return unit == 5 ? 80 : 133;
    }

    @Override
    public String read() {
      return input.poll();
    }

    @Override
    public void write(String record) {
      printed.add(record.isEmpty() ? " " : record);
    }
  }

  private final class Disk implements UnitDevice.Stored {
    private final int unit;

    Disk(int unit) {
      this.unit = unit;
    }

    @Override
    public int width() {
      return 133;
    }

    @Override
    public String name() {
      return "FILE " + unit;
    }

    @Override
    public long capacity() {
      return 100_000;
    }

    @Override
    public boolean load(TextFile.Sink sink) throws IOException {
      for (String line : files.getOrDefault(unit, List.of())) {
        sink.add(line);
      }
      return files.containsKey(unit);
    }

    @Override
    public NewTextFile create() {
      return new TextFileInMemory(lines -> files.put(unit, lines));
    }
  }
}
