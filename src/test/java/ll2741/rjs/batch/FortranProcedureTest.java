package ll2741.rjs.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZonedDateTime;
import java.util.List;
import ll2741.testing.ManualClock;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FortranProcedureTest {
  private static Job run(Clock clock, String source, String rest) {
    String deck =
        "//A JOB\n//CLG EXEC FORTGCLG,PARM.FORT='MAP',PARM.LKED='LET'\n//FORT.SYSIN DD *\n"
            + source
            + "      END\n/*\n"
            + rest;
    return Job.run(deck.lines().toList(), clock, () -> false);
  }

  private static String printed(String source, String rest) {
    return String.join("\n", run(new ManualClock(), source, rest).printed());
  }

  @Test
  void aDeckIsCompiledLinkedAndRunWithItsData() {
    Job job =
        run(
            new ManualClock(),
            "      READ (5,1) K\n      WRITE (2) K\n      REWIND 2\n      READ (2) J\n      PUNCH 1,J\n      PRINT 2,J,J\n    1 FORMAT (I4)\n    2 FORMAT (I5/'+',I4)\n",
            "//GO.FT02F001 DD UNIT=SYSDA,SPACE=(TRK,1)\n//GO.SYSIN DD *\n1973\n");
    assertThat(job.printed())
        .contains(
            " IEF142I GO - STEP WAS EXECUTED - COND CODE 0000",
            "0   0001              READ (5,1) K")
        .endsWith("11973", "+1973");
    assertThat(job.punched()).containsExactly("1973");
  }

  @Test
  void aMistakeOrAMissingRoutineKeepsItFromGoing() {
    assertThat(printed("      X=(\n", ""))
        .contains(
            "FORT - STEP WAS EXECUTED - COND CODE 0008", "GO - STEP WAS NOT EXECUTED", "IEY013I");
    assertThat(printed("      CALL GONE\n", ""))
        .contains("GONE IS UNRESOLVED", "GO - STEP WAS NOT EXECUTED");
    assertThat(printed("      WRITE (3) K\n", ""))
        .contains("IHC219I", "//GO.FT03F001 DD", "COND CODE 0016");
  }

  @Test
  void aJobThatPrintsTooMuchIsEnded() {
    Job job = run(new ManualClock(), "    1 PRINT 2\n    2 FORMAT (' AGAIN')\n      GO TO 1\n", "");
    assertThat(job.printed()).contains(" IEF450I GO ABEND S722").hasSizeBetween(50_000, 50_100);
  }

  @Test
  void theCompilersListingCountsTowardTheLines() {
    assertThat(run(new ManualClock(), "      END\n".repeat(9000), "").printed())
        .contains(" IEF450I FORT ABEND S722")
        .hasSizeBetween(50_000, 50_100);
  }

  @Test
  void aJobThatRunsTooLongIsEnded() {
    ManualClock manual = new ManualClock();
    Clock hurried =
        new Clock() {
          @Override
          public long nanos() {
            manual.advance(SECOND);
            return manual.nanos();
          }

          @Override
          public ZonedDateTime now() {
            return manual.now();
          }

          @Override
          public void await(Doorbell bell, long deadline) {}
        };
    assertThat(run(hurried, "    1 GO TO 1\n", "").printed()).contains(" IEF450I GO ABEND S322");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"FORTHCLG", "FORTGCLD", "FORTCLG", "FORTHCLD", "FORTXCLG", "PROC=FTG1CLG"})
  void aHobbyistsDeckRunsAndItsPasswordIsNotPrinted(String procedure) {
    String deck =
        """
      //HERC01F  JOB (FORTRAN),'Primes',CLASS=A,MSGCLASS=H,
      //*  a comment among the continuations
      //                 REGION=8M,MSGLEVEL=(1,1),NOTIFY=&SYSUID,COND=(4,LT),
      //             USER=HERC01,password=cul8tr
      /*ROUTE PRINT LOCAL
      //JOBLIB   DD DSN=SYS1.LINKLIB,DISP=SHR
      //RUN      EXEC %s,REGION.FORT=384K,COND.GO=(4,LT,FORT),SOUT='*'
      //FORT.SYSLIN DD UNIT=SYSDA,DSN=&&LOADSET,DISP=(MOD,PASS)
      //FORT.SYSABEND DD SYSOUT=H
      //FORT.SYSIN DD *
            READ (1,1) K
            WRITE (3,1) K
          1 FORMAT (I3)
            END
      /*
      //LKED.SYSLIB DD DSN=SYS1.FORTLIB,DISP=SHR
      //         DD DSN=SYS2.FORTLIB,DISP=SHR
      //GO.FT01F001 DD DDNAME=SYSIN
      //GO.FT03F001 DD DDNAME=FT06F001
      //GO.SYSIN DD *
       42
      //
      """
            .formatted(procedure);
    List<String> printed = Job.run(deck.lines().toList(), new ManualClock(), () -> false).printed();
    assertThat(printed).endsWith("142").containsOnlyOnce("142");
    assertThat(String.join("\n", printed))
        .contains(procedure.replace("PROC=", "") + " IS TAKEN AS FORTGCLG", "USER=HERC01")
        .doesNotContainIgnoringCase("cul8tr");
  }

  @Test
  void aDataSetGoesFromOneProgramToTheNextAndDispModAppends() {
    String write = "      WRITE (2,1)\n    1 FORMAT (' LINE')\n";
    Job job =
        run(
            new ManualClock(),
            write,
            "//GO.FT02F001 DD DSN=&&T,DISP=(NEW,PASS)\n// EXEC FORTGCLG\n//SYSIN DD *\n"
                + write
                + "      REWIND 2\n    2 READ (2,1,END=3)\n      PUNCH 1\n      GO TO 2\n    3 STOP\n      END\n//GO.FT02F001 DD DSN=&&T,DISP=MOD\n");
    assertThat(job.punched()).containsExactly(" LINE", " LINE");
  }

  @Test
  void aBlankLastCardIsMentionedInTheLogAndPauseDoesNotWait() {
    assertThat(
            printed(
                "      PAUSE 5\n      READ (5,1) J,K\n    1 FORMAT (I1)\n",
                "//GO.SYSIN DD *\n1\n\n/*"))
        .contains(
            "IHC001A PAUSE     5",
            "GO.FT05F001 LINE 2: A BLANK LINE",
            "GO - STEP WAS EXECUTED - COND CODE 0000");
  }

  /** The sieve in TK4-'s SYS2.JCLLIB prints 138 columns, and has this DCB. */
  @ParameterizedTest
  @ValueSource(strings = {"DCB=(RECFM=FBA,LRECL=166,BLKSIZE=16600)", "LRECL=138,FCB=6,FREE=CLOSE"})
  void aPrintedLineMayBeAsLongAsItsLrecl(String parameters) {
    String source = "      PRINT 1\n    1 FORMAT (T136,'END')\n";
    assertThat(printed(source, "//GO.FT06F001 DD SYSOUT=*," + parameters))
        .endsWith("1" + " ".repeat(134) + "END");
    assertThat(printed(source, "")).contains("IHC212I");
  }

  @Test
  void aLibraryMayFollowADdThatLeavesTheProceduresOwnAlone() {
    assertThat(printed("      STOP\n", "//LKED.SYSLIB DD\n// DD\n// DD DSN=SYSC.FORTLIB,DISP=SHR"))
        .contains("GO - STEP WAS EXECUTED - COND CODE 0000");
    assertThat(printed("      STOP\n", "//GO.FT08F001 DD")).contains("HAS NO OPERANDS");
  }

  @ParameterizedTest
  @CsvSource({"FORT, true", "CLG.FORT, false", "CLG, false"})
  void aCondThatNamesAProcedureStepMeansTheLatest(String step, boolean runs) {
    String second = "//TWO EXEC FORTGCLG,COND.GO=(4,LT," + step + ")\n      STOP\n      END";
    assertThat(printed("      X=(\n", second).contains("GO - STEP WAS EXECUTED")).isEqualTo(runs);
  }

  @Test
  void cardsInTheDeckCanBeReadAgainButNotWritten() {
    String source =
        """
            READ (5,1) I,J
            BACKSPACE 5
            READ (5,1) K
            REWIND 5
            READ (5,1) L
            READ (5,1,END=2) M,M
          2 READ (5,1) M
            PUNCH 1,I,J,K,L,M
            WRITE (5,1) I
          1 FORMAT (A4)
      """;
    Job job =
        run(new ManualClock(), source, "//GO.SYSIN DD *\n\\~[|\nTWO\n//GO.FT05F002 DD *\nNEXT");
    assertThat(job.punched()).containsExactly("\\~[|", "TWO", "TWO", "\\~[|", "NEXT");
    assertThat(String.join("\n", job.printed())).contains("CARDS OF A DECK CANNOT BE WRITTEN");
  }

  @Test
  void aDummyDataSetNeedsNoFormat() {
    assertThat(
            printed(
                "      WRITE (2) K\n      READ (2,END=1) K\n      STOP 9\n    1 STOP\n",
                "//GO.FT02F001 DD DUMMY"))
        .contains("GO - STEP WAS EXECUTED - COND CODE 0000")
        .doesNotContain("IHC");
  }
}
