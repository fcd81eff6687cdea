/** EBCDIC, its mapping to ASCII, the type elements and trains, and text files as codes. */
@NullMarked
package ll2741.code;

import org.jspecify.annotations.NullMarked;
