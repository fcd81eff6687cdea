package ll2741.fortran.run;

import java.util.HashMap;
import java.util.Map;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.syntax.LibraryFunction;
import ll2741.fortran.syntax.UndefinedNames;

/** Finds the procedure of a name: one that was loaded, or else the library's. */
final class Linkage {
  final Library library;

  private final Services services;
  private final Map<String, Lazy<Procedure>> loaded = new HashMap<>();

  Linkage(Machine machine) {
    library = new Library(machine);
    services = new Services(machine);
  }

  static boolean isInLibrary(String name) {
    return LibraryFunction.named(name).isPresent() || Services.NAMES.contains(name);
  }

  boolean isLoaded(String name) {
    return loaded.containsKey(name);
  }

  /** The first procedure of a name is the one that counts. */
  void define(String name, Lazy<Procedure> procedure) {
    loaded.putIfAbsent(name, procedure);
  }

  Procedure procedure(String name) {
    Lazy<Procedure> own = loaded.get(name);
    if (own != null) {
      return own.get();
    }
    if (Services.NAMES.contains(name)) {
      return arguments -> services.call(name, arguments);
    }
    return LibraryFunction.named(name).map(library::procedure).orElseGet(() -> undefined(name));
  }

  private static Procedure undefined(String name) {
    return arguments -> {
      throw Fault.interruption(UndefinedNames.explain(name));
    };
  }
}
