package ll2741.fortran.io;

import java.util.Map;
import java.util.WeakHashMap;
import ll2741.fortran.s360.Storage;

/** What all the READs and WRITEs of one run share. */
final class RunContext {
  final Storage storage;
  final Notices notices;

  /** Is called for each small piece of work, so that a long transfer can be interrupted. */
  final Runnable tick;

  /**
   * The text that READs have stored in formats' literals. It is kept here so that the loaded
   * program is unchanged for its next run. The keys are weak because a format in an array is parsed
   * again at each use.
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
