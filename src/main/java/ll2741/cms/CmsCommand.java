package ll2741.cms;

import java.io.IOException;
import ll2741.cms.scan.Tokens;

/** A command that CMS can run. */
public interface CmsCommand {
  /** Runs the command, and returns its error code, which is 0 for success. */
  int run(Cms cms, Tokens operands) throws CommandError, IOException;
}
