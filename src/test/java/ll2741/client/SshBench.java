package ll2741.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import ll2741.testing.SshPeer;
import org.junit.jupiter.api.AfterEach;

/** A terminal on a manual clock, and an SSH server in this process. */
abstract class SshBench extends TerminalBench {
  final SshPeer peer = new SshPeer();
  String target;

  @AfterEach
  void stopServer() throws IOException {
    peer.close();
  }

  void listenWithUnknownKey() throws IOException {
    target = "Ada@127.0.0.1:" + peer.start();
  }

  void listenWithKnownKey() throws IOException {
    listenWithUnknownKey();
    Files.writeString(home.resolve("known_hosts"), peer.knownHostsLine());
  }

  void call() {
    start(Profile.TELNET, "%");
    rig.monitoring = true;
    rig.key("telnet " + target);
  }

  void callSaved(String keys) throws IOException {
    Files.writeString(home.resolve("hosts"), "[far]\naddress = ssh://" + target + "\n" + keys);
    target = "far";
    call();
  }

  Path openSshFile(String name) throws IOException {
    return Files.createDirectories(home.resolve(".ssh")).resolve(name);
  }

  /** Waits for a question, and answers it. */
  void answer(String question, String answer) {
    rig.awaitPrompt(question);
    rig.key(answer);
  }

  /** Waits until the shell's prompt has printed, and the keyboard is the user's. */
  SshPeer.Shell awaitShell() throws IOException {
    peer.shell().send("ready>");
    rig.awaitPaper("ready>");
    rig.answer();
    return peer.shell();
  }

  /** Waits to be back at the local CMS, and returns the one problem that was reported. */
  String problem() {
    rig.await(view -> view.invited() && rig.stage == Stage.DISCONNECTED);
    assertThat(rig.typewriter.view().printOff()).isFalse();
    assertThat(rig.problems).hasSize(1);
    return rig.problems.get(0);
  }
}
