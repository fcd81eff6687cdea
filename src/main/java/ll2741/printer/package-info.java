/** Type on pages: glyph outlines, the 1403's carriage control, PDF, and real printers. */
@NullMarked
package ll2741.printer;

import org.jspecify.annotations.NullMarked;
