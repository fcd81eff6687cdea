package ll2741.ui.panel;

import static org.assertj.core.api.Assertions.assertThat;

import ll2741.client.Stage;
import ll2741.client.Status;
import ll2741.client.TelnetOperands;
import ll2741.testing.ManualClock;
import ll2741.typewriter.Order;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Typewriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Advice lasts for one prompt, whichever moments the window's frames happen to see. */
class HintLineTest {
  private final Typewriter typewriter = new Typewriter(new ManualClock(), 10);
  private final HintLine hints = new HintLine();
  private String shown = "";

  @BeforeEach
  void enterAnUnknownCommand() {
    typewriter.setSpeed(Speed.FULL);
    hints.onChange(text -> shown = text);
    prompt();
    frame();
    typewriter.enter("dir");
    hints.advise("Try listf.");
  }

  private void prompt() {
    typewriter.order(Order.PROCEED);
    typewriter.run();
  }

  private void frame() {
    hints.showHint(Stage.CMS, typewriter.view(), Status.LOCAL, TelnetOperands.LINCOLN);
  }

  @Test
  void aFrameBetweenTheAdviceAndItsPromptKeepsIt() {
    frame();
    prompt();
    frame();
    assertThat(shown).isEqualTo("Try listf.");
  }

  @Test
  void theNextLineEndsItThoughNoFrameSeesTheHostsTurn() {
    prompt();
    frame();
    typewriter.strike("listf");
    frame();
    assertThat(shown).isEqualTo("Try listf.");
    typewriter.enter("");
    prompt();
    frame();
    assertThat(shown).startsWith("You are in CMS.");
  }
}
