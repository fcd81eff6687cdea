package ll2741.telnet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Supplier;
import ll2741.code.Ascii;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import ll2741.code.Repertoire;

/** The server's end of today's TELNET, for stock clients. It speaks ASCII. */
public final class Server854 implements ServerDialect {
  private static final int CTRL_U = 0x15;

  private final Events events = new Events();
  private final ServerLineEnds lineEnds = new ServerLineEnds();
  private final KeySequences keys = new KeySequences(this::character);
  private final Utf8OrParity utf8 = new Utf8OrParity(keys::read);
  private final Nvt nvt = new Nvt(new Reader());
  private final ServerOptions options = new ServerOptions();
  private final EchoedLine line = new EchoedLine();
  private boolean opened;

  /** True just after attention, which has already discarded all that a Synch would. */
  private boolean interrupted;

  @Override
  public List<Event> decode(byte[] bytes) {
    if (!opened) {
      opened = true;
      events.add(Signal.OPENED);
    }
    nvt.read(bytes);
    return events.take();
  }

  private void character(int character) {
    if (character == '\b' || character == Ascii.DEL) {
      signal(Signal.ERASE_CHARACTER, line::eraseCharacter);
    } else if (character == CTRL_U && options.editsLines()) {
      discardLine(Signal.ERASE_LINE, line::eraseLine);
    } else {
      add(lineEnds.read(Repertoire.has(character) ? Repertoire.code(character) : Ebcdic.SUB));
    }
  }

  /** While we echo, control codes are dropped: the user could neither see nor correct them. */
  private void add(int code) {
    if (code != Ebcdic.NONE && (!options.editsLines() || EchoedLine.shows(code))) {
      echo(() -> line.add(code));
      events.add(code);
    }
  }

  private void attention() {
    discardLine(Signal.ATTENTION, () -> "^C" + line.end());
    interrupted = true;
  }

  private void discardLine(Signal signal, Supplier<String> shown) {
    keys.reset();
    signal(signal, shown);
  }

  private void signal(Signal signal, Supplier<String> shown) {
    echo(shown);
    events.add(signal);
  }

  private void echo(Supplier<String> shown) {
    String text = options.editsLines() && !options.isHiding() ? shown.get() : "";
    if (!text.isEmpty()) {
      events.add(new Event.Reply(text.getBytes(US_ASCII)));
    }
  }

  @Override
  public byte[] encode(Codes codes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < codes.length(); i++) {
      int code = codes.at(i);
      switch (code) {
        case Ebcdic.NL -> out.writeBytes(Events.bytes('\r', '\n'));
        case Ebcdic.CR -> out.writeBytes(Events.bytes('\r', 0));
        case Ebcdic.HT, Ebcdic.BS, Ebcdic.LF, Ebcdic.FF, Ebcdic.BEL ->
            out.write(Ebcdic.toAscii(code));
        default -> {
          // Other controls are left out: in a shared file, ESC could drive a reader's terminal.
          if (Ebcdic.isGraphic(code)) {
            out.write(Element.ASCII.glyph(code));
          }
        }
      }
    }
    return out.toByteArray();
  }

  @Override
  public byte[] bypass(boolean hide) {
    // A client that had stopped echoing did not show the Return after the password.
    boolean owesLineEnd = !hide && options.isHiding() && options.isClientEchoOff();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(options.hide(hide));
    if (owesLineEnd) {
      out.writeBytes(line.end().getBytes(US_ASCII));
    }
    return out.toByteArray();
  }

  @Override
  public byte[] prompt() {
    return options.sendsGoAhead() ? Events.bytes(Nvt.IAC, Nvt.GA) : Events.bytes();
  }

  @Override
  public byte[] synch() {
    return Events.bytes(Nvt.IAC, Nvt.DM);
  }

  @Override
  public byte[] retraction() {
    return Events.bytes();
  }

  @Override
  public boolean explainsRefusal() {
    return true;
  }

  private final class Reader implements Nvt.Parts {
    @Override
    public void data(int value) {
      interrupted = false;
      // Tested before parity is removed, so that no eight-bit text can interrupt its own upload.
      if (value == Ascii.CTRL_C) {
        utf8.flush();
        attention();
      } else {
        utf8.read(value);
      }
    }

    @Override
    public void command(int command) {
      switch (command) {
        case Nvt.IP, Nvt.BRK -> attention();
        case Nvt.DM -> {
          if (!interrupted) {
            discardLine(Signal.DATA_MARK, line::eraseLine);
          }
        }
        case Nvt.AO -> events.add(Signal.ABORT_OUTPUT);
        case Nvt.EC -> signal(Signal.ERASE_CHARACTER, line::eraseCharacter);
        case Nvt.EL -> discardLine(Signal.ERASE_LINE, line::eraseLine);
        case Nvt.AYT -> events.add(new Event.Reply(encode(Codes.line("CP/CMS IS HERE"))));
        default -> {}
      }
    }

    @Override
    public void negotiation(int verb, int option) {
      options.negotiate(verb, option, events);
    }

    @Override
    public void subnegotiation(byte[] bytes) {}

    @Override
    public void fault(Event.Fault fault) {
      events.add(fault);
    }
  }
}
