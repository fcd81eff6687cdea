package ll2741.cms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ll2741.code.WordWrap;

/**
 * CMS's messages about a run. They are held until the run has ended, so that they never come
 * between the program's own lines.
 */
final class RunReport {
  private final Cms cms;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> cautions = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> filesNotKept = new ArrayList<>();

  RunReport(Cms cms) {
    this.cms = cms;
  }

  /** Adds a line about the user's data, which is typed even if KT is in force. */
  void warn(String line) {
    warnings.addAll(WordWrap.lines(line));
  }

  void caution(String sentence) {
    cautions.add(sentence);
  }

  void note(String line) {
    notes.addAll(WordWrap.lines(line));
  }

  /**
   * Records that a file could not be saved. This is typed only after KX, since a run that ends by
   * itself reports it as its own error.
   */
  void fileNotKept(String file, IOException why) {
    filesNotKept.addAll(WordWrap.lines(loss(file, why)));
  }

  void spoolNotKept(String device, IOException why) {
    warn(loss(device, why));
  }

  private String loss(String what, IOException why) {
    cms.logLostOutput(what, why);
    return "WHAT THE RUN WROTE TO " + what + " WAS NOT KEPT. " + Cms.explain(why);
  }

  /** Types the messages, after a run that has ended by itself. */
  void type() {
    warnings.forEach(cms.console()::warn);
    CautionLines.of(cautions).forEach(cms.console()::type);
    notes.forEach(cms.console()::type);
  }

  /** Queues the messages for CMS to type when it restarts, after a run that was cut off. */
  void leaveForRestart() {
    Stream.of(filesNotKept, warnings, CautionLines.of(cautions), notes)
        .flatMap(List::stream)
        .forEach(cms::tellAfterRestart);
  }
}
