package ll2741.fortran.run;

/** A generated class that holds one segment of a unit, or the body of one statement function. */
interface Code {
  /**
   * Runs from a step, and returns the index of the next step to run, or -1 - n for RETURN n. A
   * statement function ignores the step, and leaves its value in the {@link Machine}.
   */
  int run(int step);
}
