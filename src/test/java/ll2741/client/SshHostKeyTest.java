package ll2741.client;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.List;
import ll2741.code.Element;
import ll2741.testing.SshPeer;
import org.apache.sshd.client.config.hosts.KnownHostDigest;
import org.apache.sshd.client.config.hosts.KnownHostHashValue;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Host keys. The fingerprints and hashed names that are expected come from Apache MINA. */
class SshHostKeyTest extends SshBench {
  private static final String QUESTION = "Trust it (yes or no)?";

  private String fingerprint() {
    return KeyUtils.getFingerPrint(peer.hostKey.getPublic());
  }

  private String fill(String template) {
    return template
        .replace("NAME", peer.knownHostsName())
        .replace("PORT", Integer.toString(peer.server.getPort()))
        .replace("OTHER", SshPeer.publicHalf(SshPeer.newKey("EC")))
        .replace("@KEY", SshPeer.publicHalf(peer.hostKey));
  }

  @Test
  void anUnknownKeyIsShownAndIfAcceptedIsKeptInOurFileAlone() throws IOException {
    listenWithUnknownKey();
    Files.writeString(home.resolve("known_hosts"), "# no line end");
    Path theirs = Files.writeString(openSshFile("known_hosts"), "# theirs\n");
    call();
    answer(QUESTION, "maybe");
    assertThat(rig.paper()).contains("\n" + fingerprint() + "\n");
    answer("maybe\n" + QUESTION, " Yes");
    awaitShell();
    assertThat(home.resolve("known_hosts")).hasContent("# no line end\n" + peer.knownHostsLine());
    assertThat(theirs).hasContent("# theirs\n");
  }

  @Test
  void aKeyThatIsRefusedIsNotKept() throws IOException {
    listenWithUnknownKey();
    call();
    answer(QUESTION, "no");
    assertThat(problem()).endsWith("has a host key that is not known here. You did not accept it.");
    assertThat(home.resolve("known_hosts")).doesNotExist();
    assertThat(peer.hasShell()).isFalse();
  }

  @Test
  void whatWasTypedOrPastedAheadDoesNotAnswerTheQuestion() throws IOException {
    listenWithUnknownKey();
    start(Profile.TELNET, "%");
    rig.typewriter.setKeepsEarlyKeys(true);
    synchronized (rig.typewriter) {
      rig.typewriter.enter("telnet " + target);
      rig.typewriter.enter("secret");
      rig.typewriter.paste(List.of("yes", ""));
    }
    answer(QUESTION, "no");
    assertThat(problem()).contains("You did not accept it");
    assertThat(rig.paper()).doesNotContain("secret");
  }

  @Test
  void theAplElementComesOffForTheQuestion() throws IOException {
    listenWithUnknownKey();
    start(Profile.TELNET, "%");
    rig.session.mount(Element.APL);
    rig.session.request(new Request.Telnet(TelnetOperands.parse(List.of(target))));
    rig.awaitPaper(fingerprint());
    answer(QUESTION, "no");
    problem();
    assertThat(rig.typewriter.view().element()).isEqualTo(Element.APL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAME @KEY",
        "\uFEFFNAME\t@KEY a comment\r\n",
        "other.example,NAME @KEY",
        "[127.0.0.?]:* @KEY",
        "NAME OTHER\nNAME @KEY",
        "junk\nNAME ssh-rsa !!!\n|1|x|y @KEY\n|1| @KEY\n@revoked\n\nNAME @KEY",
        "@revoked * OTHER\nNAME @KEY"
      })
  void openSshsOwnFileIsRead(String lines) throws IOException {
    listenWithUnknownKey();
    Files.writeString(openSshFile("known_hosts"), fill(lines));
    call();
    awaitShell();
    assertThat(home.resolve("known_hosts")).doesNotExist();
  }

  @Test
  void aHashedNameIsReadEvenAsPowerShellSavesIt() throws Exception {
    listenWithUnknownKey();
    byte[] salt = new byte[20];
    byte[] hash =
        KnownHostHashValue.calculateHashValue(
            "127.0.0.1", peer.server.getPort(), KnownHostDigest.SHA1, salt);
    String name =
        KnownHostHashValue.append(new StringBuilder(), KnownHostDigest.SHA1, salt, hash).toString();
    Files.writeString(openSshFile("known_hosts"), name + fill(" @KEY\r\n"), UTF_16);
    call();
    awaitShell();
    assertThat(rig.paper()).doesNotContain(QUESTION);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1 @KEY",
        "127.0.0.1 OTHER",
        "#NAME @KEY",
        "*,!NAME @KEY",
        "@cert-authority * @KEY"
      })
  void aLineForAnotherPortOrPurposeSaysNothingOfThisHost(String lines) throws IOException {
    listenWithUnknownKey();
    Files.writeString(openSshFile("known_hosts"), fill(lines));
    call();
    rig.awaitPaper(QUESTION);
  }

  @ParameterizedTest
  @ValueSource(strings = {"EC", "RSA"})
  void aChangedKeyIsRefusedWithTheLineToDeleteWhateverItsType(String oldType) throws IOException {
    listenWithUnknownKey();
    String lines = fill("# old\nNAME ") + SshPeer.publicHalf(SshPeer.newKey(oldType));
    Path file = Files.writeString(openSshFile("known_hosts"), lines);
    call();
    assertThat(problem())
        .contains("has changed its host key", fingerprint(), "delete line 2 of " + file);
    assertThat(rig.paper()).doesNotContain(QUESTION);
    assertThat(file).hasContent(lines);
  }

  @Test
  void theTypeOfKeyThatIsKnownIsAskedForFirst() throws IOException {
    KeyPair rsa = SshPeer.newKey("RSA");
    peer.server.setKeyPairProvider(KeyPairProvider.wrap(peer.hostKey, rsa));
    listenWithUnknownKey();
    Files.writeString(openSshFile("known_hosts"), fill("NAME ") + SshPeer.publicHalf(rsa));
    call();
    awaitShell();
    assertThat(rig.problems).isEmpty();
  }

  @Test
  void aRevokedKeyIsRefusedEvenIfOurFileHasIt() throws IOException {
    listenWithKnownKey();
    Files.writeString(openSshFile("known_hosts"), fill("@revoked * @KEY"));
    call();
    assertThat(problem()).contains("is revoked. See line 1 of");
  }

  @Test
  void aFileThatCannotBeReadIsNotTakenForAnEmptyOne() throws IOException {
    listenWithUnknownKey();
    Path file = Files.createDirectory(openSshFile("known_hosts"));
    call();
    assertThat(problem()).contains("cannot be read. " + file + ": ");
  }

  @Test
  void anExhibitIsToldAtItsStartThatTheKeyIsUnknown() throws IOException {
    listenWithUnknownKey();
    start(Profile.TELNET, "%");
    assertThatIOException()
        .isThrownBy(() -> rig.session.directory().check(target))
        .withMessageContaining("connect once from the window");
    Files.writeString(home.resolve("known_hosts"), peer.knownHostsLine());
    rig.session.directory().check(target);
  }
}
