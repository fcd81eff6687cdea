package ll2741.net.ncp;

/** A host's interface to its IMP. A message is a four-byte leader and what follows it. */
public interface Imp {
  /** Receives what the IMP sends. */
  interface Listener {
    void receive(byte[] message);

    /** Called when something that the IMP sent has been lost. */
    void lostSome();
  }

  /** Raises the ready line. */
  void attach(Listener listener);

  /**
   * Sends a message without blocking. The IMP's answer may reach the listener before this returns.
   */
  void send(byte[] message);

  /** Returns the most bytes of text that one data message may carry. */
  int maxText();

  void close();
}
