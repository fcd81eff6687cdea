package ll2741.client;

import ll2741.code.Element;
import ll2741.typewriter.Typewriter;

/** Decides which element is mounted: the user's usual one, unless the host's terms name another. */
final class ElementChoice {
  private final Typewriter typewriter;
  private Element usual = Element.IBM_2741;
  private boolean insisted;
  private boolean hostsOwn;

  ElementChoice(Typewriter typewriter) {
    this.typewriter = typewriter;
  }

  /** Mounts an element that overrides every host's terms, until the user chooses another. */
  synchronized void insist(Element element) {
    usual = element;
    insisted = true;
    typewriter.mount(element);
  }

  /**
   * Mounts the user's choice. Returns true if it becomes their usual element, and false if it only
   * replaces the current host's.
   */
  synchronized boolean choose(Element element) {
    insisted = false;
    usual = hostsOwn ? usual : element;
    typewriter.mount(element);
    return !hostsOwn;
  }

  synchronized void connectedTo(Destination destination) {
    hostsOwn = !insisted && destination.terms().element().isPresent();
    typewriter.mount(hostsOwn ? destination.terms().element().get() : usual);
  }
}
