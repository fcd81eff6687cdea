package ll2741.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import ll2741.code.Ascii;
import ll2741.code.CodePage;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.Nearest;
import ll2741.code.Repertoire;

/** The user's end of today's TELNET, for one kind of host. It starts no negotiation. */
public final class User854 implements UserDialect {
  private static final int ENQ = 0x05;
  private static final int IS = 0;
  private static final int SEND = 1;

  private final Conventions conventions;
  private final OptionNegotiation options;
  private final Events events = new Events();
  private final UserLineEnds text;
  private final LineControls lineControls;
  private final AnsiFilter ansi = new AnsiFilter(new Screen());
  private final EightBitReader eightBits;
  private final AplWire apl = new AplWire();
  private final Reader reader = new Reader();
  private final Nvt nvt = new Nvt(reader);
  private final boolean hasTelnet;

  private int backspaces;

  /**
   * For a host whose code page is not known.
   *
   * @deprecated use {@link #User854(Conventions, CodePage)}
   */
  @Deprecated
  public User854(Conventions conventions) {
    this(conventions, CodePage.UNSTATED);
  }

  /** The code page matters only to a host that locks the keyboard, which is Hercules. */
  public User854(Conventions conventions, CodePage page) {
    this(conventions, page, true);
  }

  /**
   * Returns the dialect for a host reached by SSH. Text is decoded in the same way, but X'FF' is
   * data, and there is no negotiation, break or data mark. ATTN must be a character.
   */
  public static User854 withoutTelnet(Conventions conventions, CodePage page) {
    return new User854(conventions, page, false);
  }

  private User854(Conventions conventions, CodePage page, boolean hasTelnet) {
    this.conventions = conventions;
    this.hasTelnet = hasTelnet;
    text =
        new UserLineEnds(
            events,
            conventions.newLine() == Conventions.NewLine.CR_IS_INDEX
                ? UserLineEnds.Rule.CR_IS_INDEX
                : UserLineEnds.Rule.EITHER_ORDER);
    boolean hasPage819 = page == CodePage.CP_819_1047 || page == CodePage.CP_819_037;
    lineControls = new LineControls(conventions.apl(), hasPage819, this::print, text::add);
    options = new OptionNegotiation(conventions);
    eightBits = conventions.characterSet().reader(this::character);
  }

  @Override
  public byte[] opening() {
    return Events.bytes();
  }

  @Override
  public List<Event> decode(byte[] bytes) {
    if (hasTelnet) {
      nvt.read(bytes);
    } else {
      Nvt.readAsData(bytes, reader);
    }
    return events.take();
  }

  private void character(int character) {
    if (!ansi.passes(character)) {
      return;
    }
    backspaces = character == '\b' ? Math.min(backspaces + 1, AnsiFilter.MAX_FORWARD) : 0;
    if (conventions.locks()) {
      lineControls.read(character);
    } else {
      print(character);
    }
  }

  private void print(int character) {
    if (isNewLine(character)) {
      text.add(Ebcdic.NL);
    } else if (character == 0 || character == Ascii.DEL) {
      return;
    } else if (conventions.apl()) {
      apl(character);
    } else if (Repertoire.has(character)) {
      text.add(Repertoire.code(character));
    } else {
      Nearest.to(character).chars().map(Repertoire::code).forEach(text::add);
    }
  }

  private boolean isNewLine(int character) {
    return switch (conventions.newLine()) {
      case CR_LF, CR_IS_INDEX -> false;
      case LF -> character == '\n';
      case LF_OR_05 -> character == '\n' || character == ENQ;
    };
  }

  /** Ignores CR: the line answers every Return with one, after the terminal has fed the paper. */
  private void apl(int value) {
    if (value != '\r') {
      apl.decode(value, code -> text.add(code == Ebcdic.LF ? Ebcdic.NL : code));
    }
  }

  @Override
  public List<Event> flush() {
    eightBits.flush();
    lineControls.flush();
    text.flush();
    return events.take();
  }

  @Override
  public byte[] encode(Codes codes) {
    lineControls.terminalSent();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < codes.length(); i++) {
      int code = codes.at(i);
      if (code == Ebcdic.NL) {
        out.writeBytes(lineEnd());
      } else if (code == Ebcdic.BREAK && hasTelnet) {
        out.writeBytes(Events.bytes(Nvt.IAC, Nvt.BRK));
      } else if (code == Ebcdic.CR && conventions.returnKey() != Conventions.ReturnKey.CR) {
        out.writeBytes(bareReturn());
      } else if (carries(code)) {
        out.write(onWire(code));
      }
    }
    return out.toByteArray();
  }

  private int onWire(int code) {
    return conventions.apl() ? AplWire.encode(code) : Ebcdic.toAscii(code);
  }

  private byte[] lineEnd() {
    return switch (conventions.returnKey()) {
      case CR_LF -> Events.bytes('\r', '\n');
      case CR -> Events.bytes('\r');
      case CR_NUL -> Events.bytes('\r', 0);
      case CR_IF_BINARY -> bareReturn();
      case LF -> Events.bytes('\n');
    };
  }

  private byte[] bareReturn() {
    return !hasTelnet || options.weDo(Nvt.BINARY) ? Events.bytes('\r') : Events.bytes('\r', 0);
  }

  @Override
  public boolean carries(int code) {
    return code == Ebcdic.NL || (code == Ebcdic.BREAK && hasTelnet) || onWire(code) != Ebcdic.NONE;
  }

  @Override
  public byte[] sync() {
    return Events.bytes(Nvt.IAC, Nvt.DM);
  }

  @Override
  public byte[] attention() {
    lineControls.terminalSent();
    return switch (conventions.attnKey()) {
      case IP -> Events.bytes(Nvt.IAC, Nvt.IP);
      case BRK -> Events.bytes(Nvt.IAC, Nvt.BRK);
      case CTRL_M -> bareReturn();
      default -> Events.bytes(conventions.attnKey().character().orElseThrow());
    };
  }

  @Override
  public String describe(byte[] bytes) {
    return hasTelnet ? WireText.of854(bytes) : WireText.plain(bytes, Code.ASCII);
  }

  @Override
  public void translate(Code code) {
    if (code != Code.ASCII) {
      throw new IllegalArgumentException("RFC 854 has no EBCDIC");
    }
  }

  @Override
  public boolean lacksCharacterSet() {
    return eightBits.metUnknownCharset();
  }

  private final class Screen implements AnsiFilter.Effects {
    @Override
    public void ribbon(Signal colour) {
      text.add(colour);
    }

    @Override
    public void forward(int columns) {
      backspaces = 0;
      for (int i = 0; i < columns; i++) {
        text.add(Ebcdic.SPACE);
      }
    }

    /** After backspaces, a video terminal's "erase to the right" is the same as BS, blank, BS. */
    @Override
    public void eraseRight() {
      int columns = backspaces;
      forward(columns);
      for (int i = 0; i < columns; i++) {
        text.add(Ebcdic.BS);
      }
    }
  }

  private final class Reader implements Nvt.Parts {
    @Override
    public void data(int value) {
      if (conventions.apl()) {
        character(value);
      } else {
        eightBits.read(value);
      }
    }

    /** After one printable character, more of them change no state, so they are copied in bulk. */
    @Override
    public int moreText(byte[] bytes, int from) {
      return conventions.apl()
              || !ansi.passedLast()
              || !eightBits.isIdle()
              || lineControls.isHolding()
          ? from
          : events.addPrintableAscii(bytes, from);
    }

    @Override
    public void command(int command) {
      if (command == Nvt.DM) {
        text.add(Signal.ABORT_OUTPUT);
      }
    }

    @Override
    public void negotiation(int verb, int option) {
      boolean echoed = options.theyDo(Nvt.ECHO);
      options.negotiate(verb, option, events);
      if (echoed != options.theyDo(Nvt.ECHO) && conventions.echo() == Conventions.Echo.NEGOTIATED) {
        text.add(echoed ? Signal.TERMINAL_ECHOES : Signal.HOST_ECHOES);
      }
    }

    @Override
    public void subnegotiation(byte[] bytes) {
      if (options.weDo(Nvt.TERMINAL_TYPE)
          && Arrays.equals(bytes, Events.bytes(Nvt.TERMINAL_TYPE, SEND))) {
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        answer.writeBytes(Events.bytes(Nvt.IAC, Nvt.SB, Nvt.TERMINAL_TYPE, IS));
        answer.writeBytes(conventions.terminalType().getBytes(ISO_8859_1));
        answer.writeBytes(Events.bytes(Nvt.IAC, Nvt.SE));
        events.add(new Event.Reply(answer.toByteArray()));
      }
    }

    @Override
    public void fault(Event.Fault fault) {
      text.add(fault);
    }
  }
}
