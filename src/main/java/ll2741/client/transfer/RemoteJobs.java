package ll2741.client.transfer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import ll2741.cms.Cms;
import ll2741.cms.CommandError;
import ll2741.cms.FileId;
import ll2741.cms.FileNames;
import ll2741.cms.Words;
import ll2741.cms.scan.Tokens;
import ll2741.code.BadTextException;
import ll2741.code.CodePage;
import ll2741.code.Codes;
import ll2741.code.Numbers;
import ll2741.code.Repertoire;
import ll2741.code.TextFile;
import ll2741.net.Address;
import ll2741.net.Connection;
import ll2741.net.ncp.Call;
import ll2741.rjs.DeckSender;
import ll2741.rjs.Device;
import ll2741.rjs.JobReceiver;
import ll2741.rjs.SockdevReceiver;
import ll2741.rjs.Transfer;
import ll2741.store.Tray;
import ll2741.store.Trouble;
import ll2741.telnet.Code;
import ll2741.time.Clock;
import ll2741.time.Doorbell;

/**
 * Runs the READER, PRINTER and PUNCH controls, whose transfers go on while the user types at one
 * connection.
 */
public final class RemoteJobs {
  /**
   * The connections to a host's batch system.
   *
   * @param netrjs whether the console is a NETRJS call, which has channels beside it
   * @param sockdev the Hercules devices that stand in for such channels
   */
  public record Channels(
      String name,
      Connection console,
      boolean netrjs,
      Map<Device, Address> sockdev,
      CodePage page) {}

  /** A transfer, and the decks to take out of the card reader when it has sent them. */
  private record Running(Transfer transfer, List<Path> decks) {}

  private final Reporter terminal;
  private final Cms cms;
  private final Channels host;
  private final Doorbell bell;
  private final Clock clock;
  private final Map<Device, Running> running = new EnumMap<>(Device.class);
  private final Map<Device, String> lastNames = new EnumMap<>(Device.class);

  private String consoleTail = "";
  private boolean jobRunning;

  public RemoteJobs(Reporter terminal, Cms cms, Channels host, Doorbell bell, Clock clock) {
    this.terminal = terminal;
    this.cms = cms;
    this.host = host;
    this.bell = bell;
    this.clock = clock;
  }

  public boolean areOffered() {
    return host.netrjs() || !host.sockdev().isEmpty();
  }

  /** Runs the control for a device. Any transfer that the device is making is stopped first. */
  public void control(Device device, Tokens words) throws CommandError, IOException {
    if (!host.netrjs() && !host.sockdev().containsKey(device)) {
      throw new CommandError(
          1, host.name().toUpperCase(Locale.ROOT) + " HAS NO RJS " + device + ". TRY TELNET CCN");
    }
    boolean compress =
        device == Device.READER
            && !words.isEmpty()
            && words.get(words.size() - 1).equals("COMPRESS");
    int count = words.size() - (compress ? 1 : 0);
    if (count > 2) {
      throw new CommandError(1, "INVALID " + device + " OPERAND " + words.get(2));
    }
    Optional<FileId> id =
        count == 0
            ? Optional.empty()
            : Optional.of(fileId(device, words.typed(0), count == 1 ? "*" : words.typed(1)));
    if (device == Device.READER) {
      send(id, compress);
    } else {
      stop(device);
      running.put(device, new Running(receive(device, id), List.of()));
    }
    id.ifPresent(file -> lastNames.put(device, file.name()));
  }

  /**
   * Runs the control for a device.
   *
   * @deprecated use {@link #control(Device, Tokens)}
   */
  @Deprecated
  public void control(Device device, Words operands) throws CommandError, IOException {
    control(device, new Tokens(operands.toString()));
  }

  /**
   * Returns the file that a control names. An asterisk stands for the last name, or the usual type.
   */
  private FileId fileId(Device device, String name, String type) throws CommandError, IOException {
    if (name.equals("*") && !lastNames.containsKey(device)) {
      throw new CommandError(1, "THERE IS NO EARLIER " + device + " FILE");
    }
    return new FileNames(cms.disk(), terminal::say)
        .id(
            name.equals("*") ? lastNames.getOrDefault(device, name) : name,
            type.equals("*") ? device.name() : type);
  }

  private void send(Optional<FileId> id, boolean compress) throws CommandError, IOException {
    List<Path> hopper = id.isPresent() ? List.of() : cms.devices().reader().files();
    List<TextFile> decks =
        id.isPresent()
            ? List.of(FileInput.find(cms, id.get()))
            : hopper.stream().map(TextFile::of).toList();
    Address sockdev = host.sockdev().get(Device.READER);
    if (DeckSender.check(decks, sockdev == null ? Code.EBCDIC : Code.ASCII) == 0) {
      throw new CommandError(1, "READER EMPTY OR NOT READY.");
    }
    if (sockdev != null) {
      warnOfCodePage(decks);
    }
    if (running.containsKey(Device.READER)) {
      interrupt(Device.READER);
    }
    running.put(
        Device.READER,
        new Running(
            sockdev == null
                ? DeckSender.netrjs((Call) host.console(), decks, compress, clock)
                : DeckSender.sockdev(sockdev, bell, decks, host.page(), clock),
            hopper));
  }

  private void warnOfCodePage(List<TextFile> decks) throws IOException {
    try {
      for (TextFile deck : decks) {
        deck.check(each -> !host.page().isUnsureOf(each), "depends on Hercules's code page");
      }
    } catch (BadTextException e) {
      terminal.say(Cms.explain(e) + ". SET CODE-PAGE FOR THIS HOST");
    }
  }

  private Transfer receive(Device device, Optional<FileId> id) throws IOException {
    Tray tray = device == Device.PRINTER ? cms.devices().printer() : cms.devices().punch();
    String suffix = device == Device.PRINTER ? ".listing" : ".deck";
    Transfer.Output output =
        job ->
            new RescuedJob(
                id.isPresent() ? cms.disk().extend(id.get()) : tray.add(job + suffix),
                () -> tray.add(job + suffix),
                device == Device.PRINTER ? "THE OFFLINE PRINTER" : "THE PUNCH FOLDER",
                terminal);
    Address sockdev = host.sockdev().get(device);
    return sockdev == null
        ? new JobReceiver((Call) host.console(), device, output)
        : new SockdevReceiver(sockdev, bell, device, output, host.page(), clock);
  }

  /**
   * Advances every transfer as far as it can go without blocking, and returns true if any data
   * moved.
   */
  public boolean pump() {
    boolean busy = false;
    for (Device device : Device.values()) {
      Running each = running.get(device);
      try {
        if (each != null) {
          busy |= each.transfer().pump();
          if (each.transfer().isFinished()) {
            stop(device);
          } else {
            report(device, each);
          }
        }
      } catch (IOException e) {
        terminal.say(device + " ABORTED: " + Trouble.reasonInCapitals(e));
        terminal.problem(device + " was aborted: " + Trouble.reason(e) + ".");
        stop(device);
      }
    }

    return busy;
  }

  private void report(Device device, Running each) throws IOException {
    long count = each.transfer().takeCompleted();
    if (count > 0) {
      String amount =
          Repertoire.upper(Numbers.count(count, device == Device.PRINTER ? "line" : "card"));
      terminal.say(device + ": " + amount + (device == Device.READER ? " SENT" : " RECEIVED"));
      for (Path deck : each.decks()) {
        cms.devices().reader().retire(deck);
      }
    }
  }

  private void stop(Device device) {
    Running each = running.remove(device);
    try {
      if (each != null) {
        each.transfer().close();
        report(device, each);
      }
    } catch (IOException e) {
      terminal.say(device + ": " + Cms.explain(e));
      terminal.problem(device + " could not finish: " + Trouble.reason(e) + ".");
    }
  }

  /** Stops every transfer, and types a line for each. */
  public void interrupt() {
    List.copyOf(running.keySet()).forEach(this::interrupt);
  }

  private void interrupt(Device device) {
    stop(device);
    terminal.say(device + " STOPPED");
  }

  /**
   * Scans the text of CCN's console, to track whether it has accepted a job and not yet finished
   * it.
   */
  public void heard(Codes text) {
    if (host.netrjs()) {
      String recent = consoleTail + text;
      int accepted = recent.lastIndexOf("RJS534I");
      int finished = Math.max(recent.lastIndexOf("RJS481I"), recent.lastIndexOf("NRJ890I"));
      jobRunning = accepted == finished ? jobRunning : accepted > finished;
      consoleTail = recent.substring(Math.max(0, recent.length() - 6));
    }
  }

  public boolean isJobRunning() {
    return jobRunning;
  }

  /** Returns the device that is in the middle of a job, if one is. */
  public Optional<Device> underWay() {
    return running.entrySet().stream()
        .filter(each -> each.getValue().transfer().isUnderWay())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Stops every transfer, and types a line for each that was in the middle of a job. */
  public void close() {
    for (Device device : List.copyOf(running.keySet())) {
      Transfer transfer = requireNonNull(running.get(device)).transfer();
      stop(device);
      if (transfer.isUnderWay()) {
        terminal.say(device + " STOPPED");
      }
    }
  }

  public long deadline() {
    return running.isEmpty()
        ? Clock.NEVER
        : running.values().stream()
            .mapToLong(each -> each.transfer().deadline())
            .min()
            .orElseThrow();
  }
}
