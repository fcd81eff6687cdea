package ll2741.ui.exhibit;

import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import ll2741.demo.Visit;
import ll2741.ui.demo.Banner;
import ll2741.ui.demo.Playing;
import ll2741.ui.terminal.TerminalParts;
import ll2741.ui.widget.Widgets;

/** The demonstration, with an invitation that can be read from across the room. */
final class DemoScene implements Scene {
  private final JPanel view;
  private final TerminalParts parts;
  private final Playing playing;

  DemoScene(Visit visit, TerminalParts parts, Fit fit) {
    this.parts = parts;
    Banner banner = new Banner(fit.isUpright() ? 2 : 2.4f);
    banner.say("Try it yourself.", "Touch the screen, or press any key.");
    playing = new Playing(visit, parts, banner::setProgress);
    parts.panel.fixElement();
    parts.hints.enlarge(1.2f * Fit.HINT, fit.isUpright() ? 2 : 1);
    view =
        Widgets.stack(
            fit.isUpright() ? List.of(new Placard()) : List.of(),
            parts.paper,
            List.of(parts.panel, parts.hints, banner));
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public void start(Ending ending) {
    // An input method would keep a dead key's press to itself.
    parts.paper.enableInputMethods(false);
    parts.paper.requestFocusInWindow();
    playing.start(failure -> ending.ended(failure.orElse("")));
  }

  @Override
  public void stop() {
    playing.stop();
  }
}
