package ll2741.cms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorTest {
  private CmsBench cms;

  @BeforeEach
  void setUp(@TempDir Path home) throws IOException {
    cms = new CmsBench(home, 2);
    cms.put("a.memo", "one\ntwo two\nthree\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n 2#up#bottom#next            | two two;one;three;EOF:             | one;two two;three
          print *#top#p                 | one;two two;three;EOF:;one         | one;two two;three
          l /wo/#l /one/#l /one         | two two;EOF:;one                   | one;two two;three
          find  h#delete                | three;EOF:                         | one;two two
          brief#n 2#c /two/2/#v#up      | one                                | one;2 two;three
          c /o/0/ * G                   | 0ne;tw0 tw0;EOF:                   | 0ne;tw0 tw0;three
          c /x/y/                       | FIELD NOT FOUND.                   | one;two two;three
          i zero#n#r  uno#n#o     X     | one;two two;two Xwo                | zero; uno;two Xwo;three
          n#input#a# ##d 2              | one;INPUT:;EDIT:                   | one;a;three
          what#next x#retype x          | ?EDIT: WHAT;INSUFFICIENT OR INVALID ARGUMENTS.;NO CURRENT LINE. | one;two two;three
          """)
  void requestsTypeAndChange(String requests, String typed, String file) {
    assertThat(cms.run("edit a memo", requests, "file"))
        .isEqualTo("EDIT:\n" + typed.replace(';', '\n') + "\nT\n");
    assertThat(cms.path("a.memo")).content(UTF_8).isEqualTo(file.replace(';', '\n') + "\n");
  }

  @Test
  void aNewFileStartsInInputModeAndFollowsItsType() {
    assertThat(
            cms.run(
                "edit t fortran",
                "100\tformat",
                "",
                "tabset 1 3",
                "i a\tb",
                "tabset off",
                "i a\tb",
                "file"))
        .isEqualTo("NEW FILE.\nINPUT:\nEDIT:\nT\n");
    assertThat(cms.path("t.fortran")).hasContent("100   FORMAT\nA B\nA\tB");
  }

  @Test
  void quitChangesNothingAndFileMayRename() {
    assertThat(cms.run("edit a memo", "d", "save b", "d *", "file", "edit a memo", "d", "quit"))
        .contains("FILE EMPTY - EXIT TAKEN.");
    assertThat(cms.path("a.memo")).hasContent("one\ntwo two\nthree");
    assertThat(cms.path("b.memo")).hasContent("two two\nthree");
  }

  @Test
  void linesThatWereNotEditedAreNeverChanged() throws IOException {
    String odd = "lower\t“curly” 5¢ " + "x".repeat(300) + "  \n";
    cms.put("a.data", odd);
    cms.run("edit a data", "bottom", "i new", "file");
    assertThat(cms.path("a.data")).content(UTF_8).isEqualTo(odd + "NEW\n");
  }

  @Test
  void aHangUpKeepsTheWorkAndTheNextStartSaysSo() {
    cms.run("edit a memo", "i first");
    cms.run("edit a memo", "i second");
    assertThat(cms.run()).contains("KEPT IN A RECOVERY", "KEPT IN A RECOVER1");
    assertThat(cms.path("a.recovery")).hasContent("first\none\ntwo two\nthree");
    assertThat(cms.path("a.memo")).hasContent("one\ntwo two\nthree");
  }

  @Test
  void aFullEditorStaysInInputModeAndAFailedFileStaysInTheEditor() {
    String line = "x".repeat(700);
    assertThat(cms.run("edit b memo", line, line, line, "quit", "", "file", "d", "file"))
        .isEqualTo(
            "NEW FILE.\nINPUT:\n***P-DISK (191) IS FULL***\nTHE LAST 2 LINES WERE NOT STORED.\nEDIT:\n***P-DISK (191) IS FULL***\nEOF:\nT\n");
    assertThat(cms.path("b.memo")).hasContent(line);
  }
}
