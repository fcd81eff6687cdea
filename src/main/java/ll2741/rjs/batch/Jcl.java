package ll2741.rjs.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Parses a job's cards into steps, and lists its statements with any errors in them. */
final class Jcl {
  private static final Pattern NAME =
      Pattern.compile("((FORT|LKED|GO)\\.)?[A-Z$#@][A-Z0-9$#@]{0,7}");

  /** COND is obeyed. The rest are about accounts, queues and resources, and have no effect here. */
  private static final Pattern JOB_PARAMETER =
      Pattern.compile(
          "(CLASS|MSGCLASS|MSGLEVEL|REGION|TIME|PRTY|NOTIFY|USER|GROUP|PERFORM|ADDRSPC|ROLL|RD|LINES|CARDS|PAGES|BYTES|COND)=.+|PASSWORD=");

  /** SOUT is the class of the listings, in the procedures of hobbyists' MVS systems. */
  private static final Pattern EXEC_PARAMETER =
      Pattern.compile(
          "(PARM|COND|REGION|TIME|ACCT|DPRTY|PERFORM|ADDRSPC|ROLL|RD|SOUT)(\\.(FORT|LKED|GO))?=.*");

  /** Comments, and the cards for JES2 that say only where, when or for whom a job is run. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "(?i)//\\*.*|/\\*(JOBPARM|ROUTE|OUTPUT|MESSAGE|NOTIFY|PRIORITY|SETUP|NETACCT|EOF)( .*)?");

  private final Deque<String> cards;
  private final List<String> listing = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final DataSets dataSets = new DataSets();

  /** For each DD of the current step that has DDNAME, the name of the DD that it refers to. */
  private final Map<String, String> ddnameReferences = new LinkedHashMap<>();

  private Condition condition = Condition.NONE;

  /** True if the last DD named a library, so that another may be concatenated to it. */
  private boolean afterLibrary;

  private boolean failed;
  private String id = "";

  /** Parses a deck, whose first card must be the JOB card. */
  Jcl(List<String> deck) {
    cards = new ArrayDeque<>(deck);
    while (!cards.isEmpty()) {
      try {
        readStatement();
      } catch (JclError e) {
        error(e);
      }
    }
    endStep();
    if (steps.isEmpty()) {
      error(
          new JclError(
              "IEF607I JOB HAS NO STEPS",
              "AFTER THE JOB CARD, ADD A CARD SUCH AS // EXEC FORTGCLG"));
    }
  }

  private void readStatement() throws JclError {
    String card = JclStatement.withoutPassword(cards.element());
    Optional<JclStatement> statement = JclStatement.of(card);
    if (statement.isPresent()) {
      listCard();
      interpret(continued(statement.get()));
    } else if (COMMENT.matcher(card).matches()) {
      listCard();
    } else if (card.matches("/\\*\\S.*")) {
      listCard();
      throw new JclError(
          "IEF605I UNIDENTIFIED OPERATION FIELD",
          "WRITE /* ALONE TO END DATA, OR //* TO START A COMMENT");
    } else if (card.startsWith("/*") || card.isBlank()) {
      cards.remove();
    } else {
      listing.add("//SYSIN    DD   *   GENERATED STATEMENT");
      interpret(new JclStatement("SYSIN", "DD", "*"));
    }
  }

  private String listCard() {
    String card = JclStatement.withoutPassword(cards.remove());
    listing.add(card);
    return card;
  }

  private JclStatement continued(JclStatement first) {
    JclStatement statement = first;
    while (statement.isContinued()) {
      String card = cards.isEmpty() ? "" : JclStatement.withoutPassword(cards.element());
      Optional<JclStatement> longer =
          card.startsWith("//*") ? Optional.of(statement) : statement.continuedBy(card);
      if (longer.isEmpty()) {
        error(
            new JclError(
                "IEF621I EXPECTED CONTINUATION NOT RECEIVED",
                "REMOVE THE LAST COMMA, OR START THE NEXT CARD WITH // AND A BLANK"));
        return new JclStatement(
            statement.name(), statement.operation(), statement.operands().replaceFirst(",$", ""));
      }
      listCard();
      statement = longer.get();
    }
    return statement;
  }

  private void interpret(JclStatement statement) throws JclError {
    // Read the data first, so that after an error it is not parsed as more statements.
    List<String> data = statement.startsData() ? readData(statement) : List.of();
    checkName(statement);
    if (!statement.isBalanced()) {
      error(
          new JclError(
              "IEF622I UNBALANCED PARENTHESIS OR APOSTROPHE",
              "CLOSE EACH ( AND ' BY COLUMN 71. A BLANK OUTSIDE APOSTROPHES ENDS THE OPERANDS"));
    }
    switch (statement.operation()) {
      case "JOB" -> job(statement);
      case "EXEC" -> exec(statement);
      case "DD" -> define(statement, data);
      default -> {
        if (!statement.isNull()) {
          throw new JclError(
              "IEF605I UNIDENTIFIED OPERATION FIELD",
              "WRITE //NAME, THEN JOB, EXEC OR DD, THEN THE OPERANDS, WITH A BLANK AFTER EACH, AS IN //GO.SYSIN DD *");
        }
      }
    }
  }

  private void checkName(JclStatement statement) {
    String name = statement.name();
    boolean mayQualify = !statement.operation().equals("EXEC") && inProcedure();
    if (!name.isEmpty() && (!NAME.matcher(name).matches() || (name.contains(".") && !mayQualify))) {
      error(
          new JclError(
              "IEF647I INVALID NAME " + name,
              "A NAME IS A LETTER AND UP TO SEVEN MORE LETTERS OR DIGITS. A PROCEDURE'S DD NAMES ITS STEP, FORT, LKED OR GO, AS IN //GO.SYSIN"));
    }
  }

  private List<String> readData(JclStatement statement) {
    List<String> data = new ArrayList<>();
    String delimiter = statement.delimiter();
    while (!cards.isEmpty() && (statement.startsRawData() || !cards.element().startsWith("//"))) {
      if (cards.element().startsWith(delimiter)) {
        if (!delimiter.equals("/*")) {
          cards.remove();
        }
        break;
      }
      data.add(cards.remove());
    }
    return data;
  }

  private void job(JclStatement statement) throws JclError {
    List<String> parameters = statement.parameters();
    List<String> leading =
        parameters.stream().takeWhile(each -> !each.matches("[A-Z]+=.*")).limit(2).toList();
    id = leading.size() == 2 ? leading.get(1).replaceAll("^'|'$", "") : "";
    if (statement.name().isEmpty()) {
      error(
          new JclError(
              "IEF635I JOBNAME MISSING ON THE JOB STATEMENT",
              "PUT A NAME STRAIGHT AFTER THE //, AS IN //MYJOB JOB 1,ME"));
    }
    refuseOthers(
        parameters.subList(leading.size(), parameters.size()),
        JOB_PARAMETER,
        "JOB",
        "//MYJOB JOB 1,ME");
    Optional<String> given = statement.value("COND");
    condition = given.isPresent() ? Condition.parse(given.get()) : Condition.NONE;
  }

  private void exec(JclStatement statement) throws JclError {
    endStep();
    List<String> parameters = statement.parameters();
    boolean procedure = !parameters.get(0).startsWith("PGM=");
    String program = parameters.get(0).replaceFirst("^(PGM|PROC)=", "");
    String parm = statement.value("PARM.FORT").or(() -> statement.value("PARM")).orElse("");
    Step step =
        new Step(
            statement.name(), program, procedure, parm, new HashMap<>(), new LinkedHashMap<>());
    steps.add(step);
    if (procedure && !FortranProcedure.isNamed(program)) {
      throw new JclError(
          "IEF612I PROCEDURE NOT FOUND",
          "WRITE EXEC FORTGCLG TO COMPILE AND RUN FORTRAN, OR EXEC PGM= AND ONE OF "
              + Utilities.NAMES);
    }
    refuseOthers(
        parameters.subList(1, parameters.size()),
        EXEC_PARAMETER,
        "EXEC",
        "// EXEC " + parameters.get(0));
    for (String keyword : List.of("COND", "COND.FORT", "COND.LKED", "COND.GO")) {
      Optional<String> given = statement.value(keyword);
      if (given.isPresent()) {
        step.conditions().put(keyword, Condition.parse(given.get()));
      }
    }
  }

  private void refuseOthers(
      List<String> parameters, Pattern accepted, String operation, String enough) {
    parameters.stream()
        .filter(parameter -> !accepted.matcher(parameter).matches())
        .forEach(
            parameter ->
                error(
                    JclError.unsupported(
                        operation, parameter, "LEAVE IT OUT. " + enough + " IS ENOUGH")));
  }

  private Step currentStep() {
    return steps.get(steps.size() - 1);
  }

  private boolean inProcedure() {
    return !steps.isEmpty() && currentStep().procedure();
  }

  /**
   * Returns a DD's name with its procedure step. A name that has none belongs to FORT if it starts
   * with SYS and FORT has no such DD yet, and otherwise to GO.
   */
  private String qualified(String name) {
    if (!inProcedure() || name.contains(".")) {
      return name;
    }
    boolean isForCompiler =
        name.startsWith("SYS") && !currentStep().dataSets().containsKey("FORT." + name);
    return (isForCompiler ? "FORT." : "GO.") + name;
  }

  private void define(JclStatement statement, List<String> data) throws JclError {
    boolean isConcatenated = statement.name().isEmpty();
    boolean followsLibrary = afterLibrary;
    String name = qualified(statement.name());
    boolean isWorkFile = inProcedure() && !name.matches("GO\\.FT.*|(FORT|GO)\\.SYSIN|GO\\.");
    // A DD with no operands leaves one of the procedure's libraries as it is, so that more can
    // follow.
    boolean keepsLibrary =
        statement.operands().isEmpty()
            && (isConcatenated ? followsLibrary : isWorkFile && name.endsWith("LIB"));
    DataSet dataSet =
        keepsLibrary ? DataSet.of(DataSet.Kind.LIBRARY) : dataSets.define(statement, isWorkFile);
    dataSet.records().addAll(data);
    afterLibrary = dataSet.kind() == DataSet.Kind.LIBRARY;
    if (afterLibrary && (isConcatenated ? followsLibrary : name.equals("JOBLIB"))) {
      return;
    }
    if (steps.isEmpty()) {
      throw new JclError(
          "IEF606I MISPLACED DD STATEMENT",
          "A DD STATEMENT, AND ANY DATA OR SOURCE, GOES AFTER THE EXEC OF ITS STEP");
    }
    if (isConcatenated) {
      throw new JclError(
          "IEF630I CONCATENATED DATA SETS ARE NOT SUPPORTED",
          "PUT ALL THE CARDS AFTER ONE DD * THAT HAS A NAME");
    }
    if (currentStep().dataSets().putIfAbsent(name, dataSet) != null) {
      throw new JclError(
          "IEF630I DUPLICATE DDNAME " + statement.name(),
          "A STEP HAS ONE DD OF EACH NAME. PUT A SOURCE AFTER //FORT.SYSIN DD *, AND ITS DATA AFTER //GO.SYSIN DD *");
    }
    String stepPrefix = name.substring(0, name.indexOf('.') + 1);
    statement.value("DDNAME").ifPresent(other -> ddnameReferences.put(name, stepPrefix + other));
  }

  /**
   * Completes a step. A DDNAME that matches none of its statements stays a dummy, as under OS/360.
   */
  private void endStep() {
    if (inProcedure()) {
      // The procedures have these statements of their own, unless the deck overrides them.
      Map<String, DataSet> own = currentStep().dataSets();
      own.putIfAbsent("GO.FT05F001", own.getOrDefault("GO.SYSIN", DataSet.of(DataSet.Kind.DUMMY)));
      own.putIfAbsent("GO.FT06F001", DataSet.of(DataSet.Kind.PRINT));
      own.putIfAbsent("GO.FT07F001", DataSet.of(DataSet.Kind.PUNCH));
    }
    ddnameReferences.forEach(
        (name, other) -> {
          Map<String, DataSet> own = currentStep().dataSets();
          own.put(name, own.getOrDefault(other, DataSet.of(DataSet.Kind.DUMMY)));
        });
    ddnameReferences.clear();
    dataSets.startStep();
  }

  private void error(JclError error) {
    listing.addAll(error.lines());
    failed = true;
  }

  /** Returns the programmer's name from the JOB card. */
  String id() {
    return id;
  }

  /** Returns the JOB card's COND, which ends the job when it is met. */
  Condition condition() {
    return condition;
  }

  /** Returns the statements, each followed by its errors. */
  List<String> listing() {
    return listing;
  }

  boolean failed() {
    return failed;
  }

  List<Step> steps() {
    return steps;
  }
}
