package ll2741.ui.panel;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagLayout;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import ll2741.client.Stage;
import ll2741.client.Status;
import ll2741.client.TelnetOperands;
import ll2741.typewriter.View;
import ll2741.ui.widget.Theme;
import org.jspecify.annotations.Nullable;

/**
 * The line at the foot of the window: a hint, or news, or what has gone wrong. None of it is on the
 * paper.
 */
public final class HintLine extends JPanel {
  private static final int NEWS_MILLIS = 8000;

  private final HintLabel label = new HintLabel();
  private final Timer expiry = new Timer(NEWS_MILLIS, event -> dismiss());
  private @Nullable JProgressBar progress;
  private String hint = "";
  private String advice = "";

  /** The paper line of the prompt that the advice is for. Until that is seen, the highest value. */
  private long adviceLine = Long.MAX_VALUE;

  private String message = "";
  private String work = "";
  private boolean isProblem;

  public HintLine() {
    super(new BorderLayout());
    setBorder(new ScaledEmptyBorder(8, 22, 8, 22));
    expiry.setRepeats(false);
    add(label);
  }

  /** Calls the listener with the line's whole text, each time that it changes. */
  public void onChange(Consumer<String> listener) {
    label.addPropertyChangeListener("text", event -> listener.accept(label.getText()));
  }

  /**
   * Shows the hint for this state. {@code again} holds the operands that opened the last
   * connection.
   */
  public void showHint(Stage stage, View view, Status status, TelnetOperands again) {
    // A frame may miss a whole turn, so it is the paper's moving on that ends the advice.
    if (view.invited()) {
      adviceLine = Math.min(adviceLine, view.printLine());
    }
    if (view.printLine() > adviceLine) {
      advice = "";
    }
    hint = Hints.of(stage, view, status, again);
    update();
  }

  /** Puts some advice in place of the hint, until the next line is entered. */
  public void advise(String instead) {
    advice = instead;
    adviceLine = Long.MAX_VALUE;
    update();
  }

  /** Shows a sentence of our own in place of a hint. Grave accents mark what is typed. */
  public void explain(String sentence) {
    hint = sentence;
    update();
  }

  /** Sets the type at a multiple of the interface's size, and keeps room for so many rows. */
  public void enlarge(float size, int rows) {
    label.keepRows(rows);
    label.setFont(Theme.font(Font.PLAIN, size));
  }

  public void hideHint() {
    hint = "";
    update();
  }

  /** Shows how far a paste or a file has got, if one is being sent. */
  public void showProgress(View view, Status status) {
    Optional<Status.Progress> file = status.current().flatMap(Status.Connected::progress);
    Status.Progress sending =
        file.orElse(new Status.Progress("", view.pasteSize() - view.pasteLeft(), view.pasteSize()));
    work =
        file.isEmpty() && view.pasteLeft() == 0
            ? ""
            : String.format(
                Locale.ROOT,
                "%s: %,d of %,d lines. ATTN (%s) stops it.",
                file.isEmpty() ? "Pasting" : "Sending " + sending.file(),
                sending.sent(),
                sending.lines(),
                AttnButton.key(status));
    if (progress == null && !work.isEmpty()) {
      progress = addProgressBar();
    }
    if (progress != null) {
      progress.setVisible(!work.isEmpty());
      progress.setValue((int) (1000L * sending.sent() / Math.max(1, sending.lines())));
    }
    update();
  }

  private JProgressBar addProgressBar() {
    JProgressBar bar = new JProgressBar(0, 1000);
    bar.setName("progress");
    bar.getAccessibleContext().setAccessibleName("Progress");
    bar.setPreferredSize(UIScale.scale(new Dimension(180, 4)));
    JPanel centred = new JPanel(new GridBagLayout());
    centred.add(bar);
    add(centred, BorderLayout.EAST);
    revalidate();
    return bar;
  }

  /** Shows news for a few seconds. */
  public void notice(String sentence) {
    setMessage(sentence, false);
    expiry.restart();
  }

  /** Shows a problem until it is dismissed. */
  public void problem(String sentence) {
    setMessage(sentence, true);
  }

  /** Removes any news or problem. */
  public void dismiss() {
    setMessage("", false);
  }

  private void setMessage(String sentence, boolean problem) {
    expiry.stop();
    message = sentence;
    isProblem = problem;
    update();
  }

  private String advisedHint() {
    return advice.isEmpty() || hint.isEmpty() ? hint : advice;
  }

  private void update() {
    label.show(
        work.isEmpty() || isProblem ? message : work,
        isProblem,
        work.isEmpty() && (isProblem || message.isEmpty()) ? advisedHint() : "");
  }
}
