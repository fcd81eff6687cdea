package ll2741.cms.edit;

import java.io.IOException;
import java.util.Optional;
import ll2741.code.KeptLines;
import ll2741.code.ShownLine;
import ll2741.code.TextFile;
import ll2741.store.NewTextFile;

/**
 * The file in the editor, and the line pointer. A line stays exactly as it was read until it is
 * replaced. The pointer is 0 at the top, and one more than the last line at the end of the file.
 */
final class EditBuffer {
  private static final int MAX_LINES = 1_000_000;

  private final KeptLines lines;
  private int pointer;
  private boolean changed;

  /** The {@code capacity} is in characters, line ends included. */
  EditBuffer(long capacity, KeptLines.Memory memory) {
    lines = new KeptLines(MAX_LINES, capacity, memory);
  }

  /** Reads a file, and returns a warning if some of its characters cannot be shown as they are. */
  Optional<String> load(TextFile file) throws IOException {
    return lines.load(file);
  }

  void writeTo(NewTextFile file) throws IOException {
    lines.writeTo(file::add);
    file.commit();
    changed = false;
  }

  boolean isEmpty() {
    return lines.size() == 0;
  }

  boolean changed() {
    return changed;
  }

  boolean atTop() {
    return pointer == 0;
  }

  boolean atEnd() {
    return pointer > lines.size();
  }

  /** Moves the pointer down, or up if {@code count} is negative. It stops at the top or the end. */
  void move(long count) {
    pointer = (int) Math.max(0, Math.min(lines.size() + 1, pointer + count));
  }

  void top() {
    pointer = 0;
  }

  void bottom() {
    pointer = lines.size();
  }

  String current() {
    return shown().text();
  }

  ShownLine shown() {
    return ShownLine.of(lines.get(pointer - 1));
  }

  /** Adds a line after the current one, and moves to it. Returns false if there is no room. */
  boolean insert(String line) {
    int index = Math.min(pointer, lines.size());
    if (!lines.add(index, line)) {
      return false;
    }
    pointer = index + 1;
    changed = true;
    return true;
  }

  /** Replaces the current line. Returns false if there is no room. */
  boolean replace(String line) {
    boolean fitted = lines.set(pointer - 1, line);
    changed |= fitted;
    return fitted;
  }

  /** Removes lines from the current one on, and goes to the line after them. */
  void delete(int count) {
    int end = (int) Math.min(lines.size(), pointer - 1L + count);
    changed |= end >= pointer;
    lines.remove(pointer - 1, end);
  }

  /** Returns true if a new line has caused a conversion to UTF-8 since the last call. */
  boolean takeRecoded() {
    return lines.takeRecoded();
  }
}
