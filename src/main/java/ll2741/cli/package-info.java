/** The command line, the console front end, and the wiring of everything else. */
@NullMarked
package ll2741.cli;

import org.jspecify.annotations.NullMarked;
