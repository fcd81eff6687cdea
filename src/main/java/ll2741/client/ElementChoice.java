package ll2741.client;

import ll2741.code.Element;
import ll2741.typewriter.Typewriter;

/** Decides which element is mounted: the user's usual one, unless the host's terms name another. */
final class ElementChoice {
  private final Typewriter typewriter;
  private Element usual = Element.IBM_2741;
  private boolean forced;
  private boolean chosenByHost;

  ElementChoice(Typewriter typewriter) {
    this.typewriter = typewriter;
  }

  /** Mounts an element that overrides every host's terms, until the user chooses another. */
  synchronized void force(Element element) {
    usual = element;
    forced = true;
    typewriter.mount(element);
  }

  /**
   * Mounts the user's choice. Returns true if it becomes their usual element, and false if it only
   * replaces the current host's.
   */
  synchronized boolean choose(Element element) {
    forced = false;
    usual = chosenByHost ? usual : element;
    typewriter.mount(element);
    return !chosenByHost;
  }

  synchronized void connectedTo(Destination destination) {
    chosenByHost = !forced && destination.terms().element().isPresent();
    typewriter.mount(chosenByHost ? destination.terms().element().get() : usual);
  }
}
