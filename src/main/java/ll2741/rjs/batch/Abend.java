package ll2741.rjs.batch;

/** An abnormal end: the system has ended a step. The message explains why. */
final class Abend extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** IBM's completion code, such as S322. */
  final String code;

  Abend(String code, String explanation) {
    super(explanation, null, false, false);
    this.code = code;
  }
}
