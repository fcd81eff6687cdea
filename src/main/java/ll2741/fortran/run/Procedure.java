package ll2741.fortran.run;

/** Something that a program can call. A function leaves its value in the {@link Machine}. */
interface Procedure {
  /** Returns the number of the alternate return, or 0. */
  int call(Place[] arguments);
}
