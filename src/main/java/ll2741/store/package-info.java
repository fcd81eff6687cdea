/**
 * Safe storage: atomic replacement, locks, settings files, memory budgets and plain words for I/O
 * errors.
 */
@NullMarked
package ll2741.store;

import org.jspecify.annotations.NullMarked;
