package ll2741.cms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExecTest {
  private CmsBench cms;

  @BeforeEach
  void setUp(@TempDir Path home) {
    cms = new CmsBench(home, 900);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          &PRINT &0 &2&3 &* &INDEX;&SPACE;&ARGS C;&PRINT x&1        | X B A B 2;;xC;T
          &N = 5 - 7 + 1;&COMMENT no;&PRINT &N;&EXIT 9;&PRINT no    | -1;E(00009) T
          &IF 10 GT 9 &IF &1 LT B &GOTO -L;&PRINT no;-L &PRINT yes  | yes;T
          &IF &3 NE A &SKIP;&PRINT no;&IF 1 LE 1 &IF Z GE A &PRINT ok | ok;T
          &I = 0;&LOOP -E &I EQ 2;&I = &I + 1;&LOOP 1 2;-E &PRINT &I | 1;1;2;2;T
          STATE NO FILE;&PRINT &INDEX0                              | STATE NO FILE;!!! E(00001) !!!;1;T
          &TYPEOUT OFF;&ERROR &EXIT 7;STATE NO FILE;&PRINT no       | !!! E(00001) !!!;E(00007) T
          &TYPEOUT ERROR;STATE X EXEC;STATE NO FILE                 | STATE NO FILE;!!! E(00001) !!!;T
          &TYPEOUT ALL;&CONTINUE                                    | &CONTINUE;T
          &STACK &1 Z;&STACK LIFO HI;&READ;&READ VARS &P &Q;&PRINT &Q&P | HI;?CMS: HI;!!! E(-0003) !!!;ZA;T
          &PRINT a;&IF &1 EQ C &GOTO EXIT;&ARGS C;&GOTO TOP | a;a;T
          &STACK P Q;&READ ARGS;&PRINT &2&1                         | QP;T
          &BEGSTACK;one &1;&ENDSTACK                                | T;?CMS: ONE
          &GOTO -NONE                                               | &SKIP OR &GOTO ERROR;IN X EXEC LINE 1;E(00002) T
          ;&WHAT 1                                                  | KEYWORD OR ARGUMENT ERROR;IN X EXEC LINE 2;E(00003) T
          &IF A IS B &EXIT                                          | ILLEGAL FORM OF CONDITION;IN X EXEC LINE 1;E(00004) T
          &TYPEOUT OFF;X;X                                          | EXEC NESTING IS DEEPER THAN 19;E(00005) T
          &TYPEOUT OFF;EXEC NONE                                    | FILE DOES NOT EXIST;!!! E(00001) !!!;T
          """)
  void controlWords(String lines, String typed) throws IOException {
    cms.put("x.exec", lines.replace(';', '\n'));
    assertThat(cms.run("x a b")).isEqualTo(typed.replace(';', '\n') + "\n");
  }

  @Test
  void theProfileRunsFirstAndAnExecWinsOverACommand() throws IOException {
    cms.put("profile.exec", "&PRINT first");
    cms.put("state.exec", "&PRINT mine\nSTATE STATE EXEC");
    assertThat(cms.run("state")).isEqualTo("first\nmine\nSTATE STATE EXEC\nT\n");
  }

  @Test
  void kxStopsALoop() throws IOException {
    cms.put("x.exec", "&PRINT in\n-AGAIN &GOTO -AGAIN");
    assertThat(cms.run("x", "ATTN AFTER 1", "kx")).isEqualTo("in\nCMS..VERSION 37\nCMS\n");
  }

  @Test
  void kxStopsALoopingProfileForGood() throws IOException {
    cms.put("profile.exec", "&PRINT in\n-AGAIN &GOTO -AGAIN");
    assertThat(cms.run("ATTN AFTER 1", "kx", "erase profile exec"))
        .isEqualTo("in\nCMS..VERSION 37\nCMS\nT\n");
  }
}
