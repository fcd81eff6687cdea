package ll2741.fortran.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ll2741.fortran.s360.Type;
import org.jspecify.annotations.Nullable;

/** The symbol table of the unit being parsed, and the uses of its labels. */
final class Scope {
  final ProgramUnit unit;
  final Map<Symbol, Expression.StatementFunction> statementFunctions = new HashMap<>();

  /** The statement functions whose definitions did not compile. */
  final Set<Symbol> faultyFunctions = new HashSet<>();

  /** The dummy arguments of the statement function being parsed, which hide other names. */
  final Map<String, Symbol> functionDummies = new HashMap<>();

  /** Each label that is jumped to, and the first place that does so. */
  final Map<Integer, LabelUse> jumps = new LinkedHashMap<>();

  final Map<Integer, LabelUse> formatUses = new LinkedHashMap<>();
  final Set<Integer> usedLabels = new LinkedHashSet<>();

  /** Where a label is used. */
  record LabelUse(SourceStatement statement, int position) {}

  private final Map<String, Symbol> names = new HashMap<>();
  private final Map<Character, Type> implicit = new HashMap<>();

  Scope(ProgramUnit unit) {
    this.unit = unit;
  }

  @Nullable Symbol find(String name) {
    return functionDummies.getOrDefault(name, names.get(name));
  }

  /** Returns the symbol of a name, and adds it with its implicit type if it is new. */
  Symbol symbol(String name) {
    Symbol symbol = find(name);
    if (symbol == null) {
      symbol = new Symbol(name, implicitType(name));
      names.put(name, symbol);
      unit.symbols.add(symbol);
    }
    return symbol;
  }

  Type implicitType(String name) {
    char first = name.charAt(0);
    return implicit.getOrDefault(first, first >= 'I' && first <= 'N' ? Type.INTEGER4 : Type.REAL4);
  }

  void setImplicit(char letter, Type type, Cursor cursor) {
    Type earlier = implicit.get(letter);
    if (earlier == type) {
      return;
    }
    if (earlier != null) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ID_CONFLICT, "IMPLICIT HAS MADE " + letter + " " + earlier + " ALREADY");
    }
    if (unit.symbols.stream().anyMatch(each -> each.used)) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ORDER, "IMPLICIT MUST COME BEFORE THE OTHER STATEMENTS");
    }
    implicit.put(letter, type);
    names.values().stream()
        .filter(each -> !each.hasDeclaredType)
        .forEach(each -> each.type = implicitType(each.name));
  }

  /** Parses a name that must be a variable or an array. */
  Symbol variable(Cursor cursor) {
    return requireRole(Symbol.Role.VARIABLE, symbol(cursor.name()), cursor);
  }

  /** Gives a symbol a role and returns it. Throws if it has a different role already. */
  static Symbol requireRole(Symbol.Role role, Symbol symbol, Cursor cursor) {
    if (symbol.role != Symbol.Role.UNKNOWN && symbol.role != role) {
      throw cursor.errorAtPrevious(
          CompilerMessage.ID_CONFLICT,
          symbol.name
              + " IS "
              + describe(symbol.role)
              + ", SO IT CANNOT ALSO BE "
              + describe(role));
    }
    symbol.role = role;
    return symbol;
  }

  private static String describe(Symbol.Role role) {
    return role == Symbol.Role.PROCEDURE
        ? "A FUNCTION OR SUBROUTINE"
        : "A " + role.name().replace('_', ' ');
  }

  /** Adds an unnamed variable, or an array if there is more than one element. */
  Symbol temporary(Type type, int elements) {
    Symbol place = new Symbol("", type);
    place.role = Symbol.Role.VARIABLE;
    place.bounds = elements == 1 ? List.of() : List.of(Expression.Constant.of(elements));
    unit.symbols.add(place);
    return place;
  }

  /** Returns a call of a subprogram, and records it for the checks that compare units. */
  Expression.Call call(Symbol procedure, List<Expression> arguments, boolean byCallStatement) {
    Expression.Call call = new Expression.Call(procedure.type, procedure, arguments);
    unit.calls.add(new ProgramUnit.CallSite(unit.source.size(), call, byCallStatement));
    return call;
  }

  /** Parses the label of a statement to go to, and records the use. */
  int jumpLabel(Cursor cursor) {
    return parseLabel(jumps, cursor);
  }

  int formatLabel(Cursor cursor) {
    return parseLabel(formatUses, cursor);
  }

  private int parseLabel(Map<Integer, LabelUse> uses, Cursor cursor) {
    int label = cursor.label();
    usedLabels.add(label);
    uses.putIfAbsent(label, new LabelUse(cursor.statement, cursor.mark() - 1));
    return label;
  }
}
