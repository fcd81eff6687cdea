package ll2741.fortran.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What every generated class implements: some steps of a unit, or one statement function. */
interface Code {
  /**
   * Runs from a step, and returns the index of the next step to run, or -1 - n for RETURN n. A
   * statement function ignores the step, and leaves its value in the {@link Machine}.
   */
  int run(int step);

  /** Code that is compiled when it is first needed, so that a large program starts at once. */
  final class Lazy {
    private final Supplier<Code> compiler;
    private @Nullable Code code;

    Lazy(Supplier<Code> compiler) {
      this.compiler = compiler;
    }

    Code get() {
      if (code == null) {
        code = compiler.get();
      }
      return code;
    }
  }
}
