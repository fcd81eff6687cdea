/** The TELNET dialects, as bytes in and events out, and back. Nothing here does I/O. */
@NullMarked
package ll2741.telnet;

import org.jspecify.annotations.NullMarked;
