package ll2741.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import ll2741.client.Profile;
import ll2741.client.SavedHosts;
import ll2741.client.SessionListener;
import ll2741.client.SessionOptions;
import ll2741.client.TelnetOperands;
import ll2741.ssh.SshEnvironment;
import ll2741.testing.SshPeer;
import ll2741.time.Clock;
import ll2741.typewriter.Typewriter;
import org.apache.sshd.server.auth.password.UserAuthPasswordFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SSH where there is nobody to ask: a piped console, and the exhibit. */
class SshUnattendedTest {
  private final SshPeer peer = new SshPeer();
  private final List<String> guesses = new CopyOnWriteArrayList<>();
  private final ByteArrayOutputStream paper = new ByteArrayOutputStream();
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
  private Backend backend;
  private SessionOptions options;

  @TempDir Path home;

  @BeforeEach
  void listen() throws IOException {
    peer.server.setUserAuthFactories(List.of(UserAuthPasswordFactory.INSTANCE));
    peer.server.setPasswordAuthenticator(
        (user, password, session) -> guesses.add(password) && password.equals("secret"));
    TelnetOperands host = TelnetOperands.parse(List.of("ssh://ada@127.0.0.1:" + peer.start()));
    options = new SessionOptions(Optional.of(host), Optional.empty(), Optional.empty(), true, true);
  }

  @AfterEach
  void stop() throws IOException {
    backend.stop();
    peer.close();
  }

  private void assemble(boolean confined) {
    SavedHosts saved = new SavedHosts(home, complaint -> {});
    backend =
        new Backend(
            home, saved, Profile.TELNET, new Typewriter(Clock.SYSTEM, 100), Clock.SYSTEM, confined);
    backend
        .session
        .directory()
        .setSshEnvironment(new SshEnvironment(home, home.resolve(".ssh"), ""));
  }

  private boolean pipe(String script) {
    return pipe(new ByteArrayInputStream(script.getBytes(UTF_8)));
  }

  private boolean pipe(InputStream script) {
    assemble(false);
    Streams streams =
        new Streams(
            script,
            new PrintStream(paper, true, UTF_8),
            new PrintStream(errors, true, UTF_8),
            Optional::empty);
    return new ConsoleFrontEnd(backend.session, streams, Clock.SYSTEM).run(options);
  }

  private void trust() throws IOException {
    Files.writeString(home.resolve("known_hosts"), peer.knownHostsLine());
  }

  @Test
  void aScriptCannotAcceptAnUnknownKey() {
    assertThat(pipe("yes\nsecret\n")).isFalse();
    assertThat(errors.toString(UTF_8)).contains("not known here", "SHA256:").hasLineCount(1);
    assertThat(home.resolve("known_hosts")).doesNotExist();
    assertThat(guesses).isEmpty();
  }

  @Test
  void aVisitorToTheExhibitCannotAcceptAnUnknownKey() {
    assemble(true);
    CompletableFuture<String> problem = new CompletableFuture<>();
    backend.session.start(
        options,
        new SessionListener() {
          @Override
          public void problem(String sentence) {
            problem.complete(sentence);
          }
        });
    assertThat(problem.join()).contains("not known here");
  }

  @Test
  void aScriptGivesItsPasswordAndThenItsCommands() throws IOException {
    trust();
    // The input stays open, so that only the host's close ends the console.
    PipedOutputStream keys = new PipedOutputStream();
    InputStream script = new PipedInputStream(keys);
    keys.write("secret\nwho\n".getBytes(UTF_8));
    CompletableFuture<Boolean> done = CompletableFuture.supplyAsync(() -> pipe(script));
    peer.shell().expect("who\r");
    peer.shell().send("who\r\nada\r\n");
    peer.shell().exit();
    assertThat(done.join()).isTrue();
    keys.close();
    assertThat(paper.toString(UTF_8))
        .contains("Password for ada@127.0.0.1:\nwho\nada\n")
        .doesNotContain("secret");
  }

  @Test
  void afterAWrongPasswordItsCommandsAreNotTriedAsPasswords() throws IOException {
    trust();
    assertThat(pipe("wrong\nwho\nlogout\n")).isFalse();
    assertThat(errors.toString(UTF_8)).contains("did not accept the password").hasLineCount(1);
    assertThat(guesses).containsExactly("wrong");
  }

  @Test
  void aScriptThatEndsAtThePasswordFails() throws IOException {
    trust();
    assertThat(pipe("")).isFalse();
    assertThat(errors.toString(UTF_8)).contains("question has no answer").hasLineCount(1);
  }
}
