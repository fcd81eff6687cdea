package ll2741.rjs.batch;

import java.util.Map;

/**
 * An EXEC statement and its DD statements.
 *
 * @param program the name of a program or a procedure
 * @param conditions by their keywords: COND, or COND.GO and so on for one step of a procedure
 * @param dataSets by their DD names, which in a procedure include the step, as in GO.SYSIN
 */
record Step(
    String name,
    String program,
    boolean procedure,
    String parm,
    Map<String, Condition> conditions,
    Map<String, DataSet> dataSets) {
  Condition condition() {
    return conditions.getOrDefault("COND", Condition.NONE);
  }
}
