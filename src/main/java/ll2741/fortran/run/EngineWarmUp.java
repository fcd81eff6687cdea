package ll2741.fortran.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import ll2741.fortran.io.Environment;
import ll2741.fortran.io.UnitDevice;
import ll2741.fortran.syntax.UnitParser;
import ll2741.store.MemoryBudget;
import ll2741.store.MemoryPool;
import ll2741.time.Threads;

/**
 * Runs a tiny program on another thread, so that Java has loaded the bytecode compiler by the time
 * that the user's first program has been read and is ready to start.
 */
public final class EngineWarmUp implements Environment {
  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static final long MEMORY = 8L << 20;

  private static final List<String> SOURCE =
      """
            DIMENSION A(2)
            DO 1 I=1,2
          1 IF (MOD(I,2).NE.0) A(I)=F(SQRT(FLOAT(I)))
            END
            FUNCTION F(X)
            F=ABS(X)+1.
            RETURN
            END
      """
          .lines()
          .toList();

  private EngineWarmUp() {}

  /** Returns at once. Only the first call does anything. */
  public static void start() {
    if (!STARTED.getAndSet(true)) {
      Threads.start("fortran warm-up", new EngineWarmUp()::run);
    }
  }

  private void run() {
    try {
      new Program(UnitParser.parse(SOURCE, "MAIN", this::poll, false))
          .run("", this, new MemoryPool(MEMORY).newBudget());
    } catch (MemoryBudget.Refused e) {
      throw new IllegalStateException("the warm-up's own memory is too small", e);
    }
  }

  // The program does no input or output.

  @Override
  public UnitDevice device(int unit) throws IOException {
    throw new IOException("the warm-up has no devices");
  }

  @Override
  public void poll() {}

  @Override
  public void report(String record) {}

  @Override
  public void tellOperator(String message, boolean pause) {}
}
