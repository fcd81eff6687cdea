/** Keeps files whole: atomic replacement, versioned settings, and plain words for I/O errors. */
@NullMarked
package ll2741.store;

import org.jspecify.annotations.NullMarked;
