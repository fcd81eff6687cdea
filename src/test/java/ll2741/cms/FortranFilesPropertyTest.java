package ll2741.cms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * After any reads, writes and rewinds, ended by KX or not, every record of a file is either the
 * original's bytes or what the program wrote.
 */
class FortranFilesPropertyTest {
  private static final List<String> TEXTS =
      List.of("Müller", "“quoted”  ", "Weiß – 71", "tab\there", "¢ and ¬", "", "plain text", "€5…");

  /** A file as it was saved. Each line has its own line end, but the last may have none. */
  private record Original(Charset charset, String mark, String lineEnd, List<String> lines) {
    static Original of(Random random) {
      Charset charset = Charset.forName(pick(random, List.of("UTF-8", "UTF-16BE", "windows-1252")));
      String lineEnd = pick(random, List.of("\n", "\r\n", "\r"));
      List<String> lines = new ArrayList<>(List.of("Zoë 0" + lineEnd));
      for (int i = random.nextInt(6); i > 0; i--) {
        String foreign = charset.name().startsWith("UTF") && random.nextBoolean() ? "李😀" : "";
        lines.add(pick(random, TEXTS) + foreign + lineEnd);
      }
      lines.add(random.nextBoolean() ? "last" : "last" + lineEnd);
      boolean marked =
          charset.name().equals("UTF-16BE") || (charset.equals(UTF_8) && random.nextBoolean());
      return new Original(charset, marked ? "\uFEFF" : "", lineEnd, lines);
    }

    byte[] bytes(List<String> records) {
      return (mark + String.join("", records)).getBytes(charset);
    }

    /**
     * Returns records with a new one at an index, and the line end that the one before may need.
     */
    List<String> with(List<String> records, int index, String text) {
      List<String> changed = new ArrayList<>(records);
      while (changed.size() <= index) {
        changed.replaceAll(line -> line.equals("last") ? line + lineEnd : line);
        changed.add(lineEnd);
      }
      changed.set(index, text + lineEnd);
      return changed;
    }
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Runs statements with units 8 and 9 on the file, and returns the file's bytes afterwards. */
  private static byte[] run(
      Original original, List<String> statements, String options, Random random)
      throws IOException {
    try (FileSystem files = Jimfs.newFileSystem(Configuration.unix())) {
      CmsBench cms = new CmsBench(files.getPath("/home"), 500);
      boolean killed = random.nextBoolean();
      cms.put(
          "a.fortran",
          source(
              String.join(";", statements)
                  + ";998 FORMAT (A4);PRINT 998"
                  + (killed ? ";999 GO TO 999" : "")));
      Files.write(cms.path("log.data"), original.bytes(original.lines()));
      List<String> script =
          new ArrayList<>(
              List.of("f a", "fi 8 dsk log data" + options, "fi 9 dsk log data" + options, "$ a"));
      script.addAll(killed ? List.of(CmsBench.ATTENTION + 2, "kx") : List.of());
      String typed = cms.run(script.toArray(String[]::new));
      assertThat(typed).doesNotContain("IEY", "IHC");
      assertThat(typed.contains("CMS..VERSION")).isEqualTo(killed);
      return Files.readAllBytes(cms.path("log.data"));
    }
  }

  private static String write(String unit, int n) {
    return "WRITE (%s,%d);%<d FORMAT ('W%<d')".formatted(unit, n);
  }

  private static String read(int unit, int n) {
    return "READ (%d,998,END=%d) K;%<d CONTINUE".formatted(unit, n);
  }

  @Property(tries = 200, seed = "2741")
  void oneUnitBehavesAsATape(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Original original = Original.of(random);
    Original style = original;
    List<String> records = original.lines();
    List<String> statements = new ArrayList<>();
    int position = 0;
    boolean pastEnd = false;
    for (int n = 1 + random.nextInt(25); n > 0; n--) {
      int choice = random.nextInt(10);
      if (choice < 6) {
        statements.add(read(8, n));
        pastEnd = position == records.size();
        position += pastEnd ? 0 : 1;
        continue;
      }
      if (choice < 8) {
        statements.add(write("8", n));
        style = position == 0 ? new Original(UTF_8, "", "\n", List.of()) : style;
        records = style.with(records.subList(0, position), position, "W" + n);
        position++;
      } else {
        statements.add(choice == 8 ? "REWIND 8" : "BACKSPACE 8");
        position = choice == 8 ? 0 : pastEnd ? position : Math.max(0, position - 1);
      }
      pastEnd = false;
    }
    assertThat(run(original, statements, "", random)).isEqualTo(style.bytes(records));
  }

  @Property(tries = 100, seed = "1973")
  void directAccessChangesJustTheRecordsThatItWrites(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Original original = Original.of(random);
    List<String> records = original.lines();
    List<String> statements = new ArrayList<>(List.of("DEFINE FILE 8(10,40,E,I),9(10,40,E,J)"));
    for (int n = random.nextInt(8); n > 0; n--) {
      int index = 1 + random.nextInt(9);
      String place = (8 + random.nextInt(2)) + "'" + (index + 1);
      boolean writes = random.nextBoolean();
      statements.add(writes ? write(place, n) : "READ (" + place + ",998) K");
      records = writes ? original.with(records, index, "W" + n) : records;
    }
    assertThat(run(original, statements, "", random)).isEqualTo(original.bytes(records));
  }

  @Property(tries = 300, seed = "360")
  void twoUnitsLeaveSomeOfTheOriginalAndThenWhatTheyWroteInOrder(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Original original = Original.of(random);
    List<String> statements = new ArrayList<>();
    StringBuilder written = new StringBuilder();
    for (int n = 1 + random.nextInt(30); n > 0; n--) {
      int unit = 8 + random.nextInt(2);
      int choice = random.nextInt(14);
      if (choice < 11) {
        statements.add(choice < 8 ? read(unit, n) : write("" + unit, n));
        written.append(choice < 8 ? "" : "(W" + n + "(\r\n|\r|\n))?");
      } else {
        statements.add(List.of("REWIND ", "BACKSPACE ", "END FILE ").get(choice - 11) + unit);
      }
    }
    boolean appends = random.nextBoolean();
    byte[] after = run(original, statements, appends ? " disp mod" : "", random);
    int kept = original.lines().size();
    while (kept > 0 && !startsWith(after, original.bytes(original.lines().subList(0, kept)))) {
      kept--;
    }
    assertThat(kept).isGreaterThanOrEqualTo(appends ? original.lines().size() : 0);
    int from = kept == 0 ? 0 : original.bytes(original.lines().subList(0, kept)).length;
    assertThat(new String(after, from, after.length - from, kept == 0 ? UTF_8 : original.charset()))
        .matches("(" + original.lineEnd() + ")?" + written);
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
