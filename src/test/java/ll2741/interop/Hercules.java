package ll2741.interop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import ll2741.testing.ProcessLog;

/** The real Hercules, running a guest, with every port on loopback. */
final class Hercules implements AutoCloseable {
  private final Path folder;
  private final Process process;
  private final ProcessLog log = new ProcessLog();

  /** Returns when the guest is running. */
  Hercules(Path folder, int consolePort, byte[] guest, String... devices) throws IOException {
    this(folder, "default", consolePort, guest, devices);
  }

  Hercules(Path folder, String codePage, int consolePort, byte[] guest, String... devices)
      throws IOException {
    this.folder = Files.createDirectories(folder);
    Files.write(folder.resolve("guest"), guest);
    Files.writeString(folder.resolve("start"), "loadcore guest 0\nrestart\n");
    Files.writeString(
        folder.resolve("machine"),
        "CODEPAGE "
            + codePage
            + "\nARCHMODE S/370\nMAINSIZE 2\nNUMCPU 1\nDIAG8CMD enable echo\nCNSLPORT 127.0.0.1:"
            + consolePort
            + "\n000D 3525 cards ebcdic\n"
            + String.join("\n", devices)
            + "\n");
    ProcessBuilder builder =
        new ProcessBuilder("hercules", "-d", "-f", "machine")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("HERCULES_RC", "start");
    process = builder.start();
    log.follow(process);
    awaitLog("Restart key depressed", 1);
  }

  void awaitLog(String pattern, int times) {
    log.await(pattern, times);
  }

  /** Waits until the guest has begun to wait for a device so many times. */
  void awaitIdleGuest(int times) {
    awaitLog(Core.WAITING + ". command complete", times);
  }

  /** Each line that the guest has read, in hexadecimal. */
  List<String> received() throws IOException {
    byte[] cards = Files.readAllBytes(folder.resolve("cards"));
    return IntStream.range(0, cards.length / Guests.CARD)
        .mapToObj(
            i ->
                HexFormat.of()
                    .formatHex(cards, i * Guests.CARD, (i + 1) * Guests.CARD)
                    .replaceFirst("(" + Integer.toHexString(Guests.UNUSED) + ")*$", ""))
        .toList();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
