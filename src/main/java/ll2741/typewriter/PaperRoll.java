package ll2741.typewriter;

/** A ring buffer of the finished lines. Lines keep their numbers when the oldest are dropped. */
final class PaperRoll {
  /** A memory limit. Only lines dense with overstrikes reach it before the limit on lines. */
  private static final long MAX_BYTES = 160_000_000;

  private static final int LINE_OVERHEAD_BYTES = 24;

  private final int maxLines;
  private byte[][] ring = new byte[256][];
  private long first;
  private long end;
  private long bytes;

  PaperRoll(int maxLines) {
    this.maxLines = maxLines;
  }

  long first() {
    return first;
  }

  /** Returns one more than the number of the newest line. */
  long end() {
    return end;
  }

  void add(byte[] line) {
    while (end - first >= maxLines || bytes > MAX_BYTES) {
      freeSlot(first++);
    }
    if (end - first == ring.length) {
      byte[][] larger = new byte[ring.length * 2][];
      for (long number = first; number < end; number++) {
        larger[(int) (number % larger.length)] = get(number);
      }
      ring = larger;
    }
    ring[slot(end++)] = line;
    bytes += line.length + LINE_OVERHEAD_BYTES;
  }

  byte[] get(long number) {
    return number >= first && number < end ? ring[slot(number)] : Line.EMPTY;
  }

  /** Removes the line of this number, and all later ones. */
  void rewind(long number) {
    while (end > Math.max(number, first)) {
      freeSlot(--end);
    }
  }

  void tearOff() {
    ring = new byte[256][];
    first = end;
    bytes = 0;
  }

  private void freeSlot(long number) {
    bytes -= ring[slot(number)].length + LINE_OVERHEAD_BYTES;
    ring[slot(number)] = Line.EMPTY;
  }

  private int slot(long number) {
    return (int) (number & (ring.length - 1));
  }
}
