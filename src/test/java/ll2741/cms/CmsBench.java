package ll2741.cms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import ll2741.testing.ManualClock;

/** CMS on a scripted console. */
final class CmsBench implements VirtualMachine {
  /** In a script: attention, at the first chance that CMS gives it after this many typed lines. */
  static final String ATTENTION = "ATTN AFTER ";

  private final Path home;
  private final long quota;
  private final Deque<String> script = new ArrayDeque<>();
  private final StringBuilder typed = new StringBuilder();
  private int linesSinceRead;

  /** Runs wherever a real console might keep CMS waiting for its user. */
  Runnable whileWaiting = () -> {};

  /** Is given each line that CMS types. */
  Consumer<String> onTyping = line -> {};

  CmsBench(Path home, long quota) {
    this.home = home;
    this.quota = quota;
  }

  Path path(String name) {
    return home.resolve("disk").resolve(name);
  }

  void put(String name, String content) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), content);
  }

  /** Runs a fresh CMS until the lines run out. In what it typed, a ready message is just T. */
  String run(String... lines) {
    script.addAll(List.of(lines));
    typed.setLength(0);
    try {
      new Cms(this, new Disk(home.resolve("disk"), quota), new ManualClock()).run(false, List.of());
    } catch (Halt e) {
      // The script has ended, as a hang-up would end it.
    }
    return typed.toString().replaceAll("T=\\d+\\.\\d\\d/\\d+\\.\\d\\d  16:18:02\n\n", "T\n");
  }

  @Override
  public String read() throws Attention {
    poll();
    if (script.isEmpty()) {
      throw new Halt("end of script");
    }
    linesSinceRead = 0;
    return script.remove();
  }

  @Override
  public void write(String line) {
    whileWaiting.run();
    onTyping.accept(line);
    linesSinceRead++;
    typed.append(line).append('\n');
  }

  @Override
  public void poll() throws Attention {
    whileWaiting.run();
    if ((ATTENTION + linesSinceRead).equals(script.peek())) {
      script.remove();
      throw new Attention();
    }
  }

  @Override
  public int cp(String command) {
    return 4;
  }

  @Override
  public Devices devices() {
    return Devices.local(home);
  }

  @Override
  public void logout() {
    write("LEFT");
  }
}
