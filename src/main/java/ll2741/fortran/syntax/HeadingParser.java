package ll2741.fortran.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.ProgramUnit.Kind;
import org.jspecify.annotations.Nullable;

/** Parses the headings of one unit: PROGRAM, SUBROUTINE, FUNCTION, BLOCK DATA and ENTRY. */
final class HeadingParser {
  private final ProgramUnit unit;
  private final Scope scope;
  private final Allocation allocation;
  private final Set<String> entryNames = new HashSet<>();

  HeadingParser(Scope scope, Allocation allocation) {
    unit = scope.unit;
    this.scope = scope;
    this.allocation = allocation;
  }

  /** Parses a heading and returns true, or returns false if the statement is not one. */
  boolean parse(Cursor cursor) {
    if (cursor.accept("ENTRY")) {
      if (unit.kind != Kind.FUNCTION && unit.kind != Kind.SUBROUTINE) {
        throw cursor.errorAtPrevious(
            CompilerMessage.ILLEGAL_STATEMENT, "ENTRY BELONGS IN A SUBROUTINE OR FUNCTION");
      }
      entry(cursor, cursor.name(), null);
      return true;
    }
    int start = cursor.mark();
    boolean first = unit.source.size() == 1;
    Type type = first ? DeclarationParser.type(cursor) : null;
    Kind kind = cursor.accept("FUNCTION") ? Kind.FUNCTION : type == null ? otherKind(cursor) : null;
    if (kind == null) {
      cursor.reset(start);
      return false;
    }
    if (!first) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ORDER, "THIS STARTS A NEW PROGRAM UNIT, SO AN END MUST COME BEFORE IT");
    }
    unit.kind = kind;
    if (kind == Kind.FUNCTION || kind == Kind.SUBROUTINE) {
      unit.name = cursor.name();
      entry(cursor, unit.name, type == null ? null : DeclarationParser.length(cursor, type));
    } else {
      // The name of a main program or BLOCK DATA, and the files of a CDC one, mean nothing here.
      unit.name = kind == Kind.MAIN ? unit.name : "BLK DATA";
      cursor.reset(cursor.text.length());
    }
    return true;
  }

  private static @Nullable Kind otherKind(Cursor cursor) {
    if (cursor.accept("SUBROUTINE")) {
      return Kind.SUBROUTINE;
    }
    return cursor.accept("BLOCKDATA")
        ? Kind.BLOCK_DATA
        : cursor.accept("PROGRAM") ? Kind.MAIN : null;
  }

  private void entry(Cursor cursor, String name, @Nullable Type type) {
    if (!entryNames.add(name)) {
      throw cursor.errorAtPrevious(CompilerMessage.ID_CONFLICT, name + " IS AN ENTRY ALREADY");
    }
    Symbol result =
        unit.kind == Kind.FUNCTION
            ? Scope.requireRole(Symbol.Role.VARIABLE, scope.symbol(name), cursor)
            : null;
    if (result != null && (result.dummy || result.isArray())) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ID_CONFLICT, name + " IS AN ARGUMENT OR AN ARRAY ALREADY");
    }
    if (result != null && type != null) {
      result.type = type;
      result.hasDeclaredType = true;
    }
    List<Symbol> dummies = new ArrayList<>();
    unit.entries.add(new ProgramUnit.Entry(name, dummies, result, unit.steps.size()));
    if (cursor.accept('(') && !cursor.accept(')')) {
      do {
        if (!cursor.accept('*')) {
          dummies.add(dummy(cursor, dummies));
        }
      } while (cursor.accept(','));
      cursor.expect(')');
    }
  }

  private Symbol dummy(Cursor cursor, List<Symbol> earlier) {
    boolean byLocation = cursor.accept('/');
    Symbol dummy = scope.symbol(cursor.name());
    if ((unit.kind == Kind.FUNCTION && entryNames.contains(dummy.name))
        || dummy.inNamelist
        || earlier.contains(dummy)
        || allocation.isInCommon(dummy)
        || dummy.role == Symbol.Role.STATEMENT_FUNCTION
        || dummy.role == Symbol.Role.NAMELIST) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ID_CONFLICT,
          dummy.name + " IS IN USE ALREADY, SO IT CANNOT BE THIS ARGUMENT");
    }
    if (byLocation) {
      cursor.expect('/');
    }
    dummy.dummy = true;
    dummy.byLocation |= byLocation;
    return dummy;
  }
}
