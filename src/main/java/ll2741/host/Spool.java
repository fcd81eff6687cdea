package ll2741.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import ll2741.cms.CommandError;
import ll2741.cms.Devices;
import ll2741.cms.scan.Tokens;
import ll2741.store.Tray;
import org.jspecify.annotations.Nullable;

/**
 * One user's reader, printer and punch on the host. XFER can redirect the punch to a user's reader.
 */
final class Spool {
  private static final long QUOTA = 4L << 20;

  private final Host host;
  private final Caller caller;
  private @Nullable String xferTo;

  Spool(Host host, Caller caller) {
    this.host = host;
    this.caller = caller;
  }

  Devices devices() {
    String own = caller.userid();
    return new Devices(
        tray(own, "reader"),
        caller.entrance().printer().orElseGet(() -> tray(own, "printer")),
        xferTo == null ? tray(own, "punch") : tray(xferTo, "reader"));
  }

  private Tray tray(String userid, String device) {
    return new Tray(host.folder().resolve("spool").resolve(userid).resolve(device), QUOTA);
  }

  void xfer(Tokens operands) throws CommandError, IOException {
    boolean off = operands.size() == 2 && operands.get(1).equals("OFF");
    if (!operands.get(0).matches("0*D")
        || !(off || (operands.size() == 3 && operands.get(1).equals("TO")))) {
      throw CpCommands.badArgument();
    }
    String userid = operands.get(2);
    if (!off
        && !userid.equals(Account.NET.userid())
        && host.loggerFile().entries().stream()
            .noneMatch(entry -> entry.account().userid().equals(userid))) {
      throw new CommandError(8, "USER NOT IN DIRECTORY");
    }
    xferTo = off ? null : userid;
  }

  String describeFiles() throws IOException {
    String own = caller.userid();
    return String.format(
        Locale.ROOT,
        "FILES: %d RDR, %d PRT, %d PUN",
        tray(own, "reader").files().size(),
        tray(own, "printer").files().size(),
        tray(own, "punch").files().size());
  }

  void purge(Tokens operands) throws CommandError, IOException {
    if (operands.size() != 1 || !operands.get(0).matches("READER|PRINTER|PUNCH")) {
      throw CpCommands.badArgument();
    }
    Tray tray = tray(caller.userid(), operands.get(0).toLowerCase(Locale.ROOT));
    for (Path file : tray.files()) {
      tray.retire(file);
    }
  }
}
