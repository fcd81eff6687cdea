package ll2741.cms;

import ll2741.store.MemoryBudget;
import ll2741.store.MemoryPool;

/**
 * What CMS runs on. Lines are in characters of the {@link Repertoire}. Any method may throw {@link
 * Halt}.
 */
public interface VirtualMachine {
  /** Waits for a line, exactly as it was keyed. */
  String read() throws Attention;

  /** Types a line. If attention comes first, the line has not been typed. */
  void write(String line) throws Attention;

  /**
   * As {@link #write}, but leaves the carrier after the text, where the next line will be keyed.
   */
  default void writeWithoutReturn(String text) throws Attention {
    write(text);
  }

  /** Returns how many bytes a program may have. */
  default long storage() {
    return 16 << 20;
  }

  /**
   * Throws if the user has pressed ATTN. It is called during work that neither reads nor writes.
   */
  void poll() throws Attention;

  /**
   * Returns true if the terminal has asked, since the last call, to stop the typing as KT does, but
   * without an attention.
   */
  default boolean takeKillTyping() {
    return false;
  }

  /** Runs a CP command, and returns its error code. */
  int cp(String command);

  Devices devices();

  /** Returns the processor time that this thread had used before CMS started on it. */
  default CpuTime timeUsed() {
    return CpuTime.NONE;
  }

  /** Returns a new budget, from which this user's large amounts of memory are reserved. */
  default MemoryBudget newMemoryBudget() {
    return MemoryPool.HEAP.newBudget();
  }

  /**
   * Logs an event for the operator. The {@code event} is a phrase about this user, such as "was
   * refused memory".
   */
  default void log(String event) {}

  /** As {@link #log}, for unfiled work that is lost, perhaps when its user has already gone. */
  default void logLoss(String event) {
    log(event);
  }

  /** Leaves CMS. This returns only if the user comes back to it. */
  void logout();
}
