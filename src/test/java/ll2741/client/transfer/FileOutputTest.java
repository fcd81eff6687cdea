package ll2741.client.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ll2741.cms.CommandError;
import ll2741.cms.Disk;
import ll2741.cms.scan.Tokens;
import ll2741.code.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileOutputTest implements Reporter {
  private final List<String> messages = new ArrayList<>();

  @Override
  public void say(String line) {
    messages.add(line);
  }

  @Override
  public void problem(String sentence) {
    messages.add(sentence);
  }

  @Test
  void outputReturnsToTheTerminalWhenItsFileCannotBeWritten(@TempDir Path folder)
      throws CommandError, IOException {
    FileOutput output = new FileOutput(this, new Disk(folder, Disk.NO_QUOTA), () -> "%");
    output.control(new Tokens("log noterm"));
    assertThat(output.reachesTerminal()).isFalse();
    Files.delete(folder.resolve("log.termout"));
    Files.createDirectory(folder.resolve("log.termout"));
    output.fromHost(Codes.line("hello"));
    output.flush();
    assertThat(messages).endsWith("OUTPUT RESET TO THE TERMINAL");
    assertThat(output.reachesTerminal()).isTrue();
  }
}
