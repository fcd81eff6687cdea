/** The serving side: Lincoln's LOGGER and SERVER, CP, and the accounts. */
@NullMarked
package ll2741.host;

import org.jspecify.annotations.NullMarked;
