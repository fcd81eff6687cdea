package ll2741.interop;

import static ll2741.testing.Wire.ebcdic;
import static ll2741.testing.Wire.hex;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/** Small programs for Hercules to run, in place of an operating system. */
final class Guests {
  static final int TERMINAL = 0x009;
  static final int READER = 0x00C;
  static final int PUNCH = 0x00D;
  static final int PRINTER = 0x00E;

  static final int CARD = 80;

  /** What the unused part of a punched card is filled with. */
  static final int UNUSED = 0xEE;

  private static final int WRITE = 0x01;
  private static final int READ = 0x02;
  private static final int WRITE_LINE = 0x09;
  private static final int READ_TERMINAL = 0x0A;
  private static final int ENABLE = 0x27;
  private static final int DISABLE = 0x2F;

  /** The kinds of terminal, by the code that the guest talks to them in. */
  enum Terminal {
    CONSOLE,
    IBM_2741,
    TTY
  }

  private Guests() {}

  /**
   * Prompts "go ", punches exactly what it reads on a card, and answers "ok". A line that is just 9
   * gets 200 lines instead, 8 gets a not sign, and attention gets "attn".
   */
  static byte[] dialogue(Terminal kind, int firstCharacter) {
    Core core = new Core();
    int buffer = core.data(new byte[CARD]);
    core.label("answer the call");
    if (kind == Terminal.CONSOLE) {
      core.awaitReady(TERMINAL);
    } else {
      core.run(
          TERMINAL, List.of(new Core.Ccw(DISABLE, buffer, 1), new Core.Ccw(ENABLE, buffer, 1)));
    }
    core.label("prompt");
    core.fill(buffer, CARD, UNUSED);
    List<Core.Ccw> prompt = new ArrayList<>(List.of(core.write(WRITE, encode(kind, "go "))));
    if (kind == Terminal.IBM_2741) {
      prompt.add(core.write(WRITE, hex("1F"))); // Circle C unlocks the keyboard.
    }
    prompt.add(new Core.Ccw(READ_TERMINAL, buffer, CARD));
    core.run(TERMINAL, prompt);
    core.ifFailed("attention");
    core.run(PUNCH, List.of(new Core.Ccw(WRITE, buffer, CARD)));
    core.ifByte(buffer + firstCharacter, encode(kind, "9")[0], "listing");
    core.ifByte(buffer + firstCharacter, encode(kind, "8")[0], "signs");
    core.run(TERMINAL, say(core, kind, "ok", 1));
    core.jump("prompt");
    core.label("attention");
    core.run(TERMINAL, say(core, kind, "attn", 1));
    core.ifFailed("answer the call");
    core.jump("prompt");
    core.label("signs");
    core.run(
        TERMINAL,
        kind == Terminal.CONSOLE
            ? say(core, kind, "a¬b", 1)
            : List.of(core.write(WRITE, hex("16")), core.write(WRITE, hex("62F6645B"))));
    core.jump("prompt");
    core.label("listing");
    core.run(TERMINAL, say(core, kind, "the quick brown fox jumps over the lazy dog", 200));
    core.jump("prompt");
    return core.image();
  }

  /**
   * On a 2741 line, asks for a password after Bypass, punches it, and answers after Restore. Each
   * message starts as APL\360's do: with start of text and idles in one write.
   */
  static byte[] password() {
    Core core = new Core();
    int buffer = core.data(new byte[CARD]);
    core.run(TERMINAL, List.of(new Core.Ccw(DISABLE, buffer, 1), new Core.Ccw(ENABLE, buffer, 1)));
    core.fill(buffer, CARD, UNUSED);
    Core.Ccw read = new Core.Ccw(READ_TERMINAL, buffer, CARD);
    // 16 is start of text, 7F an idle, 38 Bypass, 58 Restore, and 1F the unlock.
    core.run(TERMINAL, List.of(core.write(WRITE, message("167F7F", "key\n", "381F")), read));
    core.run(PUNCH, List.of(new Core.Ccw(WRITE, buffer, CARD)));
    core.label("answer");
    core.run(TERMINAL, List.of(core.write(WRITE, message("167F7F58", "ok\n", "1F")), read));
    core.jump("answer");
    return core.image();
  }

  private static byte[] message(String before, String text, String after) {
    return hex(before + HexFormat.of().formatHex(encode(Terminal.IBM_2741, text)) + after);
  }

  private static List<Core.Ccw> say(Core core, Terminal kind, String line, int times) {
    List<Core.Ccw> commands = new ArrayList<>();
    if (kind == Terminal.IBM_2741) {
      commands.add(core.write(WRITE, hex("16"))); // Circle D locks it.
    }
    boolean console = kind == Terminal.CONSOLE;
    commands.addAll(
        Collections.nCopies(
            times,
            core.write(console ? WRITE_LINE : WRITE, encode(kind, console ? line : line + "\n"))));
    return commands;
  }

  private static byte[] encode(Terminal kind, String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    switch (kind) {
      case CONSOLE -> bytes.writeBytes(ebcdic(text));
      case IBM_2741 -> text.chars().forEach(c -> bytes.write(pttc(c)));
      case TTY ->
          text.replace("\n", "\r\n")
              .chars()
              .forEach(
                  c -> bytes.write(Integer.reverse(c | (Integer.bitCount(c) % 2) << 7) >>> 24));
    }
    return bytes.toByteArray();
  }

  /** The 2741's line code: six bits, and odd parity below them. */
  private static int pttc(int character) {
    int bits =
        (" 1234567890" + "~".repeat(7) + "stuvwxyz" + "~".repeat(7) + "jklmnopqr~~~\n~~~abcdefghi")
            .indexOf(character);
    return bits << 1 | (1 - Integer.bitCount(bits) % 2);
  }

  /** Punches and prints each card that it reads, whenever the reader becomes ready. */
  static byte[] cardToPrinter() {
    Core core = new Core();
    int buffer = core.data(new byte[CARD]);
    core.label("idle");
    core.awaitReady(READER);
    core.label("next card");
    core.run(READER, List.of(new Core.Ccw(READ, buffer, CARD)));
    core.ifFailed("idle");
    core.run(PUNCH, List.of(new Core.Ccw(WRITE, buffer, CARD)));
    core.run(PRINTER, List.of(new Core.Ccw(WRITE_LINE, buffer, CARD)));
    core.jump("next card");
    return core.image();
  }
}
