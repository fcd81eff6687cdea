package ll2741.cli;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The command line is wrong. The message says how, in one line. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1;

  UsageException(@Nullable String message) {
    super(message);
  }

  /**
   * Returns the supplier's value, turning an {@link IllegalArgumentException} into a usage error.
   */
  static <T> T validated(Supplier<T> value) throws UsageException {
    try {
      return value.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }
}
