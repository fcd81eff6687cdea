package ll2741.fortran.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Explains a routine that is called, but is neither loaded nor in the library. */
public final class UndefinedNames {
  private static final Set<String> ADDED_BY_CMS =
      Set.of(
          "DEFINE DSDSET ERASE RENAME LOGDSK REREAD GETPAR BLIP TRAP NLSTON NLSTOF CPNMON CPNMOF TAPSET"
              .split(" "));

  private static final Set<String> ERROR_HANDLING =
      Set.of("ERRSET", "ERRSAV", "ERRSTR", "ERRTRA", "ERRMON");

  private static final Map<String, String> LATER_NAMES =
      Map.ofEntries(
          Map.entry("LOG", "ALOG"),
          Map.entry("LOG10", "ALOG10"),
          Map.entry("ASIN", "ARSIN"),
          Map.entry("ACOS", "ARCOS"),
          Map.entry("DASIN", "DARSIN"),
          Map.entry("DACOS", "DARCOS"),
          Map.entry("MAX", "MAX0 OR AMAX1"),
          Map.entry("MIN", "MIN0 OR AMIN1"),
          Map.entry("DINT", "DFLOAT(IDINT(X))"),
          Map.entry("NINT", "IFIX(X+.5)"));

  private UndefinedNames() {}

  /** Returns the explanation for a name, when nothing is known of how it is used. */
  public static String explain(String name) {
    return aboutKnownName(name).orElse("NO SUBPROGRAM " + name + " WAS LOADED");
  }

  /**
   * Returns the explanation for a name that these units use.
   *
   * @param howToAdd a sentence that says how a subprogram is added to a program on this system
   */
  public static String explain(String name, List<ProgramUnit> units, String howToAdd) {
    boolean mayBeArray =
        units.stream()
            .flatMap(unit -> unit.calls.stream())
            .anyMatch(site -> !site.byCallStatement() && site.call().procedure().name.equals(name));
    return aboutKnownName(name)
        .orElse(
            explain(name)
                + ". "
                + (mayBeArray ? "IF IT IS AN ARRAY, IT NEEDS A DIMENSION. " : "")
                + howToAdd);
  }

  private static Optional<String> aboutKnownName(String name) {
    if (ADDED_BY_CMS.contains(name)) {
      return Optional.of(name + " IS ONE OF THE ROUTINES THAT CMS ADDED, WHICH ARE LEFT OUT HERE");
    }
    if (ERROR_HANDLING.contains(name)) {
      return Optional.of(
          name
              + " IS PART OF IBM'S EXTENDED ERROR HANDLING, WHICH IS LEFT OUT HERE. REMOVE THE CALL: A RUN GOES ON AFTER AN OVERFLOW OR UNDERFLOW WITHOUT IT");
    }
    return Optional.ofNullable(LATER_NAMES.get(name))
        .map(earlier -> name + " IS NOT IN FORTRAN IV. WRITE " + earlier);
  }
}
