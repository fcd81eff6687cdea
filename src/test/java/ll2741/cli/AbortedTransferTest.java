package ll2741.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import ll2741.testing.SocketPeer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script must be able to tell that its deck or its listing did not get through. */
class AbortedTransferTest {
  @ParameterizedTest
  @CsvSource({"reader sample job, READER ABORTED", "printer, PRINTER ABORTED"})
  void aDeviceThatDoesNotAnswerGivesStatusOne(String control, String message, @TempDir Path home)
      throws IOException {
    try (ServerSocket console = SocketPeer.listen()) {
      Files.writeString(
          home.resolve("hosts"),
          "[mvs]\naddress=127.0.0.1:%d\nprofile=hercules-console\nreader=%d\nprinter=%<d\n"
              .formatted(console.getLocalPort(), SocketPeer.freePort()));
      ByteArrayOutputStream paper = new ByteArrayOutputStream();
      PrintStream out = new PrintStream(paper, true, UTF_8);
      byte[] script = ("% " + control + "\n").getBytes(UTF_8);
      String[] arguments = {"--home", home.toString(), "--console", "--control", "%", "mvs"};
      int status =
          Main.run(
              arguments, new Streams(new ByteArrayInputStream(script), out, out, Optional::empty));
      assertThat(paper.toString(UTF_8)).contains(message);
      assertThat(status).isOne();
    }
  }
}
