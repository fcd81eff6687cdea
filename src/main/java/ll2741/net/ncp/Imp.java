package ll2741.net.ncp;

/** A host's cable to its IMP. A message is a four-byte leader and what follows it. */
public interface Imp {
  /** Hears what the IMP sends. */
  interface Listener {
    void receive(byte[] message);

    /** Something that the IMP sent has not arrived. */
    void lostSome();
  }

  /** Raises the ready line. */
  void attach(Listener listener);

  /** Does not wait. The IMP's answer may reach the listener before this returns. */
  void send(byte[] message);

  /** The most text that one data message may carry. */
  int maxText();

  void close();
}
