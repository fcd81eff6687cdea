package ll2741.testing;

import java.util.stream.Collectors;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;

/** Reads a typewriter's paper as text, as its mounted element shows it. */
public final class PaperText {
  private PaperText() {}

  public static String of(Typewriter typewriter) {
    return from(typewriter.view().firstLine(), typewriter);
  }

  /** Returns the lines from this one to the one that is being printed. */
  public static String from(long line, Typewriter typewriter) {
    View view = typewriter.view();
    return typewriter.lines(line, view.printLine() + 1).stream()
        .map(each -> each.text(view.element()))
        .collect(Collectors.joining("\n"));
  }
}
