package ll2741.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ll2741.cli.Rig;
import ll2741.client.Profile;
import ll2741.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real inetutils telnetd, running a fixed dialogue in place of a login. */
class TelnetdIT {
  private static final String DIALOGUE =
      """
      trap 'printf "\\ninterrupted\\n"' INT
      stty -echo; printf 'password: '; read -r secret; stty echo; printf '\\n%s letters\\n' "${#secret}"
      while :; do
        printf 'go '
        IFS= read -r line || continue
        [ "$line" = bye ] && exit
        printf '%s\\n' "$line" >> "$1"; echo ok
      done
      """;

  /** Does for telnetd what inetd would: gives it the accepted socket as its input and output. */
  private static final String INETD =
      """
      use IO::Socket::INET; $| = 1;
      $SIG{INT} = "DEFAULT"; # A build that runs in the background inherits an ignored SIGINT.
      my $port = IO::Socket::INET->new(LocalAddr => "127.0.0.1", Listen => 1); print $port->sockport, "\\n";
      while (my $call = $port->accept) {
        next if fork;
        open STDIN, "<&", $call; open STDOUT, ">&", $call; exec @ARGV;
      }
      """;

  @TempDir Path home;

  @Test
  void linesAttentionPasteAndReconnecting() throws IOException {
    Path script = Files.writeString(home.resolve("dialogue.sh"), DIALOGUE);
    Path received = home.resolve("received");
    Process inetd =
        new ProcessBuilder(
                "perl",
                "-e",
                INETD,
                "/usr/sbin/telnetd",
                "-h",
                "-E",
                "/bin/sh " + script + " " + received)
            .start();
    try (Rig rig = new Rig(home, Profile.TELNET, Clock.SYSTEM).start("")) {
      String telnet = "telnet 127.0.0.1:" + inetd.inputReader().readLine();
      rig.key(telnet);
      rig.awaitPrompt("password:");
      rig.key("secret");
      rig.awaitPrompt("password:\n6 letters\ngo");
      rig.typewriter.strike("a [b] \\x");
      rig.typewriter.correct();
      rig.key("");
      rig.awaitPrompt("ok\ngo");
      rig.key("");
      rig.awaitPrompt("go\nok\ngo");
      assertThat(rig.paper()).containsOnlyOnce("a [b]");
      rig.typewriter.attention();
      rig.awaitPrompt("interrupted\ngo");

      List<String> lines = IntStream.range(0, 50).mapToObj(n -> "line " + n).toList();
      rig.typewriter.paste(Stream.concat(lines.stream(), Stream.of("bye", "")).toList());
      rig.awaitPaper("CONNECTION CLOSED");
      assertThat(Files.readString(received))
          .isEqualTo("a [b] \\\n\n" + String.join("\n", lines) + "\n");
      rig.say(telnet);
      rig.awaitPrompt("password:");
    } finally {
      inetd.descendants().forEach(ProcessHandle::destroyForcibly);
      inetd.destroyForcibly();
    }
  }
}
