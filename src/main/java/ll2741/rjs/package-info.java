/** Remote job entry: NETRJS records, the user's transfers, and a stand-in for UCLA's CCN. */
@NullMarked
package ll2741.rjs;

import org.jspecify.annotations.NullMarked;
