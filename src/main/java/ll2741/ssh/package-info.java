/** SSH as a {@link ll2741.net.Connection}: host keys, logging in, and one terminal session. */
@NullMarked
package ll2741.ssh;

import org.jspecify.annotations.NullMarked;
