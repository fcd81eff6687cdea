package ll2741.cms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One character of a file is one column, however many it takes to type its nearest form. */
class ColumnsTest {
  private CmsBench cms;

  @BeforeEach
  void start(@TempDir Path home) {
    cms = new CmsBench(home, Disk.NO_QUOTA);
  }

  @ParameterizedTest
  @CsvSource({
    "Weiß 71,.....8,Weiß 81",
    "Weiß 71,...s,Weis 71",
    "Weiß,.....X,Weiß X",
    "€…12,..9,€…92",
    "e\u0301ß12,...9,e\u0301ß19",
    "\uD83C\uDDE9\uD83C\uDDEA12,.9,\uD83C\uDDE9\uD83C\uDDEA92",
    "'\u001B[1mß12',.9,'\u001B[1mß92'"
  })
  void overlayLeavesOtherColumnsInPlace(String before, String pattern, String after)
      throws IOException {
    cms.put("a.memo", "." + before + "\n");
    cms.run("edit a memo", "next", "overlay ." + pattern.replace('.', ' '), "file");
    assertThat(Files.readString(cms.path("a.memo"))).isEqualTo("." + after + "\n");
  }

  @Test
  void findTakesTheColumnsOfTheFileOrOfThePaper() throws IOException {
    cms.put("a.memo", "Weiß 71\n");
    assertThat(cms.run("edit a memo", "find W    7", "top", "find Weiss 7", "quit"))
        .endsWith("EDIT:\nWeiss 71\nWeiss 71\nT\n");
  }

  @Test
  void printfCutsEveryLineAtTheSameColumnOfTheFile() throws IOException {
    cms.put("a.memo", "Weiß 71\nabcd€71\nabcde71\nßßßßßß\r______\n");
    assertThat(cms.run("printf a memo * * 5"))
        .startsWith("\nWeiss \nabcdEUR\nabcde\nssssssssss" + "\b".repeat(10) + "_____\n");
  }
}
