/** CMS as a user met it at the console: the disk, the commands, the editor and EXEC. */
@NullMarked
package ll2741.cms;

import org.jspecify.annotations.NullMarked;
