package ll2741.fortran.io;

import java.util.Map;
import java.util.WeakHashMap;
import ll2741.fortran.s360.Storage;

/** What all the READs and WRITEs of one run share. */
final class RunContext {
  final Storage storage;
  final Notices notices;

  /** Is called for each small piece of work. */
  final Runnable tick;

  /**
   * What READs have put in place of formats' text. It is kept here so that the loaded program stays
   * as it was compiled. The keys are weak because a format in an array is parsed anew at each use.
   */
  private final Map<Format.Literal, String> replacedText = new WeakHashMap<>();

  RunContext(Storage storage, Notices notices, Runnable tick) {
    this.storage = storage;
    this.notices = notices;
    this.tick = tick;
  }

  String textOf(Format.Literal literal) {
    return replacedText.getOrDefault(literal, literal.text);
  }

  void replaceText(Format.Literal literal, String text) {
    replacedText.put(literal, text);
  }
}
