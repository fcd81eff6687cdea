package ll2741.fortran.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lays out one unit's storage: first COMMON, in order and with no gaps, and then the variables that
 * EQUIVALENCE joins.
 */
final class Allocation {
  /** A variable, a whole array, or an array element with constant subscripts. */
  record Element(Symbol symbol, List<Integer> subscripts) {}

  /** A variable that EQUIVALENCE joins to another, and how many bytes after that one it starts. */
  private record Link(Symbol other, long distance) {}

  private final ProgramUnit unit;
  private final Map<Symbol, String> common = new LinkedHashMap<>();
  private final List<List<Element>> equivalences = new ArrayList<>();
  private final List<Runnable> deferred = new ArrayList<>();
  private final Map<Symbol, List<Link>> links = new HashMap<>();
  private final Set<String> conflicts = new LinkedHashSet<>();
  private final Set<String> commonConflicts = new LinkedHashSet<>();

  Allocation(ProgramUnit unit) {
    this.unit = unit;
  }

  /**
   * Adds a variable to a COMMON block, and returns false if it is in COMMON already. Blank COMMON
   * has an empty name.
   */
  boolean addToCommon(String block, Symbol symbol) {
    return common.putIfAbsent(symbol, block) == null;
  }

  boolean isInCommon(Symbol symbol) {
    return common.containsKey(symbol);
  }

  boolean hasCommon() {
    return !common.isEmpty();
  }

  /** Records that these elements share an address. */
  void equate(List<Element> elements) {
    elements.forEach(each -> each.symbol().assigned = true);
    equivalences.add(elements);
  }

  /** Registers work to run at the end of the unit, when every type and bound is known. */
  void defer(Runnable work) {
    deferred.add(work);
  }

  /** Gives every variable its block and offset, and then runs the deferred work. */
  void finish() {
    checkBounds();
    linkEquivalences();
    Map<String, Symbol.Block> blocks = new HashMap<>();
    common.forEach(
        (symbol, name) -> {
          Symbol.Block block = blocks.computeIfAbsent(name, Symbol.Block::new);
          put(symbol, block, block.size);
        });
    for (Symbol symbol : common.keySet()) {
      placeLinked(symbol);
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
    deferred.forEach(Runnable::run);
  }

  private void checkBounds() {
    List<String> faulty = new ArrayList<>();
    for (Symbol array : unit.symbols) {
      for (Expression bound : array.bounds) {
        if (bound instanceof Expression.Reference reference
            && !(array.dummy
                && reference.type().isInteger()
                && !reference.symbol().isArray()
                && (reference.symbol().dummy || isInCommon(reference.symbol())))) {
          faulty.add(array.name);
          array.bounds =
              array.constantBounds().stream().<Expression>map(Expression.Constant::of).toList();
        }
      }
    }
    unit.report(
        CompilerMessage.DUMMY_DIMENSION,
        faulty,
        "A DIMENSION MAY BE A VARIABLE ONLY IF BOTH IT AND THE ARRAY ARE ARGUMENTS");
  }

  private void linkEquivalences() {
    List<String> faulty = new ArrayList<>();
    for (List<Element> elements : equivalences) {
      Element first = null;
      for (Element each : elements) {
        Symbol symbol = each.symbol();
        if (offset(each) >= symbol.size()) {
          // The subscript is reported, but it still gives an address, and that is used.
          faulty.add(symbol.name);
        }
        if (symbol.dummy
            || offset(each) < 0
            || (!symbol.isArray() && !each.subscripts().isEmpty())) {
          faulty.add(symbol.name);
        } else if (first == null) {
          first = each;
        } else {
          long distance = offset(first) - offset(each);
          links
              .computeIfAbsent(first.symbol(), key -> new ArrayList<>())
              .add(new Link(symbol, distance));
          links
              .computeIfAbsent(symbol, key -> new ArrayList<>())
              .add(new Link(first.symbol(), -distance));
        }
      }
    }
    unit.report(
        CompilerMessage.EQUIVALENCE_DEFINITION,
        faulty,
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
    List<Symbol> group = placeLinked(symbol);
    long lowest = group.stream().mapToLong(each -> each.offset).min().orElse(0);
    group.forEach(each -> put(each, block, each.offset - lowest));
  }

  /** Places every variable that EQUIVALENCE joins to {@code start}, and returns them with it. */
  private List<Symbol> placeLinked(Symbol start) {
    Symbol.Block block = requireNonNull(start.block);
    List<Symbol> group = new ArrayList<>(List.of(start));
    for (int i = 0; i < group.size(); i++) {
      Symbol placed = group.get(i);
      for (Link link : links.getOrDefault(placed, List.of())) {
        Symbol other = link.other();
        long offset = placed.offset + link.distance();
        if (other.block == null && (offset >= 0 || block.common == null)) {
          put(other, block, offset);
          group.add(other);
        } else if (!block.equals(other.block) || other.offset != offset) {
          (isInCommon(start) && isInCommon(other) ? commonConflicts : conflicts).add(other.name);
        }
      }
      links.remove(placed);
    }
    return group;
  }
}
