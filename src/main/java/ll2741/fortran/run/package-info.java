/** Links program units, compiles them to JVM bytecode, and runs them with IBM's library. */
@NullMarked
package ll2741.fortran.run;

import org.jspecify.annotations.NullMarked;
