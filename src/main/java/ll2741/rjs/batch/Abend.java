package ll2741.rjs.batch;

/** The system has ended a step. The message says why, in our words. */
final class Abend extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** IBM's completion code, such as S322. */
  final String code;

  Abend(String code, String plain) {
    super(plain, null, false, false);
    this.code = code;
  }
}
