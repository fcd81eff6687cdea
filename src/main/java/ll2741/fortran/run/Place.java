package ll2741.fortran.run;

import java.util.List;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.syntax.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Where a variable or array lies, and the bounds of the storage that it is part of. A dummy's place
 * is set at each call. A program may read anywhere in its storage, as on a 360, and old ones do. It
 * may write only within those bounds.
 */
final class Place {
  final String name;

  /** The bytes between elements in each dimension, followed by the size of the whole. */
  final int[] strides;

  int address;
  int low;
  int high;

  /** Set if the argument that this stands for is a procedure. */
  @Nullable Procedure procedure;

  /** Makes a place that has no storage yet. */
  Place(Symbol symbol) {
    // The compiler's own variables, which have no names, hold arguments that are expressions.
    name = symbol.name.isEmpty() ? "ITS ARGUMENT" : symbol.name;
    List<Integer> bounds = symbol.constantBounds();
    strides = new int[bounds.size() + 1];
    strides[0] = symbol.type().length;
    for (int i = 0; i < bounds.size(); i++) {
      setBound(i, bounds.get(i));
    }
  }

  /** Sets the number of elements in a dimension. The dimensions before it must have been set. */
  void setBound(int dimension, int bound) {
    long stride = (long) strides[dimension] * bound;
    strides[dimension + 1] = (int) Math.max(0, Math.min(Integer.MAX_VALUE, stride));
  }

  int size() {
    return strides[strides.length - 1];
  }

  /** Makes this stand for an address in another place, with that place's bounds. */
  void pointInto(Place other, int at) {
    address = at;
    low = other.low;
    high = other.high;
    procedure = other.procedure;
  }

  /** Returns the address if so many bytes may be stored there, and otherwise ends the run. */
  int writable(int at, int length) {
    if (at < low || at > high - length) {
      throw outside();
    }
    return at;
  }

  private Fault outside() {
    return Fault.interruption(
        high == 0
            ? name + " IS AN ARGUMENT THAT THIS CALL DID NOT GIVE AS A VARIABLE"
            : "THIS WOULD STORE OUTSIDE " + name + ". CHECK ITS SUBSCRIPTS, DIMENSIONS AND TYPE");
  }

  /** Called by generated code, for a dummy that is used as a routine. */
  Procedure requireProcedure() {
    if (procedure == null) {
      throw Fault.interruption(
          name
              + " IS USED AS A ROUTINE, BUT WAS NOT GIVEN ONE."
              + " IT NEEDS A DIMENSION HERE, OR EXTERNAL IN THE CALLER");
    }
    return procedure;
  }
}
