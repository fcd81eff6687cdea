package ll2741.rjs.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ll2741.testing.ManualClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobTest {
  private static final String COPY = "//S EXEC PGM=IEBGENER;//SYSPRINT DD DUMMY;//SYSIN DD DUMMY;";
  private static final String SORT =
      "//S EXEC PGM=SORT;//SORTOUT DD SYSOUT=B;//SORTIN DD *;1 x;B y;a y;A z;//SYSIN DD *;";

  private static Job run(String cards) {
    return Job.run(
        List.of(("//J JOB (1,2),'O''NEIL, A',;//  CLASS=A;" + cards).split(";")),
        new ManualClock(),
        () -> false);
  }

  @Test
  void iebgenerCopiesDataThatLooksLikeJcl() {
    Job job =
        run(
            COPY
                + "//SYSUT2 DD SYSOUT=A;//SYSUT1 DD DATA;//X JOB;/*;//N EXEC PGM=IEFBR14  A COMMENT");
    assertThat(job.heading()).isEqualTo("J       ,O''NEIL, A");
    assertThat(job.printed())
        .endsWith(
            " IEF142I S - STEP WAS EXECUTED - COND CODE 0000",
            " IEF142I N - STEP WAS EXECUTED - COND CODE 0000",
            "1//X JOB");
  }

  @Test
  void sortUsesEbcdicOrderAndEveryKey() {
    assertThat(run(SORT + " SORT FIELDS=(1,1,CH,A)").punched())
        .containsExactly("a y", "A z", "B y", "1 x");
    assertThat(run(SORT + " SORT FIELDS=(3,1,D,1,1,A),FORMAT=CH; END").punched())
        .containsExactly("A z", "a y", "B y", "1 x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "//S EXEC COBUCLG | PROCEDURE NOT FOUND | JCL ERROR",
        "//S EXEC PGM=IEFBR14;//D DD DSN=A.B,DISP=OLD | DSN=A.B | JCL ERROR",
        "//S EXEC PGM=IEFBR14,COND=(0,XX) | WRITE IT AS COND=(4,LT) | JCL ERROR",
        "//S EXEC PGM=IEFBR14;//D DD DSN=A.B,DISP=(NEW,CATLG) | KEEPS NO DATA SET | JCL ERROR",
        "//S EXEC PGM=IEFBR14;//D DD DSN=A.B,DISP=MOD | KEEPS NO DATA SET | JCL ERROR",
        "//S EXEC PGM=IEFBR14;//D DD DSN=A.B,UNIT=SYSDA | KEEPS NO DATA SET | JCL ERROR",
        "//S EXEC PGM=IEFBR14;//D DD UNIT=SYSDA,DISP=(,KEEP) | KEEPS NO DATA SET | JCL ERROR",
        "//S EXEC PGM=IEFBR14;//D DD DSN=&&T;//T EXEC PGM=IEFBR14;//D DD DSN=&&T,DISP=OLD | DISP=(NEW,PASS) | JCL ERROR",
        "//S EXEC PGM=IEFBR14;//D DD SYSOUT=(A,INTRDR) | WRITE SYSOUT=A | JCL ERROR",
        "//S EXEC PGM=IEFBR14;//D DD SYSOUT=A,COPIES=2 | COPIES=2 | JCL ERROR",
        "//S EXEC FORTGCLG;//LKED.SYSLMOD DD DSN=MY.LIB(A),DISP=SHR | MY.LIB | JCL ERROR",
        "//S EXEC PGM=IEFBR14;//\tEXEC PGM=X | UNIDENTIFIED OPERATION | JCL ERROR",
        "//S EXEC PGM=IEFBR14,TIME=(1,COND=ONLY | UNBALANCED | JCL ERROR",
        "//S EXEC PGM=IEFBR14,CLASS=Z | CLASS=Z | JCL ERROR",
        "/*XMIT N2;//S EXEC PGM=IEFBR14 | /*XMIT N2 | JCL ERROR",
        "//S FROB X | UNIDENTIFIED OPERATION | JCL ERROR",
        "//D DD DUMMY | MISPLACED DD | JOB HAS NO STEPS",
        "//S EXEC PGM=IEFBR14, | EXPECTED CONTINUATION | JCL ERROR",
        "//S EXEC PGM=IEYFORT;//T EXEC PGM=IEFBR14 | PROGRAM IEYFORT NOT FOUND | T - STEP WAS NOT EXECUTED",
        COPY + "//SYSUT2 DD DUMMY | SYSUT1 DD STATEMENT MISSING | COND CODE 0012",
        SORT + " SORT FIELDS=(79,3,CH,A) | IER007A | COND CODE 0016",
        SORT + " SORT FIELDS=(1,3,PD,A) | IER007A | COND CODE 0016"
      })
  void anythingElseIsAnErrorAndNeverASuccess(String cards, String message, String outcome) {
    assertThat(String.join("\n", run(cards).printed()))
        .contains(message, outcome)
        .doesNotContain("COND CODE 0000")
        // Each JCL error is followed by a plain line, which is indented.
        .doesNotContainPattern("IEF6.*\\n(?! {9}\\S)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(0,NE) | false",
        "(12,LT) | true",
        "(4,LT,S) | false",
        "((0,EQ),(12,EQ,S)) | false",
        "(0,NE,OTHER) | true",
        "EVEN | true",
        "ONLY | false"
      })
  void condIsObeyedAfterAStepThatGaveCode12(String cond, boolean runs) {
    assertThat(run(COPY + "//T EXEC PGM=IEFBR14,COND=" + cond).printed())
        .contains(
            runs
                ? " IEF142I T - STEP WAS EXECUTED - COND CODE 0000"
                : " IEF272I T - STEP WAS NOT EXECUTED");
  }

  @Test
  void aTemporaryDataSetIsPassedOnAndDispModAddsToIt() {
    assertThat(
            run(COPY
                    + "//SYSUT2 DD DSN=&&T,DISP=(,PASS),UNIT=SYSDA;//SYSUT1 DD *;ONE;"
                    + COPY
                    + "//SYSUT2 DD DSN=&&T,DISP=(MOD,PASS);//SYSUT1 DD DATA,DLM=$$;/*;$$;"
                    + COPY
                    + "//SYSUT2 DD DCB=BLKSIZE=80,SYSOUT=B;//SYSUT1 DD DSN=&&T,DISP=(OLD,DELETE)")
                .punched())
        .containsExactly("ONE", "/*");
  }

  @Test
  void aJobCardWithinDataThatHasItsOwnDelimiterStartsNoJob() {
    JobBoundaries boundaries = new JobBoundaries();
    assertThat(
            Stream.of("//A JOB", "//D DD DATA,", "//  DLM=$$", "/*", "//B JOB", "$$", "//C JOB")
                .filter(card -> boundaries.read(card) == JobBoundaries.Card.FIRST))
        .containsExactly("//A JOB", "//C JOB");
  }

  @Test
  void anyDeckGivesAListing() {
    List<String> pieces =
        List.of(
            "// EXEC FORTGCLG",
            "//S EXEC PGM=IEBGENER",
            "//SYSUT1 DD ",
            "//GO.FT05F001 DD ",
            "//SYSIN DD ",
            "// DD ",
            "// ",
            "\n",
            "\n",
            "\n",
            "\n/*",
            "*",
            "DATA",
            ",",
            ",",
            "(",
            ")",
            "'",
            "DLM=",
            "DISP=",
            "DSN=&&A",
            "MOD",
            "PASS",
            "COND=",
            "(4,LT)",
            "DDNAME=SYSIN",
            "SYSOUT=",
            "PASSWORD=",
            "      END");
    Random random = new Random(91);
    for (int i = 0; i < 3000; i++) {
      String deck =
          random
              .ints(random.nextInt(25), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining("", "//J JOB 1\n", ""));
      List<String> cards = Job.withoutPassword(deck.lines().toList());
      cards.forEach(new JobBoundaries()::read);
      assertThat(Job.run(cards, new ManualClock(), () -> false).printed())
          .as(deck)
          .anyMatch(line -> line.startsWith(" IEF"));
    }
  }
}
