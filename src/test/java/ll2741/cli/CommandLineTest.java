package ll2741.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ll2741.host.LoggerFile;
import ll2741.testing.JavaProcess;
import ll2741.testing.SocketPeer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The program as a shell sees it. */
class CommandLineTest {
  @TempDir Path home;

  private String out;
  private String err;

  private int run(String input, String arguments) {
    ByteArrayOutputStream paper = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(paper, false, UTF_8),
            new PrintStream(errors, true, UTF_8),
            Optional::empty);
    String[] words =
        Arrays.stream(arguments.split(" "))
            .map(word -> word.replace("HOME", home.toString()))
            .toArray(String[]::new);
    int status = Main.run(words, streams);
    out = paper.toString(UTF_8).replace("\r", "");
    err = errors.toString(UTF_8);
    return status;
  }

  /** A real process, since serve ends only by a signal. */
  private Process spawn(String... arguments) throws IOException {
    return JavaProcess.of(Main.class, arguments).redirectErrorStream(true).start();
  }

  @Test
  void theConsoleRunsTheMainJobAndShowsItAsThePaperDoes() {
    assertThat(
            run(
                "\r\nlogin net\r\narpa\r\nipl cms\r\nprintf trains memo\r\nlogout\r\nlogout\r\n",
                "--home HOME --console --exit-on-close --element tn LL Ebcdic halfdup"))
        .isZero();
    assertThat(out)
        .startsWith(
            "telnet LL ebcdic halfdup\nENTER CONTROL CHARACTER\n\nLincoln Laboratory CP/CMS Online\nlogin net\nENTER PASSWORD:\n\nREADY AT ")
        .contains("x² + y² ≤ 10⁶", "¢ is cent")
        .endsWith("CONNECTION CLOSED BY LL\n");
    assertThat(err).isEmpty();
  }

  @Test
  void theDemonstrationRunsThroughAndLeavesTheHomeAsItWas() throws IOException {
    Path profile = Files.createDirectories(home.resolve("ll/disks/NET")).resolve("profile.exec");
    Files.writeString(profile, "LOGOUT\n");
    Files.createDirectories(home.resolve(".scratch-00000000-0000-0000-0000-000000000000/ll"));

    assertThat(run("", "--home HOME --console --demo")).isZero();
    assertThat(out)
        .containsSubsequence("$ wave\n", "\nCP\n", "begin\n*", "CONNECTION CLOSED BY LL");
    assertThat(err).isEmpty();
    assertThat(home.toFile().list()).containsExactly("ll");
    assertThat(profile.getParent().toFile().list()).containsExactly("profile.exec");
  }

  @Test
  void withNoHostTheConsoleStartsAtTheLocalCms() {
    assertThat(
            run("edit a memo\nnaïve\nplain\n\nfile\nedit b memo\nunfiled", "--home HOME --console"))
        .isOne();
    assertThat(out).startsWith("CMS..VERSION 37\nCMS\nedit a memo\nNEW FILE.\n");
    assertThat(err).contains("line 2: U+00EF");
    assertThat(home.resolve("disk/a.memo")).hasContent("plain");
    assertThat(home.resolve("disk/b.recovery")).hasContent("unfiled");
  }

  @Test
  void aFailureToConnectIsOneLineAndTheScriptGoesNoFurther() throws IOException {
    assertThat(
            run(
                "%\nlogin net\narpa\n",
                "--home HOME --console --profile ll 127.0.0.1:" + SocketPeer.freePort()))
        .isEqualTo(1);
    assertThat(err).hasLineCount(1).contains("refused the connection");
    assertThat(out).doesNotContainIgnoringCase("arpa");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--frob",
        "--console --demo ll",
        "--idle 5",
        "--exhibit --console",
        "--exhibit --exit-on-close",
        "--exhibit --guest",
        "--exhibit --idle 0",
        "--exhibit --idle 2m",
        "--exhibit --idle 99999999999",
        "--exhibit ll resume",
        "--exhibit --imp 127.0.0.1:1 --imp-local-port 2",
        "--console --element x",
        "--console --speed 9",
        "--console --profile x",
        "--console --control ab",
        "--console a:b",
        "--console ll ascii ebcdic",
        "--console --imp 127.0.0.1:1",
        "serve --port 70000",
        "serve --users x",
        "serve --users 0",
        "user",
        "user add",
        "user add --home HOME ../x",
        "user add --home HOME net",
        "user add --home HOME ann",
        "print",
        "print a --train x -o b"
      })
  void badUsageIsOneLineAndStatus2(String arguments) {
    assertThat(run("", arguments)).isEqualTo(2);
    assertThat(err).hasLineCount(1).startsWith("ll2741: ").doesNotContain("Exception", "java.");
  }

  @Test
  void aHomeThatIsAFileIsNamedAndLeftAlone() throws IOException {
    Path file = Files.writeString(home.resolve("notes"), "mine");
    assertThat(run("", "--console --home HOME/notes")).isEqualTo(1);
    assertThat(err).hasLineCount(1).contains("notes as the home folder");
    assertThat(file).hasContent("mine");
  }

  @Test
  void logoutAtTheLocalCmsEndsAScript() {
    assertThat(run("logout\nlistf\n", "--console --home HOME")).isZero();
    assertThat(out).contains("logout").doesNotContain("listf");
  }

  @Test
  void helpListsTheOptions() {
    assertThat(run("", "--help")).isZero();
    assertThat(out).contains("--exit-on-close", "hercules-apl");
  }

  @Test
  void usersAreAddedListedAndRemoved() {
    assertThat(run("secret\r\n", "user add --home HOME ann --account lab --records 50")).isZero();
    run("", "user list --home HOME");
    assertThat(out).isEqualTo("ANN       account LAB       50 records\n");
    assertThat(
            run(
                "login ann\nSECRET\ncp\nlogout\n",
                "--home HOME --console --control % --exit-on-close ll halfdup"))
        .isZero();
    assertThat(out).contains("READY AT");
    assertThat(run("", "user remove --home HOME ann")).isZero();
    assertThat(run("", "user remove --home HOME ann")).isEqualTo(1);
  }

  @Test
  void printMakesAPdfAndAFailureLeavesTheEarlierOne() throws IOException {
    Files.writeString(home.resolve("in.txt"), "1a page\n".repeat(1000));
    assertThat(run("", "print HOME/in.txt --asa --train pn -o HOME/out.pdf")).isZero();
    assertThat(out).contains("1000 pages");
    long size = Files.size(home.resolve("out.pdf"));
    assertThat(run("", "print HOME/none.txt -o HOME/out.pdf")).isEqualTo(1);
    assertThat(err).contains("none.txt: no such file");
    assertThat(home.resolve("out.pdf")).hasSize(size);
  }

  @Test
  void printGoesOnPastOddCharactersAndWarnsOnce() throws IOException {
    Files.writeString(home.resolve("in.txt"), "plain\nx^2\ncafé 😀\n");
    assertThat(run("", "print HOME/in.txt -o HOME/out.pdf")).isZero();
    assertThat(out).contains("1 page");
    assertThat(err.lines())
        .containsExactly(
            "ll2741: in.txt: 3 characters were not shown (2 replaced or dropped, 1 left blank by"
                + " the TN train), the first on line 2: U+005E (CIRCUMFLEX ACCENT)");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void printRefusesAPipeAndMakesNoEmptyPdf() throws Exception {
    assertThat(new ProcessBuilder("mkfifo", home.resolve("pipe").toString()).start().waitFor())
        .isZero();
    assertThat(run("", "print HOME/pipe -o HOME/out.pdf")).isOne();
    assertThat(err).hasLineCount(1).contains("pipe: it is not an ordinary file");
    assertThat(home.resolve("out.pdf")).doesNotExist();
  }

  @Test
  void aPortInUseIsOneLine() throws IOException {
    try (ServerSocket taken = SocketPeer.listen()) {
      assertThat(run("", "serve --home HOME --port " + taken.getLocalPort())).isEqualTo(1);
      assertThat(err)
          .hasLineCount(1)
          .contains("cannot listen on 127.0.0.1 port " + taken.getLocalPort());
    }
  }

  @Test
  void serveAnswersOnEachPortAndWarnsAtSigterm() throws Exception {
    Process server =
        spawn(
            "serve",
            "--home",
            home.toString(),
            "--port",
            "0",
            "--port-1971",
            "0",
            "--telnet-port",
            "0");
    try (BufferedReader log = server.inputReader()) {
      int[] ports =
          log.lines()
              .limit(3)
              .mapToInt(
                  line ->
                      Integer.parseInt(line.replaceAll("Listening on 127.0.0.1:(\\d+) .*", "$1")))
              .toArray();
      for (String way :
          List.of(
              "ll 127.0.0.1:" + ports[0] + " ebcdic",
              "ll-1971 127.0.0.1:" + ports[1] + " halfdup",
              "telnet 127.0.0.1:" + ports[2])) {
        assertThat(
                run(
                    "login net\narpa\nipl cms\nhello far\ncp logout\n",
                    "--home HOME --console --control % --exit-on-close --profile " + way))
            .isZero();
        assertThat(out).contains("HELLO, FAR", "LOGOUT AT");
      }
      assumeTrue(server.supportsNormalTermination());
      try (SocketPeer user = SocketPeer.call(ports[0])) {
        user.send("login net\rarpa\ripl cms\redit a b\rwork\r");
        user.readThrough("INPUT:\r\n<81><81>");
        server.toHandle().destroy();
        assertThat(user.rest()).contains("WARNING");
      }
      assertThat(log.lines())
          .anyMatch(line -> line.endsWith("logged in as NET"))
          .noneMatch(line -> line.matches("(?i).*arpa.*"));
      assertThat(home.resolve("ll/disks/NET/a.recovery")).hasContent("WORK");
    } finally {
      server.destroyForcibly().waitFor();
    }
  }

  @Test
  void twoCopiesOnOneHomeLoseNoUserAndMixNoFile() throws Exception {
    List<Process> copies = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      copies.add(spawn("user", "add", "--home", home.toString(), name));
      copies.add(spawn("--home", home.toString(), "--console"));
      for (int i = copies.size() - 2; i < copies.size(); i++) {
        try (Writer in = copies.get(i).outputWriter()) {
          in.write(
              i % 2 == 0
                  ? "pw\n"
                  : "edit same memo\n"
                      + ("i " + name + "\n").repeat(30)
                      + "\n"
                      + "save\n".repeat(30)
                      + "quit\n");
        }
      }
    }
    for (Process copy : copies) {
      assertThat(copy.waitFor()).isZero();
    }
    assertThat(new LoggerFile(home).entries()).hasSize(2);
    assertThat(Files.readAllLines(home.resolve("disk/same.memo")).size() % 30).isZero();
    assertThat(home.resolve("disk").toFile().list()).containsExactly("same.memo");
  }
}
