package ll2741.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import ll2741.testing.Changes;
import ll2741.testing.SocketPeer;
import ll2741.testing.SshPeer;
import ll2741.time.Clock;
import org.apache.sshd.common.cipher.BuiltinCiphers;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyEncryptionContext;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.auth.keyboard.InteractiveChallenge;
import org.apache.sshd.server.auth.keyboard.KeyboardInteractiveAuthenticator;
import org.apache.sshd.server.auth.keyboard.UserAuthKeyboardInteractiveFactory;
import org.apache.sshd.server.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.server.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.server.session.ServerSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of logging in by SSH, and each way that it fails. */
class SshLoginTest extends SshBench {
  private static final String PROMPT = "Password for Ada@127.0.0.1:";
  private static final String PASSWORD = " sEcret ~`^[]{}\\|@#% ";

  private final KeyPair key = SshPeer.newKey("EC");
  private final List<String> guesses = new CopyOnWriteArrayList<>();

  private void wantKeyOrPassword() throws IOException {
    peer.server.setUserAuthFactories(
        List.of(UserAuthPublicKeyFactory.INSTANCE, UserAuthPasswordFactory.INSTANCE));
    peer.server.setPublickeyAuthenticator(
        (user, offered, session) -> KeyUtils.compareKeys(offered, key.getPublic()));
    peer.server.setPasswordAuthenticator(
        (user, password, session) -> guesses.add(password) && password.equals(PASSWORD));
    listenWithKnownKey();
  }

  private void wantKeyAlone() throws IOException {
    wantKeyOrPassword();
    peer.server.setUserAuthFactories(List.of(UserAuthPublicKeyFactory.INSTANCE));
  }

  private static Path write(Path file, KeyPair pair, String passphrase)
      throws IOException, GeneralSecurityException {
    OpenSSHKeyEncryptionContext lock = new OpenSSHKeyEncryptionContext();
    lock.setPassword(passphrase);
    lock.setCipherType("256");
    try (OutputStream out = Files.newOutputStream(file)) {
      OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(
          pair, "", passphrase.isEmpty() ? null : lock, out);
    }
    return file;
  }

  @Test
  void aPasswordIsTypedWithPrintOffAndIsKeptNowhere() throws IOException {
    wantKeyOrPassword();
    callSaved("echo = terminal\n");
    answer(PROMPT, "wrong secret");
    answer("Try again.\n" + PROMPT, PASSWORD);
    awaitShell();
    assertThat(guesses).containsExactly("wrong secret", PASSWORD);
    rig.typewriter.recall(-1);
    assertThat(rig.paper()).endsWith("ready>telnet far");
    assertThat(rig.paper() + rig.traffic + rig.notices).doesNotContainIgnoringCase("secret");
  }

  @Test
  void aBannerIsPrintedAsPlainText() throws IOException {
    CoreModuleProperties.WELCOME_BANNER.set(peer.server, "\u001b[1mWelcome\bto\r\nthe café");
    listenWithKnownKey();
    call();
    rig.awaitPaper("\nWelcome to\nthe cafe\n");
  }

  @Test
  void theThirdWrongPasswordEndsTheCall() throws IOException {
    wantKeyOrPassword();
    call();
    answer(target + "\n" + PROMPT, "one");
    answer(target + "\n" + PROMPT + "\nThat was not accepted. Try again.\n" + PROMPT, "two");
    answer(("Try again.\n" + PROMPT) + "\nThat was not accepted. Try again.\n" + PROMPT, "three");
    assertThat(problem()).isEqualTo(target + " did not accept the password.");
    assertThat(guesses).containsExactly("one", "two", "three");
  }

  @Test
  void attnAtThePasswordCancelsAndSendsNothing() throws IOException {
    wantKeyOrPassword();
    call();
    rig.await(view -> view.invited() && view.printOff());
    rig.typewriter.strike("half");
    rig.typewriter.attention();
    rig.awaitPaper("CONNECTION CANCELLED");
    rig.await(view -> view.invited() && !view.printOff());
    assertThat(guesses).isEmpty();
  }

  @Test
  void aLineThatDropsAtThePasswordIsNotCalledAWrongOne() throws IOException {
    wantKeyOrPassword();
    peer.server.setPasswordAuthenticator(
        (user, password, session) -> session.getIoSession().close(true) == null);
    call();
    answer(PROMPT, PASSWORD);
    assertThat(problem()).isEqualTo(target + " dropped the connection.");
  }

  @Test
  void keyboardInteractiveComesBeforePasswordAndPrintsOnlyWhatTheServerAllows() throws IOException {
    wantKeyOrPassword();
    peer.server.setUserAuthFactories(
        List.of(UserAuthPasswordFactory.INSTANCE, UserAuthKeyboardInteractiveFactory.INSTANCE));
    peer.server.setKeyboardInteractiveAuthenticator(
        new KeyboardInteractiveAuthenticator() {
          @Override
          public InteractiveChallenge generateChallenge(
              ServerSession session, String user, String language, String methods) {
            InteractiveChallenge challenge = new InteractiveChallenge();
            challenge.setInteractionName("Museum");
            challenge.setInteractionInstruction("Answer both.");
            challenge.addPrompt("Project: ", true);
            challenge.addPrompt("Code: ", false);
            return challenge;
          }

          @Override
          public boolean authenticate(ServerSession session, String user, List<String> answers) {
            return answers.equals(List.of("mac", "secret"));
          }
        });
    call();
    answer("Museum\nAnswer both.\nProject:", "mac");
    answer("Code:", "wrong");
    answer("Try again.\nProject:", "mac");
    answer("Try again.\nProject: mac\nCode:", "secret");
    awaitShell();
    assertThat(rig.paper()).doesNotContain("secret", "wrong");
  }

  @Test
  void aUsualKeyFileLogsInAndAnotherThatIsRefusedIsNeverUnlocked() throws Exception {
    wantKeyOrPassword();
    Files.writeString(openSshFile("id_ed25519"), "damaged");
    write(openSshFile("id_ecdsa"), SshPeer.newKey("EC"), "never asked");
    write(openSshFile("id_rsa"), key, "");
    call();
    awaitShell();
    assertThat(rig.paper()).doesNotContain("Pass");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/.ssh/my key", ".ssh/my key"})
  void aSavedHostsIdentityIsUnlockedOnThePaper(String name) throws Exception {
    wantKeyOrPassword();
    write(openSshFile("my key"), key, "open sesame");
    callSaved("identity = " + name + "\n");
    answer("key:", "sesame");
    rig.awaitPaper("That is not the key's passphrase.\nPassphrase for ");
    answer("key:", "open sesame");
    awaitShell();
    assertThat(rig.paper()).doesNotContain("sesame");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF"})
  void aKeyThatWasSavedAgainOnWindowsIsRead(String charset, String mark) throws Exception {
    wantKeyAlone();
    Path file = write(openSshFile("id_ecdsa"), key, "");
    String text = Files.readString(file).strip().replaceAll("\\R", " \r\n");
    Files.writeString(file, mark + "\r\n" + text, Charset.forName(charset));
    call();
    awaitShell();
    assertThat(rig.problems).isEmpty();
  }

  @Test
  void anEmptyPassphraseGoesOnToThePassword() throws Exception {
    wantKeyOrPassword();
    write(openSshFile("id_ecdsa"), key, "open sesame");
    call();
    answer("ecdsa:", "");
    answer(PROMPT, PASSWORD);
    awaitShell();
    assertThat(guesses).containsExactly(PASSWORD);
  }

  @ParameterizedTest
  @CsvSource({
    ", no such file or folder",
    "'', it is not a private key",
    "-----BEGIN OPENSSH PRIVATE KEY-----, it is not a private key",
    "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOMqqnkVzrm0SdG6UOoqKLsabgH5C9okWi0dh2l9GKJl me, it is a public key"
  })
  void anIdentityThatCannotBeReadIsNamed(String content, String reason) throws IOException {
    wantKeyOrPassword();
    if (content != null) {
      Files.writeString(home.resolve("key"), content);
    }
    callSaved("identity = key\n");
    assertThat(problem()).contains(home.resolve("key") + ": " + reason);
  }

  @Test
  void aServerThatWantsAKeyThatWeLackSaysSo() throws IOException {
    wantKeyAlone();
    call();
    assertThat(problem()).contains("refused the login. It accepts no key of yours");
  }

  @Test
  void aUsualKeyThatCannotBeReadIsNamedIfNothingElseWorks() throws IOException {
    wantKeyAlone();
    Path file = Files.writeString(openSshFile("id_rsa"), "damaged");
    call();
    assertThat(problem()).contains("refused the login. A key could not be read: " + file);
  }

  @Test
  void noAlgorithmInCommonNamesWhatTheServerOffers() throws IOException {
    peer.server.setCipherFactories(List.of(BuiltinCiphers.aes128cbc));
    listenWithKnownKey();
    call();
    assertThat(problem())
        .endsWith(
            "no SSH algorithm in common with this terminal. For its cipher it offers only aes128-cbc.");
  }

  @Test
  void aServerThatGivesNoShellSaysSo() throws IOException {
    peer.server.setShellFactory(null);
    listenWithKnownKey();
    call();
    assertThat(problem()).endsWith("refused to open a terminal session.");
  }

  private void callPlainSocket(String greeting) throws IOException {
    target = "Ada@" + address();
    call();
    host = new SocketPeer(port.accept());
    host.send(greeting);
  }

  @ParameterizedTest
  @CsvSource({
    "<FF><FD><18>, 0, is not an SSH server. It speaks TELNET",
    "'220 mail ready<0D><0A>', 3, is not an SSH server. It said: 220 mail ready",
    "'login: ', 3, is not an SSH server. It said: login:",
    "SSH-1.5-old<0A>, 0, It speaks only version 1 of SSH",
    "'', 15, did not answer in time"
  })
  void aServerThatDoesNotSpeakSshSaysWhatItDid(String greeting, int seconds, String message)
      throws IOException {
    callPlainSocket(greeting);
    if (seconds > 0) {
      clock.elapse(seconds * Clock.SECOND);
    }
    assertThat(problem()).contains(message);
  }

  @Test
  void aServerThatFallsSilentAfterItsVersionIsGivenUp() throws IOException {
    callPlainSocket("other lines may come first\r\nSSH-2.0-mute\r\n");
    host.readThrough("curve25519-sha256");
    Changes.poll(
        () -> {
          clock.advance(Clock.SECOND);
          return !rig.problems.isEmpty();
        },
        rig::paper);
    assertThat(problem()).endsWith("has stopped answering.");
  }

  @Test
  void aServerThatSendsRubbishAfterItsVersionSaysSo() throws IOException {
    callPlainSocket("SSH-2.0-broken\r\n<00><00><00><0C><04>c" + "<00>".repeat(10));
    assertThat(problem()).contains("broke the rules of SSH");
  }

  @Test
  void aClosedPortIsARefusal() throws IOException {
    target = "Ada@127.0.0.1:" + SocketPeer.freePort();
    call();
    assertThat(problem()).isEqualTo(target + " refused the connection.");
  }
}
