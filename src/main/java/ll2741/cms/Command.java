package ll2741.cms;

import java.io.IOException;

/**
 * A CMS command.
 *
 * @deprecated use {@link CmsCommand}, which takes its operands as {@code Tokens}
 */
@Deprecated
public interface Command {
  /** Runs the command, and returns its error code, which is 0 for success. */
  int run(Cms cms, Words operands) throws CommandError, IOException;
}
