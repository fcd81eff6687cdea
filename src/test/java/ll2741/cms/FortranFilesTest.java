package ll2741.cms;

import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a FORTRAN program does to a user's files. */
class FortranFilesTest {
  private static final String ADD_BY_READING =
      "1 READ (8,2,END=3) K;2 FORMAT (A4);GO TO 1;3 WRITE (8,4);4 FORMAT ('NEW')";
  private static final String WRITE_NEW = "WRITE (8,4);4 FORMAT ('NEW')";
  private static final String TYPE_ALL =
      "7 READ (8,8,END=9) K;8 FORMAT (A4);PRINT 6,K;6 FORMAT (1X,A4);GO TO 7;9 CONTINUE";
  private static final String LOOP_UNTIL_KX = ";PRINT 98;98 FORMAT (' LOOPING');99 GO TO 99";

  private Path home;
  private CmsBench cms;

  @BeforeEach
  void start(@TempDir Path folder) {
    home = folder;
    cms = new CmsBench(folder, 50);
  }

  /** Compiles the program as A, and returns what the commands typed. */
  private String run(String statements, String... commands) throws IOException {
    cms.put("a.fortran", source(statements));
    assertThat(cms.run("fortran a", "erase a listing")).isEqualTo("T\nT\n");
    return cms.run(commands);
  }

  private String runOnLog(String statements) throws IOException {
    return run(statements, "filedef 8 dsk log data", "filedef 9 dsk log data", "$ a");
  }

  private void putLog(byte[] bytes) throws IOException {
    cms.put("log.data", "");
    Files.write(cms.path("log.data"), bytes);
  }

  private String log() throws IOException {
    return Files.readString(cms.path("log.data"));
  }

  static Stream<Arguments> savedFiles() {
    return Stream.of(
        Arguments.of("UTF-8", "Müller 李  \r\n“q”\r\n", "Müller 李  \r\n“q”\r\nNEW\r\n"),
        Arguments.of("UTF-8", "\uFEFFa\nno end", "\uFEFFa\nno end\nNEW\n"),
        Arguments.of("UTF-8", "a\r\nb\n\u001A", "a\r\nb\nNEW\r\n\u001A"),
        Arguments.of("UTF-8", "a\rb\r", "a\rb\rNEW\r"),
        Arguments.of("UTF-8", "a\r\u0013b\r\u0013", "a\r\u0013b\r\u0013NEW\r\u0013"),
        Arguments.of("UTF-16LE", "\uFEFFWeiß\r\n", "\uFEFFWeiß\r\nNEW\r\n"),
        Arguments.of("windows-1252", "café – né\r\n", "café – né\r\nNEW\r\n"),
        Arguments.of(
            "IBM037", "%-80s".formatted("A CARD"), "%-80s%-80s".formatted("A CARD", "NEW")));
  }

  @ParameterizedTest
  @MethodSource("savedFiles")
  void addingARecordKeepsTheBytesOfTheOthers(String charset, String before, String after)
      throws IOException {
    putLog(before.getBytes(charset));
    runOnLog(ADD_BY_READING);
    assertThat(cms.path("log.data")).hasBinaryContent(after.getBytes(charset));
    putLog(before.getBytes(charset));
    run(WRITE_NEW, "filedef 8 dsk log data (disp mod", "$ a");
    assertThat(cms.path("log.data")).hasBinaryContent(after.getBytes(charset));
  }

  @Test
  void directAccessChangesOnlyItsRecord() throws IOException {
    cms.put("log.data", "“one”\r\ntwo\r\nthree…  ");
    runOnLog("DEFINE FILE 8(9,20,E,J);WRITE (8'2,4);4 FORMAT ('NEW')");
    assertThat(log()).isEqualTo("“one”\r\nNEW\r\nthree…  ");
  }

  @Test
  void aRecordThatTheEncodingCannotHoldFailsAndChangesNothing() throws IOException {
    byte[] card = "%-80s".formatted("A CARD").getBytes("IBM037");
    putLog(card);
    assertThat(run("WRITE (8,4);4 FORMAT (T90,'X')", "filedef 8 dsk log data disp mod", "$ a"))
        .contains("IHC218I", "LOG DATA IS NOT UTF-8");
    assertThat(cms.path("log.data")).hasBinaryContent(card);
  }

  @Test
  void anUnformattedRecordKeepsTheTextBeforeIt() throws IOException {
    cms.put("log.data", "Müller\r\n");
    run("K=1;WRITE (8) K", "filedef 8 dsk log data disp mod", "$ a");
    assertThat(log()).isEqualTo("FORTRAN UNFORMATTED FILE, VERSION 1\r\nFMüller\r\nU00000001\r\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "filedef 8 dsk log data (disp mod",
        "filedef 8 dsk log data disp mod",
        "fi 8 disk log data p1 recfm f lrecl 80 disp mod",
        "fi ft08f001 dsk log data a1 recfm fb (blksize 800, disp=mod perm)"
      })
  void dispModAppendsEvenAfterRewindOrEndFile(String filedef) throws IOException {
    cms.put("log.data", "old\n");
    run("REWIND 8;" + WRITE_NEW + ";REWIND 8;END FILE 8", filedef, "$ a", "$ a");
    assertThat(log()).isEqualTo("old\nNEW\nNEW\n");
  }

  @ParameterizedTest
  @CsvSource({
    "filedef 8 dsk log data (disp mode, DISP MODE IS NOT AN OPTION",
    "filedef 8 dsk log data append, APPEND IS NOT AN OPTION",
    "filedef 8 dsk log data (member x, MEMBER IS NOT AN OPTION",
    "filedef 8 dsk log data disp mod (disp old, GIVEN TWICE",
    "filedef 8 dsk log disp mod, NAME AND TYPE",
    "filedef 8 dsk log data t, THE MODE IS P",
    "filedef 8 dsk log data s, CAN ONLY BE READ",
    "filedef 8 dsk log data disp shr, CAN ONLY BE READ",
    "erase * * p5, EVERY FILE ON YOUR DISK HAS MODE P1",
    "edit log data s, FILE NOT FOUND",
    "fortran a (nodek, THE NODEK OPTION IS LEFT OUT",
    "load a (nomaps, THE NOMAPS OPTION IS LEFT OUT",
    "combine b data p2 log data p, P2 IS TAKEN AS P1"
  })
  void anOptionThatIsNotObeyedIsNotPassedInSilence(String command, String message)
      throws IOException {
    cms.put("log.data", "old\n");
    assertThat(run(WRITE_NEW, command, "$ a")).contains(message);
    assertThat(log()).isEqualTo("old\n");
  }

  @Test
  void permAndNochangeAreObeyedAndAFileMayHaveAKeywordsName() {
    assertThat(
            cms.run(
                "fi 1 dsk block data perm",
                "fi 2 dummy",
                "fi * clear",
                "fi 1 prt (nochange",
                "fi 3 dsk lrecl 90 disp mod",
                "fi"))
        .endsWith("T\nFT01F001 DISK BLOCK DATA\nFT03F001 DISK FILE FT03F001 DISP MOD\nT\n");
  }

  @Test
  void theShortFormsAreIbms() throws IOException {
    cms.put("a.fortran", source("STOP"));
    assertThat(cms.run("f a", "state a text", "sc"))
        .startsWith("T\nT\n")
        .contains("AS IN SCRIPT LETTER");
  }

  @Test
  void theReaderGivesItsDeckOnceTheRunHasSucceeded() throws IOException {
    Path deck = Files.createDirectories(home.resolve("reader")).resolve("cards.txt");
    Files.writeString(deck, "ab\r\ncd\r\n");
    assertThat(run("READ (8,1) K;1 FORMAT (I2)", "fi 8 rdr", "$ a")).contains("IHC215I");
    assertThat(run(TYPE_ALL, "fi 8 rdr", "$ a", "$ a"))
        .contains("BEGINS...\nab\ncd\nT\n", "READER EMPTY");
    assertThat(deck).doesNotExist();
  }

  @Test
  void theWriteThatDoesNotFitFailsAndEveryEarlierOneIsKept() throws IOException {
    String typed =
        run(
            "DO 1 N=1,400;WRITE (1,2) N;WRITE (2,2) N;1 PRINT 3,N;2 FORMAT (I79);3 FORMAT (I4);PRINT 4;4 FORMAT (' ALL WRITTEN')",
            "load a (nomap xeq",
            "stat");
    // The source and its TEXT take 2 of the 50 records, and each of the rest holds 10 lines.
    assertThat(typed)
        .contains("240\n\nIHC218I", "NO MORE ROOM", "50 REC IN USE")
        .doesNotContain("ALL WRITTEN", "NOT KEPT");
    assertThat(Files.readAllLines(cms.path("file.ft01f001"))).hasSize(240);
    assertThat(Files.readAllLines(cms.path("file.ft02f001"))).hasSize(240);
  }

  @Test
  void aFirstWriteThatDoesNotFitLeavesTheOldFile() throws IOException {
    cms.put("log.data", "old\n");
    run("DIMENSION K(999);WRITE (8) K");
    cms.put("big.data", "x".repeat(47 * 800));
    assertThat(cms.run("fi 8 dsk log data", "load a (nomap xeq")).contains("NO MORE ROOM");
    assertThat(log()).isEqualTo("old\n");
  }

  /** Runs a program that ends in a loop, does something while it loops, and then types KX. */
  private String kill(String statements, String filedef, Executable meanwhile) throws IOException {
    run(statements + LOOP_UNTIL_KX);
    cms.onTyping =
        line -> {
          try {
            if (line.equals("LOOPING")) {
              meanwhile.execute();
            }
          } catch (Throwable e) {
            throw new AssertionError(e);
          }
        };
    return cms.run(filedef, "$ a", CmsBench.ATTENTION + 2, "kx");
  }

  @Test
  void kxKeepsFilesAndPrintingEvenIfAnotherLoginHasFilledTheDisk() throws IOException {
    assertThat(
            kill(
                WRITE_NEW + ";WRITE (1,4)",
                "fi 1 printer",
                () -> cms.put("big.data", "x".repeat(50 * 800))))
        .contains("CMS..VERSION 37\nWHAT UNIT 8 WROTE IS IN FILE FT08F001");
    assertThat(cms.path("file.ft08f001")).hasContent("NEW");
    assertThat(home.resolve("printer/0001-a.listing")).hasContent("NEW");
  }

  @Test
  void aFileThatCannotBeSavedAfterKxIsNamed() throws IOException {
    assertThat(
            kill(WRITE_NEW, "fi 8 dsk log data", () -> Files.createDirectory(cms.path("log.data"))))
        .containsOnlyOnce("WHAT THE RUN WROTE TO LOG DATA WAS NOT KEPT");
  }

  @Test
  void whatAnotherAddsDuringTheRunIsKeptToo() throws IOException {
    cms.put("log.data", "old\n");
    kill(WRITE_NEW, "fi 8 dsk log data disp mod", () -> cms.put("log.data", "old\nother\n"));
    assertThat(log()).isEqualTo("old\nother\nNEW\n");
    assertThat(
            kill(
                "DEFINE FILE 8(9,9,E,J);WRITE (8'1,4);4 FORMAT ('ONE')",
                "fi 8 dsk log data",
                () -> cms.put("log.data", "theirs\n")))
        .contains("THE RUN'S VERSION IS IN LOG RUN1");
    assertThat(log()).isEqualTo("theirs\n");
    assertThat(cms.path("log.run1")).hasContent("ONE\nother\nNEW");
  }

  @Test
  void aRunThatOnlyWritesDoesNotReplaceWhatAnotherFiledMeanwhile() throws IOException {
    assertThat(kill(WRITE_NEW, "fi 8 dsk log data", () -> cms.put("log.data", "theirs\n")))
        .contains("THE RUN'S VERSION IS IN LOG RUN1");
    assertThat(log()).isEqualTo("theirs\n");
    assertThat(cms.path("log.run1")).hasContent("NEW");
  }

  @Test
  void twoUnitsOnOneFileSeeAndKeepEachOthersRecords() throws IOException {
    assertThat(
            runOnLog(
                "REWIND 8;REWIND 9;DO 1 I=1,2;WRITE (8,2) I;1 WRITE (9,3) I;2 FORMAT ('A',I1);3 FORMAT ('B',I1);REWIND 8;"
                    + TYPE_ALL))
        .contains("A1\nB1\nA2\nB2\n");
    assertThat(log()).isEqualTo("A1\nB1\nA2\nB2\n");
    assertThat(runOnLog("WRITE (9,4);4 FORMAT ('NEW');" + TYPE_ALL))
        .endsWith("BEGINS...\nNEW\nT\n");
  }

  @Test
  void aFileCanBeCopiedOntoItselfThroughTwoUnits() throws IOException {
    cms.put("log.data", "1\n2\n3\n");
    runOnLog("1 READ (8,2,END=3) K;2 FORMAT (I1);WRITE (9,2) K,K;GO TO 1;3 STOP");
    assertThat(log()).isEqualTo("1\n1\n2\n2\n3\n3\n");
  }

  @Test
  void aWriteAfterEndFileStartsTheUnitsNextFile() throws IOException {
    String readBoth =
        "DO 9 N=1,3;7 READ (8,8,END=9) K;PRINT 6,N,K;GO TO 7;9 CONTINUE;8 FORMAT (A3);6 FORMAT (I2,A4)";
    assertThat(
            runOnLog(
                "WRITE (8,1);END FILE 8;WRITE (8,2);END FILE 8;REWIND 8;1 FORMAT ('ONE');2 FORMAT ('TWO');"
                    + readBoth))
        .contains("BEGINS...\n1ONE\n2TWO\nWHAT UNIT 8 WROTE AFTER END FILE IS IN FILE FT08F002");
    assertThat(log()).isEqualTo("ONE\n");
    assertThat(runOnLog(readBoth)).endsWith("BEGINS...\n1ONE\n2TWO\nT\n");
    // BACKSPACE goes back over the mark, and a file from an earlier run is no part of a new one.
    assertThat(
            runOnLog(
                "WRITE (8,1);END FILE 8;BACKSPACE 8;WRITE (8,1);REWIND 8;1 FORMAT ('ONE');"
                    + readBoth))
        .endsWith("BEGINS...\n1ONE\n1ONE\nT\n");
  }

  @Test
  void aReadIntoAnHFieldLastsOnlyForTheRun() throws IOException {
    assertThat(
            run(
                "PRINT 1;READ (5,1);PRINT 1;1 FORMAT (4H OLD)",
                "load a",
                "start",
                " new",
                "start",
                " two"))
        .isEqualTo("T\nEXECUTION BEGINS...\nOLD\nNEW\nT\nEXECUTION BEGINS...\nOLD\nTWO\nT\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ß",
        "e\u0301",
        "ﬁ",
        "…",
        "€",
        "½",
        "李",
        "😀",
        "𝐀",
        "👍🏽",
        "🇩🇪",
        "👩\u200D💻",
        "❤\uFE0F",
        "\u1112\u1161\u11AB",
        "कि",
        "x\u200B"
      })
  void oneCharacterIsOneColumnInDataAndInSource(String character) throws IOException {
    cms.put("log.data", "Wei" + character + "      71\n");
    assertThat(runOnLog("READ (8,1) K;1 FORMAT (8X,I4);PRINT 2,K;2 FORMAT (I5)"))
        .contains("BEGINS...\n  71\n");
    String toColumn72 = "    1 FORMAT (3H A" + character + "," + " ".repeat(49) + "I2)";
    cms.put("b.fortran", "      K=7\n      PRINT 1,K\n" + toColumn72 + "00000010\n      END\n");
    assertThat(cms.run("fortran b", "$ b"))
        .doesNotContain("IEY", "CAUTION")
        .containsPattern("\nA. 7\n");
  }

  @Test
  void aTabAndABlankLastLineAreEachWarnedOfOnceAfterTheOutput() throws IOException {
    cms.put("log.data", "a 1\nb\t2\nc\t3\n\n\n");
    assertThat(
            runOnLog(
                "1 READ (8,2,END=4) K;2 FORMAT (2X,I1);PRINT 3,K;3 FORMAT (I2);GO TO 1;4 STOP"))
        .containsSubsequence(
            "BEGINS...\n1\n2\n3\n0\n0\nLOG DATA LINE 2: A TAB",
            "\nLOG DATA LINE 4: A BLANK LINE",
            ".\nT\n")
        .containsOnlyOnce("A TAB")
        .containsOnlyOnce("A BLANK LINE");
  }

  @Test
  void aBlankLineWithinTheDataOrOneThatIsNotReadDrawsNoWarning() throws IOException {
    cms.put("log.data", "\n1\n\n");
    assertThat(runOnLog("READ (8,2) J,K;2 FORMAT (I1)")).endsWith("BEGINS...\nT\n");
  }

  @Test
  void aMissingFileMentionsFiledef() throws IOException {
    assertThat(run("READ (3,1) K;1 FORMAT (I1)", "$ a"))
        .contains("NO FILE FILE FT03F001", "FILEDEF 3 DISK");
  }

  @Test
  void errTakesAFailingDeviceButNotABadDigit() throws IOException {
    cms.put("log.data", "X\n");
    assertThat(
            run(
                "READ (1,1,ERR=2) K;STOP 1;2 PRINT 3;READ (8,1,ERR=4) K;4 STOP 2;1 FORMAT (I1);3 FORMAT (' TAKEN')",
                "fi 1 printer",
                "fi 8 dsk log data",
                "$ a"))
        .contains("BEGINS...\nTAKEN\n\nIHC215I")
        .doesNotContain("IHC002I");
  }

  @Test
  void pauseWaitsForALineAndGoesOn() throws IOException {
    assertThat(
            run(
                "PAUSE 12;PAUSE 'MOUNT TAPE';PAUSE;READ (5,1) K;PRINT 1,K;1 FORMAT (I2)",
                "$ a",
                "",
                "go",
                "",
                " 7"))
        .isEqualTo(
            "EXECUTION BEGINS...\nIHC001A PAUSE    12\nIHC001A PAUSE MOUNT TAPE\nIHC001A PAUSE 00000\n7\nT\n");
  }

  @Test
  void aDummyUnitNeedsNoFormat() throws IOException {
    assertThat(run("WRITE (8) K;READ (8,END=1) K;STOP 9;1 STOP", "fi 8 dummy", "$ a"))
        .doesNotContain("IHC");
  }

  @Test
  void charactersWithNoCodeAreWarnedOfOnlyIfTheyAreRead() throws IOException {
    cms.put("log.data", "Weiß\n");
    assertThat(run(WRITE_NEW, "fi 8 disk log data disp mod", "$ a")).doesNotContain("REPLACED");
    assertThat(runOnLog("DEFINE FILE 8(9,20,E,J);READ (8'2,4) K;4 FORMAT (A4)"))
        .doesNotContain("REPLACED");
    assertThat(runOnLog(TYPE_ALL)).containsOnlyOnce("REPLACED");
  }

  @ParameterizedTest
  @CsvSource({"t, TERMINAL", "r, READER", "pr, PRINTER", "print, PRINTER", "pu, PUNCH"})
  void aDeviceMayBeShortened(String word, String device) {
    assertThat(cms.run("fi 8 " + word, "fi")).contains("FT08F001 " + device);
  }
}
