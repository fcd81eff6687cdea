package ll2741.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ll2741.cli.Rig;
import ll2741.client.Profile;
import ll2741.client.Request;
import ll2741.testing.JavaProcess;
import ll2741.testing.OpenSsh;
import ll2741.time.Clock;
import ll2741.typewriter.Speed;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SSH against OpenSSH's sshd, with keys from its ssh-keygen and ssh-agent. */
class OpenSshIT {
  private static final String DIALOGUE =
      """
      trap 'printf "\\ninterrupted\\n"' INT
      echo "$TERM $(stty size) agent=$SSH_AUTH_SOCK display=$DISPLAY"
      while :; do
        printf 'go '
        IFS= read -r line || continue
        case "$line" in
          bye) exit ;;
          flood) yes 'the quick brown fox jumps over the lazy dog' ;;
          *) printf '%s\\n' "$line" >> "${0%/*}/received"; echo ok ;;
        esac
      done
      """;

  @TempDir Path home;

  private OpenSsh sshd;
  private Rig rig;

  @AfterEach
  void stop() {
    if (rig != null) {
      rig.close();
    }
    sshd.close();
  }

  private void listen(String hostKeyType, String... settings) throws IOException {
    sshd = new OpenSsh(home.resolve("sshd"), hostKeyType, DIALOGUE, settings);
  }

  private void trust() throws IOException {
    Files.writeString(home.resolve("known_hosts"), sshd.knownHostsLine());
  }

  private void callWith(Path key) throws IOException {
    Files.writeString(
        home.resolve("hosts"), "[far]\naddress = " + sshd.address() + "\nidentity = " + key);
    rig = new Rig(home, Profile.TELNET, Clock.SYSTEM).start("");
    rig.key("telnet far");
  }

  @Test
  void aFirstCallLinesAttentionAPasteAndASecondCall() throws IOException {
    listen("ed25519", "KexAlgorithms curve25519-sha256", "RekeyLimit 1M");
    callWith(sshd.newUserKey("", "-t", "ed25519"));
    rig.awaitPrompt(sshd.fingerprint() + "\nTrust it (yes or no)?");
    rig.key("yes");
    rig.awaitPrompt("dumb 66 130 agent= display=\ngo");
    String found =
        sshd.run(
            Map.of(), "ssh-keygen", "-l", "-F", "[127.0.0.1]:" + sshd.port, "-f", "../known_hosts");
    assertThat(found).contains(sshd.fingerprint());

    rig.typewriter.strike("a [b] \\x");
    rig.typewriter.correct();
    rig.key("");
    rig.awaitPrompt("go a [b] \\\nok\ngo");
    rig.typewriter.attention();
    rig.awaitPrompt("interrupted\ngo");

    rig.typewriter.setSpeed(Speed.CPS_120);
    rig.key("flood");
    rig.await(view -> rig.typewriter.backlog() > 1_000_000);
    rig.typewriter.attention();
    rig.typewriter.setSpeed(Speed.FULL);
    rig.await(view -> view.invited() && rig.paper().matches("(?s).*flood.*interrupted\ngo"));
    assertThat(rig.typewriter.view().printLine()).isLessThan(1000);

    // A pseudo-terminal ignores a break, but sshd must take the request and go on.
    rig.session.request(new Request.Control("BREAK"));
    List<String> lines = IntStream.range(0, 30).mapToObj(n -> "line " + n).toList();
    rig.typewriter.paste(Stream.concat(lines.stream(), Stream.of("bye", "")).toList());
    rig.awaitPaper("CONNECTION CLOSED BY FAR");
    assertThat(home.resolve("sshd/received"))
        .hasContent("a [b] \\\n" + String.join("\n", lines) + "\n");

    rig.say("telnet far");
    rig.awaitPrompt("display=\ngo");
    assertThat(rig.problems).isEmpty();
  }

  @Test
  void sshdUnderstandsOurBreak() throws IOException {
    listen("ed25519", "LogLevel DEBUG1");
    trust();
    callWith(sshd.newUserKey("", "-t", "ed25519"));
    rig.awaitPrompt("go");
    rig.session.request(new Request.Control("BREAK"));
    sshd.awaitLog("session 0 req break");
    rig.key("a");
    rig.awaitPrompt("ok\ngo");
    assertThat(rig.problems).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ed25519, -t ed25519",
    "ecdsa, -t ecdsa -b 384",
    "rsa, -t rsa -b 2048",
    "ed25519, -t rsa -b 2048 -m PEM",
    "ed25519, -t ecdsa -m PEM",
    "ed25519, -t ecdsa -m PKCS8",
    "ed25519, -t rsa -b 2048 -m PKCS8"
  })
  void eachKindOfKeyIsUnlockedAndAHashedKnownHostIsFound(String hostKey, String userKey)
      throws IOException {
    listen(hostKey);
    Path known = Files.createDirectory(home.resolve(".ssh")).resolve("known_hosts");
    Files.writeString(known, sshd.knownHostsLine());
    sshd.run(Map.of(), "ssh-keygen", "-H", "-f", known.toString());
    callWith(sshd.newUserKey("open sesame", userKey.split(" ")));
    rig.awaitPrompt("user:");
    rig.key("sesame");
    rig.awaitPaper("not the key's passphrase");
    rig.key("open sesame");
    rig.awaitPrompt("go");
    assertThat(rig.paper()).doesNotContain("sesame");
  }

  @Test
  void aServerWithOnlyOldAlgorithmsIsExplained() throws IOException {
    listen("ed25519", "KexAlgorithms diffie-hellman-group1-sha1");
    callWith(sshd.newUserKey("", "-t", "ed25519"));
    rig.awaitPaper("NO SSH ALGORITHM IN COMMON");
    assertThat(rig.problems)
        .singleElement()
        .asString()
        .contains("key exchange it offers only diffie-hellman-group1-sha1");
  }

  /** JSch keeps its Ed25519, X25519 and Unix sockets under META-INF/versions. */
  @Test
  void theJarHasTheAlgorithmsAndTheAgentThatNeedItsVersionedClasses() throws IOException {
    listen("ed25519", "KexAlgorithms curve25519-sha256");
    trust();
    String agent = sshd.startAgent(sshd.newUserKey("", "-t", "ed25519"));
    assertThat(runJar(agent, "hello\nbye\n", sshd.address()))
        .contains("go hello\nok\n", "com.jcraft.jsch");
    assertThat(runJar(agent, "", "ll"))
        .contains("Lincoln")
        .doesNotContain("com.jcraft", "ll2741.ssh.SshConnection");
  }

  /** Returns the paper, and then the names of the classes that were loaded. */
  private String runJar(String agent, String script, String host) throws IOException {
    Path classes = home.resolve("classes");
    ProcessBuilder jar =
        new ProcessBuilder(
            JavaProcess.JAVA,
            "-Duser.home=" + home,
            "-Xlog:class+load:file=" + classes,
            "-jar",
            "target/ll2741.jar",
            "--home",
            home.toString(),
            "--console",
            "--exit-on-close",
            "--control",
            "%",
            host);
    jar.environment().putAll(Map.of("HOME", home.toString(), "SSH_AUTH_SOCK", agent));
    jar.redirectInput(Files.writeString(home.resolve("input"), script).toFile());
    Process process = jar.redirectErrorStream(true).start();
    String paper = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(paper).isZero();
    return paper + Files.readString(classes);
  }
}
