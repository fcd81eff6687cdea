package ll2741.fortran.syntax;

import java.util.List;
import ll2741.fortran.s360.Type;
import org.jspecify.annotations.Nullable;

/** A name in one program unit, or an unnamed temporary that the compiler has made. */
public final class Symbol {
  /** What a name has been used or declared as so far. */
  public enum Role {
    UNKNOWN,
    VARIABLE,
    PROCEDURE,
    STATEMENT_FUNCTION,
    NAMELIST
  }

  /** Storage that is laid out as one piece. {@code common} is its name, if it is a COMMON block. */
  public static final class Block {
    public final @Nullable String common;
    long size;

    Block(@Nullable String common) {
      this.common = common;
    }

    public long size() {
      return size;
    }
  }

  public final String name;
  Type type;
  Role role = Role.UNKNOWN;
  List<Expression> bounds = List.of();
  boolean hasDeclaredType;
  boolean external;
  boolean dummy;
  boolean byLocation;
  boolean inNamelist;

  /** True once it has been used in an expression, after which its type cannot change. */
  boolean used;

  boolean assigned;
  @Nullable Block block;
  long offset;

  Symbol(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  public Type type() {
    return type;
  }

  public Role role() {
    return role;
  }

  /** Returns the bound of each dimension: an integer constant or, for a dummy, a variable. */
  public List<Expression> bounds() {
    return bounds;
  }

  public boolean isArray() {
    return !bounds.isEmpty();
  }

  public boolean isDummy() {
    return dummy;
  }

  /** Returns true if it is a dummy that is passed by reference. Any other is copied in and out. */
  public boolean isIndirect() {
    return dummy && (isArray() || byLocation || role == Role.PROCEDURE);
  }

  /** Returns the block that holds it, or null if it has no storage in this unit. */
  public @Nullable Block block() {
    return block;
  }

  public long offset() {
    return offset;
  }

  /** Returns the bounds, with 1 for each that is a variable. */
  public List<Integer> constantBounds() {
    return bounds.stream()
        .map(each -> each instanceof Expression.Constant bound ? (int) bound.value() : 1)
        .toList();
  }

  /** Returns its size in bytes, limited to {@link Integer#MAX_VALUE}. */
  public long size() {
    long size = type.length;
    for (int bound : constantBounds()) {
      size = Math.min(size * bound, Integer.MAX_VALUE);
    }
    return size;
  }

  /**
   * Returns the offset in bytes of an element, or -1 if the number of subscripts is wrong. A single
   * subscript counts through all the dimensions.
   */
  long offsetOf(List<Integer> subscripts) {
    List<Integer> limits = constantBounds();
    if (subscripts.size() > 1 && subscripts.size() != limits.size()) {
      return -1;
    }
    long bytes = 0;
    long stride = type.length;
    for (int i = 0; i < subscripts.size(); i++) {
      bytes = Math.min(bytes + (subscripts.get(i) - 1L) * stride, Integer.MAX_VALUE);
      stride = Math.min(stride * (i < limits.size() ? limits.get(i) : 1), Integer.MAX_VALUE);
    }
    return bytes;
  }
}
