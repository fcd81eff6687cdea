package ll2741.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleEditableText;
import javax.accessibility.AccessibleText;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;

/** The window as Java's accessibility bridges see it. */
class ScreenReaderTest extends WindowBench {
  private final List<String> insertions = new CopyOnWriteArrayList<>();
  private final List<String> announcements = new CopyOnWriteArrayList<>();
  private AccessibleText spoken;
  private int length;

  /** Like Linux's bridge, it asks for the text interface once, and measures each change itself. */
  private void attachReader() {
    AccessibleContext context = ask(paper()::getAccessibleContext);
    GuiActionRunner.execute(
        () -> {
          spoken = context.getAccessibleText();
          length = spoken.getCharCount();
          context.addPropertyChangeListener(
              event -> {
                if (event.getPropertyName().equals(AccessibleContext.ACCESSIBLE_TEXT_PROPERTY)) {
                  noteChangeAt((Integer) event.getNewValue());
                } else if (event.getNewValue() instanceof String words) {
                  announcements.add(words);
                }
              });
        });
  }

  private void noteChangeAt(int offset) {
    int growth = spoken.getCharCount() - length;
    length += growth;
    if (growth > 0) {
      insertions.add(text().substring(offset, offset + growth));
    }
  }

  private String text() {
    return ((AccessibleEditableText) spoken).getTextRange(0, spoken.getCharCount());
  }

  private void awaitText(String end) {
    await("the reader to have " + end, () -> text().endsWith(end));
  }

  @Test
  void whatIsPrintedArrivesInWholeWords() throws IOException {
    open("speed = 2741");
    awaitTurn();
    attachReader();
    say("");
    awaitText("Lincoln Laboratory CP/CMS Online\n");
    assertThat(insertions.stream().flatMap(each -> List.of(each.strip().split("\\s+")).stream()))
        .filteredOn(word -> !word.isEmpty())
        .containsExactly("Lincoln", "Laboratory", "CP/CMS", "Online");
    assertThat(ask(spoken::getCaretPosition)).isEqualTo(ask(spoken::getCharCount));
  }

  @Test
  void keysAndTheirErasureAreFollowed() throws IOException {
    logIn();
    attachReader();
    type("lisx");
    awaitText("\nlisx");
    press(KeyEvent.VK_BACK_SPACE);
    awaitText("\nlis");
    assertThat(ask(spoken::getCaretPosition)).isEqualTo(ask(spoken::getCharCount));
  }

  @Test
  void theHintAndTheLockAreAnnounced() throws IOException {
    open("speed = 2741");
    awaitTurn();
    attachReader();
    say("");
    await("the hint", () -> announcements.contains("Type login net and press Return."));
    assertThat(announcements).containsSubsequence("Paper, keyboard locked", "Paper");
  }

  @Test
  void aPasswordIsNotReadWhetherPrintIsOffOrItIsTypedOnABlot() throws IOException {
    open("speed = full");
    attachReader();
    List.of("", "login net", "arpa").forEach(this::say);
    awaitHint("ipl cms");
    rig.typewriter.print(Codes.of("XXXX\b\b\b\bMMMM\b\b\b\bopen."));
    awaitText("■■■■.");
    assertThat(ask(this::text) + insertions).doesNotContain("arpa", "open");
  }

  @Test
  void onlyTheLatestLinesAreKept() throws IOException {
    logIn();
    attachReader();
    String line = "a line" + Repertoire.character(Ebcdic.NL);
    rig.typewriter.print(Codes.of(line.repeat(5000) + "last"));
    awaitText("a line\nlast");
    await("old lines to go", () -> text().lines().count() <= 401);
  }
}
