package ll2741.cms;

import java.util.ArrayDeque;
import java.util.Deque;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;
import ll2741.store.MemoryBudget;

/** CMS's side of the terminal: line editing, stacked lines, and what follows attention. */
public final class Console {
  /** The longest line that CMS reads, stacks or builds. */
  public static final int MAX_LINE = Tokens.MAX_LINE;

  private static final int MAX_STACK = 1000;

  /** Thrown by KX, to end the running command. */
  static final class Killed extends Halt {
    private static final long serialVersionUID = 1;

    Killed() {
      super("KX");
    }
  }

  /**
   * A line that is waiting to be read.
   *
   * @param keyed whether it came from the user, and not from an EXEC
   * @param reserved the bytes of memory that are reserved for it
   */
  private record Stacked(String line, boolean keyed, long reserved) {}

  private final VirtualMachine machine;
  private final LineEditing editing = new LineEditing();
  private final Deque<Stacked> stack = new ArrayDeque<>();
  private final MemoryBudget.Reservation stackMemory;
  private boolean typingKilled;
  private boolean lastWasKeyed;

  Console(VirtualMachine machine, MemoryBudget memory) {
    this.machine = machine;
    stackMemory = memory.newReservation();
  }

  /** Types a line that the user must see, even if KT is in force. */
  void warn(String line) {
    while (true) {
      try {
        machine.write(line);
        return;
      } catch (Attention e) {
        handleAttention();
      }
    }
  }

  /** Types a line, unless KT is in force. */
  public void type(String line) {
    type(line, true);
  }

  void typeWithoutReturn(String text) {
    type(text, false);
  }

  private void type(String line, boolean thenReturn) {
    poll();
    while (!typingKilled) {
      try {
        if (thenReturn) {
          machine.write(line);
        } else {
          machine.writeWithoutReturn(line);
        }
        return;
      } catch (Attention e) {
        handleAttention();
      }
    }
  }

  /** Returns the next logical line, from the stack if it has one. */
  String read() {
    poll();
    while (stack.isEmpty()) {
      // Reading from the terminal ends KT, so that the user sees the response.
      typingKilled = false;
      try {
        for (String line : editing.logicalLines(machine.read())) {
          stack.add(new Stacked(line, true, 0));
        }
      } catch (Attention e) {
        handleAttention();
      }
    }
    Stacked next = stack.remove();
    stackMemory.grow(-next.reserved());
    lastWasKeyed = next.keyed();
    return next.line();
  }

  /** Returns true if the line that was last read came from the user, and not from an EXEC. */
  boolean lastWasKeyed() {
    return lastWasKeyed;
  }

  /** Returns true if a line that an EXEC stacked is still waiting. */
  boolean holdsExecLines() {
    for (Stacked each : stack) {
      if (!each.keyed()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Checks for attention. Work that neither reads nor types must call this, so that the user can
   * interrupt it.
   */
  public void poll() {
    try {
      machine.poll();
    } catch (Attention e) {
      handleAttention();
    }
    typingKilled |= machine.takeKillTyping();
  }

  private void handleAttention() {
    for (String line : editing.logicalLines(readIgnoringAttention())) {
      switch (Repertoire.upper(line.strip())) {
        case "KT" -> typingKilled = true;
        case "RT" -> typingKilled = false;
        case "KX" -> throw new Killed();
        case "" -> {}
        default -> {
          if (!stack(line, false, true)) {
            warn("THE CONSOLE STACK IS FULL");
          }
        }
      }
    }
  }

  private String readIgnoringAttention() {
    while (true) {
      try {
        return machine.read();
      } catch (Attention e) {
        // CMS is already handling an attention, so another changes nothing.
      }
    }
  }

  /** Stacks a line to be read first or last, and returns false if there is no room. */
  boolean stack(String line, boolean first) {
    return stack(line, first, false);
  }

  private boolean stack(String line, boolean first, boolean keyed) {
    Stacked entry = new Stacked(line, keyed, MemoryBudget.sizeOf(line));
    return stack.size() < MAX_STACK
        && stackMemory.grow(entry.reserved())
        && (first ? stack.offerFirst(entry) : stack.offerLast(entry));
  }

  /** Discards the stacked lines, and releases their memory. */
  void discardStack() {
    stack.clear();
    stackMemory.close();
  }

  void resumeTyping() {
    typingKilled = false;
  }

  LineEditing editing() {
    return editing;
  }
}
