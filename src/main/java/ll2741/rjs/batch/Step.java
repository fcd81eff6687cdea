package ll2741.rjs.batch;

import java.util.Map;

/**
 * An EXEC statement and its DD statements.
 *
 * @param program may be a procedure, whose data sets are named as GO.SYSIN is
 * @param conditions by their keywords: COND, or for one step of a procedure COND.GO and its like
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
