/** The window. It paints the typewriter and passes keys to it, and knows no protocol. */
@NullMarked
package ll2741.ui;

import org.jspecify.annotations.NullMarked;
