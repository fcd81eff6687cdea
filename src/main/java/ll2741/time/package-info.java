/** The clock that every wait and time of day comes from, so that tests can supply their own. */
@NullMarked
package ll2741.time;

import org.jspecify.annotations.NullMarked;
