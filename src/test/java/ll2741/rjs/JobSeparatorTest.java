package ll2741.rjs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ll2741.code.CodePage;
import ll2741.testing.TextFileInMemory;
import ll2741.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The banners are in the forms that MVS 3.8j, HASP II, OS/VS1 and VM/370 Release 6 print. */
class JobSeparatorTest {
  private final Map<String, List<String>> files = new LinkedHashMap<>();
  private final JobSeparator jobs =
      new JobSeparator(
          name ->
              new TextFileInMemory(
                  lines -> files.put(files.containsKey(name) ? name + " again" : name, lines)));

  private static String banner(String kind, int number, String name) {
    return String.format(
        " ****A  %5s  JOB %4d  %-8s    ROOM    2.45.25 PM 29 JUL 73  JOB %2$4d  %1$5s  A****",
        kind, number, name);
  }

  private void page(String... lines) throws IOException {
    for (String line : lines) {
      jobs.add(line);
    }
    jobs.newPage();
  }

  @Test
  void jobsThatArriveTogetherAreFiledApartUnderTheirNames() throws IOException {
    page("1wages");
    page("1PPPP", banner("END ", 7, "PAYROLL"), banner("END ", 7, "PAYROLL"));
    page("1SSSS", banner("START", 8, "STOCK"));
    page("1bolts");
    page(banner("END ", 8, "STOCK"));
    assertThat(files.keySet()).containsExactly("PAYROLL", "STOCK");
    assertThat(files.get("PAYROLL")).hasSize(4).startsWith("1wages");
    assertThat(files.get("STOCK")).hasSize(4).startsWith("1SSSS");
    assertThat(jobs.takeCompleted()).isEqualTo(8);
  }

  @Test
  void aPauseEndsAJobOnlyWhereNoEndPageIsToCome() throws IOException {
    page("1plain");
    assertThat(jobs.pauseThatEndsJob()).isEqualTo(1500 * Clock.MILLISECOND);
    page(banner("START", 8, "STOCK"), banner("START", 8, "STOCK"));
    assertThat(jobs.pauseThatEndsJob()).isEqualTo(Clock.NEVER);
    jobs.add(banner("END ", 8, "STOCK"));
    assertThat(jobs.pauseThatEndsJob()).isEqualTo(30 * Clock.SECOND);
    jobs.add(banner("END ", 8, "STOCK"));
    assertThat(jobs.pauseThatEndsJob()).isEqualTo(1500 * Clock.MILLISECOND);
  }

  @Test
  void anEndPageWithNoFormFeedStaysWithItsOwnJob() throws IOException {
    page(banner("START", 1, "FIRST"));
    page("1wages", banner("END ", 1, "FIRST"), " SSSS", banner("START", 2, "SECOND"));
    jobs.finish();
    assertThat(files.get("FIRST")).hasSize(3);
    assertThat(files.get("SECOND")).hasSize(2).startsWith(" SSSS");
  }

  private static String hasp(String edge, int number, String name) {
    return String.format(
        "1HASP-II*A*PRINTER1....%s JOB %4d....11.03.49 AM  3 MAR 75....ROOM     ....%-8s....NAME"
            + "                ....PRINTER1*A*HASP-II",
        edge, number, name);
  }

  @Test
  void haspsJobsAreDividedAndOutlastAnyStall() throws IOException {
    for (String name : List.of("PAYROLL", "$STOCK12")) {
      page(hasp("START", name.length(), name));
      page("1for " + name);
      assertThat(jobs.pauseThatEndsJob()).isEqualTo(Clock.NEVER);
      page(hasp("..END", name.length(), name));
    }
    assertThat(files.keySet()).containsExactly("PAYROLL", "$STOCK12");
    assertThat(files.get("PAYROLL")).hasSize(3).contains("1for PAYROLL");
  }

  private static String writer(String edge, String name) {
    return String.format(
        "1***********A  %5s   %-8s   SYS SYSA   WTR 00E   07:38:43 PM  28 AUG 1978   WTR 00E"
            + "   SYS SYSA   %2$-8s   %1$5s  A***********",
        edge, name);
  }

  @Test
  void theWritersJobsEndAtTheNextStartThoughItHasTheSameName() throws IOException {
    for (String body : List.of("1first", "1second")) {
      page(writer("START", "PAYROLL"));
      page(writer("START", "PAYROLL"));
      assertThat(jobs.pauseThatEndsJob()).isEqualTo(30 * Clock.SECOND);
      page(body);
      assertThat(jobs.pauseThatEndsJob()).isEqualTo(10 * Clock.SECOND);
    }
    jobs.finish();
    assertThat(files.get("PAYROLL")).hasSize(3).endsWith("1first");
    assertThat(files.get("PAYROLL again")).hasSize(3).endsWith("1second");
  }

  @Test
  void aWriterThatPrintsSeveralEndPagesKeepsThemTogether() throws IOException {
    for (String edge : List.of("START", "START", "END", "END")) {
      page(writer(edge, "PAYROLL"));
    }
    assertThat(files).containsOnlyKeys("PAYROLL");
    assertThat(files.get("PAYROLL")).hasSize(4);
  }

  private void vmSeparators(String name, String type, int id) throws IOException {
    for (int copy = 0; copy < 2; copy++) {
      page(
          "1** VM/370 VERSION 06 LEVEL 00 PLC 0029 ** CLASS A *** DEV 00E ***",
          String.format("      SPOOL FILE NAME TYPE  %-12s%-8s      MM    MM   AAAAAA", name, type),
          String.format(
              "      SPOOL FILE ID         %04d                      MMM  MMM  AA    AA", id));
    }
  }

  @Test
  void vm370sFilesAreDividedAtTheirFirstPagesAndNamed() throws IOException {
    page("1");
    vmSeparators("PROFILE", "EXEC", 1361);
    page("1&CONTROL OFF", " SPOOL FILE ID         7");
    vmSeparators("EMPTY", "", 1362);
    vmSeparators("", "", 1363);
    page("1a dump");
    jobs.finish();
    assertThat(files.keySet()).containsExactly("PROFILE-EXEC", "EMPTY", "VM/370 1363");
    assertThat(files.values()).map(List::size).containsExactly(9, 6, 7);
  }

  private static byte[] lace(char frame, String codes) {
    StringBuilder card = new StringBuilder();
    codes.chars().forEach(code -> card.append(frame + Character.toString(code).repeat(8) + frame));
    return card.toString().getBytes(ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(chars = {'|', '¦'})
  void jes2sTwoCardsDivideDecksAndAreDropped(char frame) throws IOException {
    DeckSeparator decks = new DeckSeparator(jobs, CodePage.UNSTATED);
    for (String text : List.of("FIRST", "SECOND")) {
      decks.add(lace(frame, "0000ÿÚ1Ù"));
      decks.add(new byte[0]);
      decks.add(text.getBytes(ISO_8859_1));
    }
    decks.add(lace('|', "--------"));
    decks.add(new byte[0]);
    decks.add(lace('|', "abcdefgh"));
    decks.flush();
    jobs.finish();
    assertThat(files.get("hercules")).containsExactly("FIRST");
    assertThat(files.get("hercules again"))
        .hasSize(4)
        .startsWith("SECOND", "|--------|".repeat(8), "");
  }

  @Test
  void aJobThatWasCancelledEndsAtTheNextOnesFirstPage() throws IOException {
    page(banner("START", 1, "FIRST"));
    page("1half");
    page("1SSSS", banner("START", 2, "SECOND"));
    assertThat(files).containsOnlyKeys("FIRST");
    assertThat(files.get("FIRST")).endsWith("1half");
  }
}
