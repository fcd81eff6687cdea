/** Builds the native package. It runs during the build, and is not in the jar. */
@NullMarked
package ll2741.installer;

import org.jspecify.annotations.NullMarked;
