package ll2741.cms;

import java.io.IOException;

/** A CMS command. */
public interface Command {
  /** Gives the error code, 0 for success. */
  int run(Cms cms, Words operands) throws CommandError, IOException;
}
