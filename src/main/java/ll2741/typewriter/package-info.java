/** The 2741 itself, with no window: paper, carrier, keyboard, and the printer's pace. */
@NullMarked
package ll2741.typewriter;

import org.jspecify.annotations.NullMarked;
