package ll2741.fortran.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.Symbol;

/** Gives every block of storage its address. Blank COMMON goes last, and runs to the end. */
final class Layout {
  /** Nothing lies at the first addresses, so that a stray read there finds zeros. */
  private static final int ORIGIN = 256;

  private static final int SLACK = 4096;

  private record Extent(long address, long size) {}

  private final Map<Symbol.Block, Extent> extents = new HashMap<>();
  private final Map<String, Extent> commons = new LinkedHashMap<>();
  private long end = ORIGIN;

  Layout(List<ProgramUnit> units) {
    List<Symbol.Block> blocks =
        units.stream()
            .flatMap(unit -> unit.symbols.stream())
            .map(Symbol::block)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    Map<String, Long> sizes = new LinkedHashMap<>();
    for (Symbol.Block block : blocks) {
      if (block.common == null) {
        extents.put(block, allocate(block.size()));
      } else {
        sizes.merge(block.common, block.size(), Math::max);
      }
    }
    Long blank = sizes.remove("");
    sizes.forEach((name, size) -> commons.put(name, allocate(size)));
    if (blank != null) {
      commons.put("", allocate(blank));
    }
    blocks.stream()
        .filter(block -> block.common != null)
        .forEach(block -> extents.put(block, requireNonNull(commons.get(block.common))));
  }

  private Extent allocate(long size) {
    Extent extent = new Extent(end, size);
    end += (size + 7) & -8;
    return extent;
  }

  /** Returns the bytes that the program's variables take. */
  long needed() {
    return end - ORIGIN;
  }

  /** Returns the size of storage that a run needs, with some spare bytes at each end. */
  int size() {
    return (int) end + SLACK;
  }

  /** Returns a new place for a symbol. A dummy that has no storage gets its address at a call. */
  Place place(Symbol symbol) {
    Place place = new Place(symbol);
    Symbol.Block block = symbol.block();
    if (block != null) {
      Extent extent = requireNonNull(extents.get(block));
      place.address = (int) (extent.address() + symbol.offset());
      place.low = (int) extent.address();
      place.high = "".equals(block.common) ? size() : (int) (extent.address() + extent.size());
    }
    return place;
  }

  /** Returns a line of the load map for each COMMON block. */
  List<String> map() {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, Extent> common : commons.entrySet()) {
      String name = common.getKey().isEmpty() ? "BLANK" : common.getKey();
      lines.add("%-8s COMMON, %s BYTES".formatted(name, common.getValue().size()));
    }
    return lines;
  }
}
