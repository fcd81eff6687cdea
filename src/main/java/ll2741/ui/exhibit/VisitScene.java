package ll2741.ui.exhibit;

import java.awt.CardLayout;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import ll2741.client.Session;
import ll2741.client.SessionListener;
import ll2741.client.Stage;
import ll2741.client.Status;
import ll2741.code.Element;
import ll2741.typewriter.View;
import ll2741.ui.demo.AnyKey;
import ll2741.ui.paper.PaperDrag;
import ll2741.ui.settings.Settings;
import ll2741.ui.terminal.TerminalParts;
import ll2741.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** One visitor's terminal. It has no menus or dialogs, so none has to be disabled. */
final class VisitScene implements Scene {
  private static final String TERMINAL = "terminal";
  private static final String PAGES = "pages";

  private final CardLayout cards = new CardLayout();
  private final JPanel view = new JPanel(cards);
  private final AnyKey anyKey = new AnyKey();
  private final Exhibit exhibit;
  private final Session session;
  private final TerminalParts parts;
  private final Settings settings;
  private final Fit fit;
  private final Deck deck;
  private @Nullable PagesView pages;
  private @Nullable Thread motor;
  private boolean atPages;

  VisitScene(
      Exhibit exhibit,
      Session session,
      TerminalParts parts,
      Settings settings,
      Fit fit,
      Runnable startAgain) {
    this.exhibit = exhibit;
    this.session = session;
    this.parts = parts;
    this.settings = settings;
    this.fit = fit;
    session.mount(settings.element.get());
    parts.panel.onAttention(event -> parts.keys.attention());
    parts.paper.addFocusListener(parts.keyHandler);
    parts.keys.adviseOnLock("The keyboard is locked while the computer has its turn.");
    parts.panel.hideElement();
    parts.hints.enlarge(Fit.HINT, fit.isUpright() ? 2 : 1);
    PaperDrag.install(parts.paper);
    deck =
        new Deck(
            parts,
            fit,
            new Deck.Actions(
                this::mount, session.typewriter()::hurry, this::showPages, startAgain));
    view.add(
        Widgets.stack(
            fit.isUpright() ? List.of(new Placard()) : List.of(),
            parts.paper,
            List.of(parts.hints, parts.panel, deck)),
        TERMINAL);
    parts.state.watch(this::showHint);
    session.printer().onArrival(() -> EventQueue.invokeLater(this::listingArrived));
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public void start(Ending ending) {
    parts.paper.requestFocusInWindow();
    motor = session.typewriter().startMotor();
    session.start(exhibit.session(), new Relay(ending));
  }

  @Override
  public void stop() {
    if (motor != null) {
      motor.interrupt();
    }
  }

  /** Shows the usual hint, unless it would point to a menu or to another host. */
  private void showHint(View now, Status status) {
    Stage stage = parts.state.stage();
    boolean lincoln = status.hostIs(host -> host.profile().isLincoln());
    if (status.current().isEmpty()) {
      parts.hints.explain(parts.state.lastHost().isEmpty() ? "Calling the computer." : "");
    } else if (lincoln && now.element() == Element.APL && !now.printing()) {
      parts.hints.explain(
          "The APL element has symbols where Lincoln has capitals. The buttons below have the others.");
    } else if (stage == Stage.NO_TELNET) {
      parts.hints.explain("This terminal has one host. Type `help` for its commands.");
    } else if (stage == Stage.PRINTER_OPEN) {
      parts.hints.explain("Listings go to the 1403 Printer button. `signoff` leaves.");
    } else {
      parts.hints.showHint(stage, now, status, status.current().orElseThrow().again());
    }
  }

  private void mount(Element element) {
    session.mount(element);
    if (element.isTrain()) {
      settings.train.set(element);
    }
    parts.state.refresh();
  }

  private void listingArrived() {
    deck.showListingWaits(!atPages);
    parts.hints.notice("The 1403 has printed something. Its button shows the pages.");
    if (pages != null && atPages) {
      pages.showNewest();
    }
  }

  private void showPages() {
    if (pages == null) {
      pages = new PagesView(session.printer(), settings.train, fit, this::showTerminal);
      view.add(pages, PAGES);
    }
    atPages = true;
    deck.showListingWaits(false);
    parts.hints.dismiss();
    pages.showNewest();
    cards.show(view, PAGES);
    pages.requestFocusInWindow();
  }

  private void showTerminal() {
    atPages = false;
    cards.show(view, TERMINAL);
    parts.paper.requestFocusInWindow();
  }

  @Override
  public void key(KeyEvent event) {
    boolean pressed = event.getID() == KeyEvent.KEY_PRESSED;
    if (anyKey.swallows(event)) {
      return;
    }
    if (pages != null && atPages) {
      boolean plain = !event.isAltDown() && !event.isControlDown() && !event.isMetaDown();
      if (pressed && plain && !pages.press(event.getKeyCode()) && anyKey.ends(event)) {
        showTerminal();
      }
    } else if (!(pressed && deck.press(event)) && !parts.keyHandler.dispatchKeyEvent(event)) {
      if (pressed) {
        parts.keyHandler.keyPressed(event);
      } else if (event.getID() == KeyEvent.KEY_TYPED) {
        showKeys(false);
        parts.keyHandler.keyTyped(event);
      }
    }
  }

  @Override
  public void touched() {
    showKeys(true);
  }

  /** Shows or hides the on-screen keys. Hiding them leaves more room for the paper. */
  private void showKeys(boolean shown) {
    if (shown != deck.hasKeys()) {
      deck.arrange(shown);
      settings.zoom.set(shown ? fit.zoom() : fit.zoomWithoutKeys());
    }
  }

  /**
   * Passes the session's events to the screen. Problems go only to staff, since a visitor can do
   * nothing about them.
   */
  private final class Relay implements SessionListener {
    private final Ending ending;
    private volatile String problem = "";

    Relay(Ending ending) {
      this.ending = ending;
    }

    @Override
    public void status(Status status) {
      parts.state.setStatus(status);
    }

    @Override
    public void stage(Stage stage) {
      parts.state.setStage(stage);
    }

    @Override
    public void notice(String sentence) {
      show(parts.hints::notice, sentence);
    }

    @Override
    public void advice(String hint) {
      show(parts.hints::advise, hint);
    }

    private void show(Consumer<String> how, String text) {
      EventQueue.invokeLater(() -> how.accept(text));
    }

    @Override
    public void problem(String sentence) {
      problem = sentence;
    }

    @Override
    public void ended() {
      show(ending::ended, problem);
    }
  }
}
