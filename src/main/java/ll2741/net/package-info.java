/** Connections: bytes each way, an interrupt, and a close. */
@NullMarked
package ll2741.net;

import org.jspecify.annotations.NullMarked;
