package ll2741.telnet;

/**
 * The server's two options, SUPPRESS-GO-AHEAD and ECHO. It offers ECHO to hide a password. A client
 * that has turned GA off stops editing lines and sends each key, so the server offers to echo for
 * it too, as RFC 858 suggests.
 */
final class ServerOptions {
  private boolean weSuppressGoAhead;
  private boolean theySuppressGoAhead;
  private boolean hiding;

  /**
   * True if the client has asked for our echo or offered a terminal type, and has not since refused
   * the echo.
   */
  private boolean welcomesEcho;

  /** True if the caller has said DONT ECHO during this password, and so is not asked again. */
  private boolean refusedForPassword;

  /** True if the last thing that we sent about ECHO was WILL. */
  private boolean offeringEcho;

  /** True if the caller has agreed to stop echoing. */
  private boolean clientEchoIsOff;

  /**
   * How many of our WILL and WONT ECHO are unanswered. Netcat never answers, so nothing waits for
   * this.
   */
  private int unanswered;

  boolean sendsGoAhead() {
    return !weSuppressGoAhead;
  }

  boolean isHiding() {
    return hiding;
  }

  boolean isClientEchoOff() {
    return clientEchoIsOff;
  }

  /** Returns true if the client leaves the editing and echoing of its lines to the server. */
  boolean editsLines() {
    return weSuppressGoAhead && welcomesEcho && clientEchoIsOff;
  }

  /** Starts or ends a password, and returns the negotiation to send. */
  byte[] hide(boolean hide) {
    hiding = hide;
    refusedForPassword = false;
    return updateEchoOffer();
  }

  void negotiate(int verb, int option, Events events) {
    boolean aboutUs = verb == Nvt.DO || verb == Nvt.DONT;
    boolean wanted = verb == Nvt.DO || verb == Nvt.WILL;
    if (option == Nvt.SUPPRESS_GO_AHEAD) {
      suppressGoAhead(aboutUs, wanted, events);
    } else if (option == Nvt.ECHO && aboutUs) {
      echo(wanted, events);
    } else if (wanted) {
      events.reply(Nvt.IAC, aboutUs ? Nvt.WONT : Nvt.DONT, option);
      welcomesEcho |= option == Nvt.TERMINAL_TYPE && !aboutUs;
    }
    byte[] change = updateEchoOffer();
    if (change.length > 0) {
      events.add(new Event.Reply(change));
    }
  }

  private void suppressGoAhead(boolean aboutUs, boolean wanted, Events events) {
    if (aboutUs && wanted != weSuppressGoAhead) {
      weSuppressGoAhead = wanted;
      events.reply(Nvt.IAC, wanted ? Nvt.WILL : Nvt.WONT, Nvt.SUPPRESS_GO_AHEAD);
    } else if (!aboutUs && wanted != theySuppressGoAhead) {
      theySuppressGoAhead = wanted;
      events.reply(Nvt.IAC, wanted ? Nvt.DO : Nvt.DONT, Nvt.SUPPRESS_GO_AHEAD);
    }
  }

  private void echo(boolean wanted, Events events) {
    if (unanswered > 0) {
      unanswered--;
      clientEchoIsOff = offeringEcho && wanted;
      if (offeringEcho && !wanted && unanswered == 0) {
        welcomesEcho = false;
        offeringEcho = false;
        refusedForPassword = hiding;
      }
    } else if (wanted != offeringEcho) {
      welcomesEcho = wanted && (welcomesEcho || !hiding);
      offeringEcho = wanted && (weSuppressGoAhead || hiding);
      refusedForPassword = hiding && !wanted;
      clientEchoIsOff = offeringEcho;
      events.reply(Nvt.IAC, offeringEcho ? Nvt.WILL : Nvt.WONT, Nvt.ECHO);
    }
  }

  /** Returns WILL or WONT ECHO if our offer must change, and otherwise no bytes. */
  private byte[] updateEchoOffer() {
    boolean due = (hiding && !refusedForPassword) || (weSuppressGoAhead && welcomesEcho);
    if (due == offeringEcho) {
      return Events.bytes();
    }
    offeringEcho = due;
    clientEchoIsOff = false;
    unanswered++;
    return Events.bytes(Nvt.IAC, due ? Nvt.WILL : Nvt.WONT, Nvt.ECHO);
  }
}
