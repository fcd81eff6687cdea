package ll2741.cms;

import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FortranCommandsTest {
  private static final String HELLO = "      WRITE (6,1)\n    1 FORMAT (' HI')\n      END\n";

  private static final String HELLO_AND_RETURN = HELLO.replace("END", "RETURN\n      END");

  private Path home;
  private CmsBench cms;

  @BeforeEach
  void start(@TempDir Path folder) {
    home = folder;
    cms = new CmsBench(folder, 50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.fortran", "A.F", "a.for"})
  void aSourceOfAnyOfItsTypesCompilesSilentlyAndRuns(String file) throws IOException {
    cms.put(file, HELLO.replace("\n", "\r\n"));
    assertThat(cms.run("fortran a (source map", "$ a"))
        .isEqualTo("T\nEXECUTION BEGINS...\nHI\nT\n");
    assertThat(Files.readString(cms.path("a.listing")))
        .contains("FORTRAN IV G LEVEL  20", "0001              WRITE (6,1)");
  }

  @Test
  void aTextFileOfVersion1Loads() throws IOException {
    // The checksum is the CRC-32 of the cards in EBCDIC, each followed by X'15'.
    cms.put(
        "a.text", "ESD FORTRAN G, VERSION 1, A\nTXT       STOP 7\nTXT       END\nEND D97EF999\n");
    assertThat(cms.run("load a (xeq)"))
        .isEqualTo("EXECUTION BEGINS...\nIHC002I STOP      7\nE(00007) T\n");
  }

  @Test
  void aTextFileThatWasChangedIsRefused() throws IOException {
    cms.put("a.fortran", HELLO);
    cms.run("fortran a");
    cms.put("a.text", Files.readString(cms.path("a.text")).replace("HI", "HO"));
    cms.put("b.text", "a letter\n");
    assertThat(cms.run("$ a", "load b", "start"))
        .contains(
            "INVALID CARD - A TEXT", "CHANGED", "FORTRAN DID NOT MAKE IT", "NOTHING IS LOADED")
        .doesNotContain("EXECUTION");
  }

  @Test
  void subprogramsAreCompiledApartAndFoundByName() throws IOException {
    cms.put("a.fortran", "      CALL ONE\n      CALL TWO\n      END\n");
    cms.put("one.fortran", "      SUBROUTINE ONE\n" + HELLO_AND_RETURN);
    cms.put("more.fortran", "      SUBROUTINE TWO\n" + HELLO_AND_RETURN);
    assertThat(cms.run("fortran a one more", "load a"))
        .startsWith(
            " COMPILING: ONE\n COMPILING: MORE\nT\nTHE FOLLOWING NAMES ARE UNDEFINED:\n TWO\n")
        .endsWith("E(00004) T\n");
    assertThat(cms.run("load a more", "erase * text", "start", "start two"))
        .isEqualTo("T\nT\nEXECUTION BEGINS...\nHI\nHI\nT\nEXECUTION BEGINS...\nHI\nT\n");
    assertThat(Files.readString(cms.path("load.map"))).contains("ONE", "TWO");
  }

  @Test
  void theTerminalObeysCarriageControlAndANullLineEndsInput() throws IOException {
    cms.put(
        "a.fortran",
        "    1 READ (5,2,END=9) K\n    2 FORMAT (A4)\n      WRITE (6,3) K\n    3 FORMAT ('0A'/'-B'/'+C'/1X,A4/'TEXT')\n      GO TO 1\n    9 STOP\n      END\n");
    assertThat(cms.run("fortran a", "$ a", "word", ""))
        .isEqualTo("T\nEXECUTION BEGINS...\n\nA\n\n\nB\nCWORD\nTEXT\nT\n");
  }

  @Test
  void filedefJoinsUnitsToFilesAndThePrinter() throws IOException {
    cms.put(
        "a.fortran",
        "      READ (5,1) K\n      WRITE (6,1) K\n      WRITE (1,1) K\n      WRITE (11,1) K\n    1 FORMAT (I3)\n      END\n");
    cms.put("in.data", " 42\n");
    assertThat(
            cms.run(
                "fortran a",
                "filedef 5 disk in data",
                "filedef ft06f001 printer",
                "filedef",
                "$ a"))
        .contains("FT05F001 DISK IN DATA\nFT06F001 PRINTER\n", "IHC219I", "TAPES ARE LEFT OUT")
        .endsWith("E(00016) T\n");
    assertThat(cms.path("file.ft01f001")).hasContent(" 42");
    assertThat(home.resolve("printer/0001-a.listing")).hasContent(" 42");
  }

  @Test
  void aProgramWritesOnlyWithinTheQuota() throws IOException {
    cms.put("a.fortran", "    1 WRITE (1,2)\n    2 FORMAT (T70,'X')\n      GO TO 1\n      END\n");
    assertThat(cms.run("fortran a", "$ a", "stat"))
        .contains("NO MORE ROOM ON THE DISK FOR FILE FT01F001");
    assertThat(Files.size(cms.path("file.ft01f001"))).isBetween(30_000L, 50L * 800);
  }

  @Test
  void noMainProgramOrTwoArePointedOut() throws IOException {
    cms.put("a.fortran", "      SUBROUTINE ONE\n" + HELLO_AND_RETURN);
    cms.put("b.fortran", HELLO + HELLO);
    assertThat(cms.run("fortran a b", "$ a", "$ b"))
        .contains("NO MAIN PROGRAM IS LOADED", "DEFINED MORE THAN ONCE - B");
  }

  @Test
  void kxEndsALoop() throws IOException {
    cms.put("a.fortran", "    1 GO TO 1\n      END\n");
    cms.run("fortran a");
    assertThat(
            cms.run(
                "$ a", CmsBench.ATTENTION + 1, "", CmsBench.ATTENTION + 0, "kx", "state a text"))
        .isEqualTo("EXECUTION BEGINS...\nCMS..VERSION 37\nCMS\nT\n");
  }

  @ParameterizedTest
  @CsvSource({
    "fortran, FOR002: SPECIFY FILENAME",
    "fortran b, FOR005: B NOT FOUND",
    "fortran a ((, FOR001: INVALID OPTION LIST",
    "$, FILENAME NOT GIVEN",
    "$ a, WITH FORTRAN A",
    "load b, FILE NOT FOUND - B",
    "filedef 1 tap1, TAPES ARE LEFT OUT",
    "help $, Runs a program",
    "help filedef, LRECL"
  })
  void aWrongCommandSaysWhy(String command, String message) throws IOException {
    cms.put("a.fortran", HELLO);
    assertThat(cms.run(command)).contains(message);
  }

  @Test
  void aLongConstantWithNoDIsStillSingleWhenItsTextFileIsLoaded() throws IOException {
    cms.put("a.fortran", source("REAL*8 D;D=3.14159265358979;PRINT 1,D;1 FORMAT (D25.16)"));
    assertThat(cms.run("fortran a", "$ a")).contains("0.3141592025756836D 01");
  }
}
