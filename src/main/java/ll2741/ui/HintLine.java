package ll2741.ui;

import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/**
 * The line at the foot of the window: a hint, or news, or what has gone wrong. None of it is on the
 * paper.
 */
@SuppressWarnings("serial")
final class HintLine extends JPanel {
  private static final int NEWS_MILLIS = 8000;

  private final HintLabel label = new HintLabel();
  private final JProgressBar progress = new JProgressBar(0, 1000);
  private final Timer expiry = new Timer(NEWS_MILLIS, event -> dismiss());
  private String hint = "";
  private String message = "";
  private String work = "";
  private boolean isProblem;

  HintLine() {
    super(new MigLayout("insets 8 22 8 22, hidemode 3", "[grow, fill][]"));
    expiry.setRepeats(false);
    progress.setName("progress");
    progress.getAccessibleContext().setAccessibleName("Progress");
    progress.setVisible(false);
    add(label, "wmin 0");
    add(progress, "width 180!");
  }

  void setHint(String newHint) {
    hint = newHint;
    update();
  }

  /** Shows work under way, or that there is none if the description is empty. */
  void setProgress(String description, long done, long total) {
    work = description;
    progress.setVisible(!work.isEmpty());
    progress.setValue((int) (1000 * done / Math.max(1, total)));
    update();
  }

  /** Shows news for a few seconds. */
  void notice(String sentence) {
    tell(sentence, false);
    expiry.restart();
  }

  /** Shows a problem until it is dismissed. */
  void problem(String sentence) {
    tell(sentence, true);
  }

  /** The user has gone on to something else. */
  void dismiss() {
    tell("", false);
  }

  private void tell(String sentence, boolean problem) {
    expiry.stop();
    message = sentence;
    isProblem = problem;
    update();
  }

  private void update() {
    label.show(
        work.isEmpty() || isProblem ? message : work,
        isProblem,
        work.isEmpty() && (isProblem || message.isEmpty()) ? hint : "");
  }
}
