package ll2741.fortran.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Code that is compiled when it is first needed, so that a large program starts at once. */
final class Lazy<T> {
  private final Supplier<T> compiler;
  private @Nullable T compiled;

  Lazy(Supplier<T> compiler) {
    this.compiler = compiler;
  }

  T get() {
    if (compiled == null) {
      compiled = compiler.get();
    }
    return compiled;
  }
}
