package ll2741.fortran.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays out one unit's storage: COMMON in order with no gaps, then whatever EQUIVALENCE joins. */
final class Allocation {
  /** A variable or an array, or with constant subscripts an element of one. */
  record Element(Symbol symbol, List<Integer> subscripts) {}

  /** Two variables, and how far the second starts after the first. */
  private record Tie(Symbol other, long distance) {}

  private final ProgramUnit unit;
  private final Map<Symbol, String> common = new LinkedHashMap<>();
  private final List<List<Element>> equivalences = new ArrayList<>();
  private final List<Runnable> afterwards = new ArrayList<>();
  private final Map<Symbol, List<Tie>> ties = new HashMap<>();
  private final Set<String> conflicts = new LinkedHashSet<>();
  private final Set<String> commonConflicts = new LinkedHashSet<>();

  Allocation(ProgramUnit unit) {
    this.unit = unit;
  }

  /** False if it is in COMMON already. Blank COMMON has an empty name. */
  boolean addToCommon(String block, Symbol symbol) {
    return common.putIfAbsent(symbol, block) == null;
  }

  boolean isInCommon(Symbol symbol) {
    return common.containsKey(symbol);
  }

  boolean hasCommon() {
    return !common.isEmpty();
  }

  void equate(List<Element> elements) {
    elements.forEach(each -> each.symbol().assigned = true);
    equivalences.add(elements);
  }

  /** Names work that must wait until every type and bound is known. */
  void afterwards(Runnable work) {
    afterwards.add(work);
  }

  void finish() {
    checkBounds();
    tie();
    Map<String, Symbol.Block> blocks = new HashMap<>();
    common.forEach(
        (symbol, name) -> {
          Symbol.Block block = blocks.computeIfAbsent(name, Symbol.Block::new);
          put(symbol, block, block.size);
        });
    for (Symbol symbol : common.keySet()) {
      spread(symbol);
    }
    for (Symbol symbol : unit.symbols) {
      boolean stored =
          symbol.role == Symbol.Role.VARIABLE
              || (symbol.dummy && symbol.role == Symbol.Role.UNKNOWN);
      if (symbol.block == null && stored && !symbol.isIndirect()) {
        allocate(symbol);
      }
    }
    unit.report(
        CompilerMessage.EQUIVALENCE_ALLOCATION,
        conflicts,
        "EQUIVALENCE PUTS THESE IN TWO PLACES AT ONCE, OR BEFORE THE START OF COMMON");
    unit.report(
        CompilerMessage.COMMON_BLOCK,
        commonConflicts,
        "COMMON GIVES EACH NAME ITS OWN PLACE, SO EQUIVALENCE CANNOT JOIN TWO OF THEM");
    afterwards.forEach(Runnable::run);
  }

  private void checkBounds() {
    List<String> wrong = new ArrayList<>();
    for (Symbol array : unit.symbols) {
      for (Expression bound : array.bounds) {
        if (bound instanceof Expression.Reference reference
            && !(array.dummy
                && reference.type().isInteger()
                && !reference.symbol().isArray()
                && (reference.symbol().dummy || isInCommon(reference.symbol())))) {
          wrong.add(array.name);
          array.bounds =
              array.constantBounds().stream().<Expression>map(Expression.Constant::of).toList();
        }
      }
    }
    unit.report(
        CompilerMessage.DUMMY_DIMENSION,
        wrong,
        "A DIMENSION MAY BE A VARIABLE ONLY IF BOTH IT AND THE ARRAY ARE ARGUMENTS");
  }

  private void tie() {
    List<String> wrong = new ArrayList<>();
    for (List<Element> elements : equivalences) {
      Element first = null;
      for (Element each : elements) {
        Symbol symbol = each.symbol();
        if (offset(each) >= symbol.size()) {
          // It still names a place, which is used.
          wrong.add(symbol.name);
        }
        if (symbol.dummy
            || offset(each) < 0
            || (!symbol.isArray() && !each.subscripts().isEmpty())) {
          wrong.add(symbol.name);
        } else if (first == null) {
          first = each;
        } else {
          long distance = offset(first) - offset(each);
          ties.computeIfAbsent(first.symbol(), key -> new ArrayList<>())
              .add(new Tie(symbol, distance));
          ties.computeIfAbsent(symbol, key -> new ArrayList<>())
              .add(new Tie(first.symbol(), -distance));
        }
      }
    }
    unit.report(
        CompilerMessage.EQUIVALENCE_DEFINITION,
        wrong,
        "IN EQUIVALENCE, THESE HAVE SUBSCRIPTS THAT DO NOT FIT THEIR DIMENSIONS");
  }

  private static long offset(Element element) {
    return element.symbol().offsetOf(element.subscripts());
  }

  private static void put(Symbol symbol, Symbol.Block block, long offset) {
    symbol.block = block;
    symbol.offset = offset;
    block.size = Math.max(block.size, offset + symbol.size());
  }

  private void allocate(Symbol symbol) {
    Symbol.Block block = new Symbol.Block(null);
    put(symbol, block, 0);
    List<Symbol> group = spread(symbol);
    long lowest = group.stream().mapToLong(each -> each.offset).min().orElse(0);
    group.forEach(each -> put(each, block, each.offset - lowest));
  }

  /** Places everything that is tied to a variable, and gives it and them. */
  private List<Symbol> spread(Symbol start) {
    Symbol.Block block = requireNonNull(start.block);
    List<Symbol> group = new ArrayList<>(List.of(start));
    for (int i = 0; i < group.size(); i++) {
      Symbol placed = group.get(i);
      for (Tie tie : ties.getOrDefault(placed, List.of())) {
        Symbol other = tie.other();
        long offset = placed.offset + tie.distance();
        if (other.block == null && (offset >= 0 || block.common == null)) {
          put(other, block, offset);
          group.add(other);
        } else if (!block.equals(other.block) || other.offset != offset) {
          (isInCommon(start) && isInCommon(other) ? commonConflicts : conflicts).add(other.name);
        }
      }
      ties.remove(placed);
    }
    return group;
  }
}
