package ll2741.fortran.io;

import ll2741.fortran.s360.Type;

/** A READ or WRITE in progress. It is passed each item of the statement's list in turn. */
public interface ListTransfer {
  /** Reads or writes one item. A complex number is passed as two real items. */
  void item(int address, Type type);

  void finish();
}
