package ll2741.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.desktop.QuitResponse;
import java.awt.event.InputMethodEvent;
import java.io.IOException;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.widget.Theme;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** What macOS asks of the window. */
class MacWindowTest extends WindowBench implements QuitResponse {
  private final List<String> answers = new ArrayList<>();

  @Override
  public void performQuit() {
    answers.add("quit");
  }

  @Override
  public void cancelQuit() {
    answers.add("cancel");
  }

  @Test
  void aboutShowsOurPageAndQuitClosesTheWindow() throws IOException {
    open("speed = full");
    fillMenus();
    MacDesktop desktop = new MacDesktop((JFrame) window.target());
    desktop.join();
    EventQueue.invokeLater(desktop::about);
    assertThat(dialog("About LL 2741").textBox("page").text()).contains("2741");
    GuiActionRunner.execute(() -> desktop.quit(this));
    window.requireNotVisible();
    assertThat(answers).isEmpty();
  }

  @Test
  void aWindowThatStaysOpenCancelsTheQuit() {
    GuiActionRunner.execute(
        () -> {
          JFrame frame = new JFrame();
          frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
          frame.pack();
          new MacDesktop(frame).quit(this);
          frame.dispose();
        });
    assertThat(answers).containsExactly("cancel");
  }

  static boolean isMac() {
    return Theme.MAC;
  }

  /** These are the events that the JDK's CInputMethod posts for a dead key and then Space. */
  @Test
  @EnabledIf("isMac")
  void aDeadKeyStrikesOnceWhenItIsCommitted() throws IOException {
    logIn();
    type("a");
    PaperPane paper = paper();
    assertThat(ask(() -> paper.getInputMethodRequests().getTextLocation(null).getLocation()))
        .matches(window.target().getBounds()::contains);
    for (int committed : new int[] {0, 1}) {
      GuiActionRunner.execute(
          () ->
              paper.dispatchEvent(
                  new InputMethodEvent(
                      paper,
                      InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                      new AttributedString("~").getIterator(),
                      committed,
                      null,
                      null)));
    }
    type("b");
    // The 2741 element has a not sign for the tilde.
    awaitPaper("a¬b");
  }

  @Test
  void aWindowThatFailsWhileOpeningLeavesNothingInTheWayOfTheNext() throws IOException {
    open("speed = full");
    choose("Tear Off Paper");
    JFrame first = (JFrame) window.target();
    question();
    window = null;
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(key -> true);
    cleanUp();
    assertThat(first.isDisplayable()).isFalse();
    prepare(home);
    logIn();
    type("heard");
    awaitPaper("heard");
  }
}
