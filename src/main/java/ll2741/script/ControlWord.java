package ll2741.script;

/** SCRIPT's control words, with the operands that each takes. */
enum ControlWord {
  AP(Operands.ONE),
  BM(Operands.ONE),
  BR(Operands.NONE),
  CE(Operands.NONE),
  CM(Operands.ANY),
  CO(Operands.NONE),
  CP(Operands.ONE),
  DS(Operands.NONE),
  FI(Operands.NONE),
  FO(Operands.NONE),
  HE(Operands.ANY),
  HM(Operands.ONE),
  IM(Operands.ONE),
  IN(Operands.OPTIONAL),
  JU(Operands.NONE),
  LL(Operands.ONE),
  NC(Operands.NONE),
  NF(Operands.NONE),
  NJ(Operands.NONE),
  OF(Operands.OPTIONAL),
  PA(Operands.OPTIONAL),
  PL(Operands.ONE),
  PN(Operands.ONE),
  RD(Operands.OPTIONAL),
  SP(Operands.OPTIONAL),
  SS(Operands.NONE),
  TB(Operands.ANY),
  TM(Operands.ONE),
  UN(Operands.ONE);

  /** How many words may follow a control word. */
  enum Operands {
    NONE,
    OPTIONAL,
    ONE,
    ANY
  }

  private final Operands operands;

  ControlWord(Operands operands) {
    this.operands = operands;
  }

  Operands operands() {
    return operands;
  }

  /** Returns true if it ends the line that is being filled. */
  boolean breaks() {
    return switch (this) {
      case HE, PN, CP, IM, AP -> false;
      default -> true;
    };
  }
}
