package ll2741.rjs.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.rjs.batch.DataSet.Kind;

/**
 * Interprets the operands of one job's DD statements, and tracks its data sets from step to step.
 */
final class DataSets {
  /**
   * The parameters that a DD may have. Most describe a device or its space, and have no effect
   * here.
   */
  private static final Pattern ACCEPTED =
      Pattern.compile(
          "(DCB|LRECL|RECFM|BLKSIZE|OUTLIM|UNIT|SPACE|VOL(UME)?|LABEL|SEP|HOLD|DEST|FCB|UCS|FREE|DLM|DSN(AME)?|DISP|SYSOUT|DDNAME)=.+|COPIES=1");

  /** Finds a record length, either within DCB or as a parameter of its own. */
  private static final Pattern LRECL = Pattern.compile("LRECL=(\\d{1,5})");

  private static final Pattern LIBRARY = Pattern.compile("(.*\\.)?(FORTLIB|LINKLIB|SORTLIB)");

  /** The records of each named data set that an earlier statement made, and none has deleted. */
  private final Map<String, List<String>> existing = new HashMap<>();

  private final Set<String> deletedAfterStep = new HashSet<>();

  void startStep() {
    existing.keySet().removeAll(deletedAfterStep);
    deletedAfterStep.clear();
  }

  /**
   * Returns the data set that a statement defines.
   *
   * @param isWorkFile whether it is one of the work files of the compiler or linkage editor
   */
  DataSet define(JclStatement statement, boolean isWorkFile) throws JclError {
    List<String> parameters = statement.parameters();
    String first = parameters.get(0);
    if (first.isEmpty()) {
      throw new JclError(
          "IEF630I DD STATEMENT HAS NO OPERANDS",
          "WRITE * FOR CARDS THAT FOLLOW, SYSOUT=A, SYSOUT=B, DUMMY OR UNIT=SYSDA");
    }
    for (String parameter :
        parameters.subList(first.matches("\\*|DATA|DUMMY") ? 1 : 0, parameters.size())) {
      if (!ACCEPTED.matcher(parameter).matches()) {
        throw JclError.unsupported(
            "DD",
            parameter,
            "LEAVE IT OUT. A DD NEEDS ONLY *, DATA, DUMMY, SYSOUT=A, SYSOUT=B OR UNIT=SYSDA");
      }
    }
    String name = statement.value("DSN").or(() -> statement.value("DSNAME")).orElse("");
    if (statement.startsData()) {
      return DataSet.of(Kind.INSTREAM);
    }
    if (first.equals("DUMMY") || name.equals("NULLFILE") || statement.value("DDNAME").isPresent()) {
      return DataSet.of(Kind.DUMMY);
    }
    Optional<String> sysout = statement.value("SYSOUT");
    return sysout.isPresent()
        ? sysout(sysout.get(), statement)
        : onDisk(name, statement.value("DISP").orElse(""), isWorkFile);
  }

  private static DataSet sysout(String value, JclStatement statement) throws JclError {
    List<String> parts = JclStatement.subparameters(value);
    if (!parts.get(0).matches("[A-Z0-9*]?") || (parts.size() > 1 && !parts.get(1).isEmpty())) {
      throw JclError.unsupported(
          "DD", "SYSOUT=" + value, "WRITE SYSOUT=A TO PRINT, OR SYSOUT=B TO PUNCH");
    }
    if (parts.get(0).equals("B")) {
      return DataSet.of(Kind.PUNCH);
    }
    Matcher lrecl = LRECL.matcher(statement.operands());
    int length = lrecl.find() ? Integer.parseInt(lrecl.group(1)) : 0;
    return new DataSet(Kind.PRINT, "", new ArrayList<>(), false, length);
  }

  private DataSet onDisk(String dsn, String disp, boolean isWorkFile) throws JclError {
    if (!disp.matches("\\(?(NEW|OLD|SHR|MOD)?(,(DELETE|PASS|KEEP|CATLG|UNCATLG)?){0,2}\\)?")) {
      throw JclError.unsupported(
          "DD",
          "DISP=" + disp,
          "WRITE IT AS DISP=(NEW,PASS), DISP=(MOD,PASS) OR DISP=(OLD,DELETE)");
    }
    List<String> parts = JclStatement.subparameters(disp);
    String status = parts.get(0).isEmpty() ? "NEW" : parts.get(0);
    String atEnd = parts.size() > 1 ? parts.get(1) : "";
    boolean mustExist = status.equals("OLD") || status.equals("SHR");
    if (mustExist && LIBRARY.matcher(dsn).matches()) {
      return DataSet.of(Kind.LIBRARY);
    }
    boolean isTemporary = dsn.isEmpty() || dsn.startsWith("&");
    if (isWorkFile && (isTemporary || dsn.startsWith("*."))) {
      return DataSet.of(Kind.TEMPORARY);
    }
    String name = dsn.replaceFirst("^&+", "&&");
    boolean exists = existing.containsKey(name);
    String parameters =
        (dsn.isEmpty() ? "" : "DSN=" + dsn + ",") + "DISP=" + (disp.isEmpty() ? "NEW" : disp);
    if (mustExist ? !exists : status.equals("NEW") && exists) {
      throw JclError.unsupported(
          "DD",
          parameters,
          exists
              ? "THIS JOB HAS MADE THAT DATA SET ALREADY. WRITE DISP=(OLD,PASS) TO USE IT, OR DISP=(MOD,PASS) TO ADD TO IT"
              : "CCN HAS ONLY WHAT AN EARLIER STEP PASSED WITH DISP=(NEW,PASS). WRITE DD * AND PUT THE DATA IN THE DECK, OR LEAVE THE STATEMENT OUT");
    }
    // As under OS/360, KEEP means PASS for a name that starts with an ampersand.
    boolean asksToKeep = atEnd.equals("KEEP") || atEnd.endsWith("CATLG");
    boolean isForThisJob =
        isTemporary
            || exists
            || atEnd.equals("DELETE")
            || (status.equals("NEW") && atEnd.equals("PASS"));
    if ((asksToKeep && !dsn.startsWith("&")) || !isForThisJob) {
      throw JclError.unsupported(
          "DD",
          parameters,
          "CCN KEEPS NO DATA SET AFTER A JOB. WRITE SYSOUT=B TO GET IT AS CARDS, OR DSN=&&NAME,DISP=(NEW,PASS) FOR A LATER STEP");
    }
    if (name.isEmpty()) {
      return new DataSet(Kind.TEMPORARY, name, new ArrayList<>(), status.equals("MOD"), 0);
    }
    if (atEnd.equals("DELETE") || (atEnd.isEmpty() && !exists)) {
      deletedAfterStep.add(name);
    }
    return new DataSet(
        Kind.TEMPORARY,
        name,
        existing.computeIfAbsent(name, each -> new ArrayList<>()),
        status.equals("MOD"),
        0);
  }
}
