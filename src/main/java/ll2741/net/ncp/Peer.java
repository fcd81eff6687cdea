package ll2741.net.ncp;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import ll2741.net.Failure;
import org.jspecify.annotations.Nullable;

/** One foreign host: the control link to it, and our connections with it. */
final class Peer {
  private static final int FIRST_LINK = 2;
  private static final int LAST_LINK = 71;
  private static final int MAX_CONTROL_TEXT = 120;

  /**
   * Control commands beyond this many are dropped, if a host causes them faster than it accepts
   * them.
   */
  private static final int MAX_QUEUED = 2000;

  // The codes of ERR.
  private static final int ILLEGAL_OPCODE = 1;
  private static final int SHORT_PARAMETERS = 2;
  private static final int BAD_PARAMETERS = 3;
  private static final int NOT_CONNECTED = 5;

  private final Ncp ncp;
  private final int host;
  private final SendingLink control;
  private final Deque<byte[]> commands = new ArrayDeque<>();
  private final List<Simplex> connections = new ArrayList<>();
  private int lastLink = LAST_LINK;

  Peer(Ncp ncp, int host) {
    this.ncp = ncp;
    this.host = host;
    control = new SendingLink(ncp);
  }

  int host() {
    return host;
  }

  Simplex add(Call owner, long local, long foreign) {
    Simplex simplex = new Simplex(ncp, this, owner, local, foreign);
    connections.add(simplex);
    return simplex;
  }

  void remove(Simplex simplex) {
    connections.remove(simplex);
  }

  @Nullable Simplex find(Predicate<Simplex> wanted) {
    for (Simplex each : connections) {
      if (wanted.test(each)) {
        return each;
      }
    }
    return null;
  }

  @Nullable Simplex find(long local, long foreign) {
    return find(each -> each.local == local && each.foreign == foreign);
  }

  /**
   * Returns a link to receive on, or 0 if all are taken. Links are used in rotation, so that a late
   * message does not reach a new connection.
   */
  int freeLink() {
    for (int i = FIRST_LINK; i <= LAST_LINK; i++) {
      int link = lastLink == LAST_LINK ? FIRST_LINK : lastLink + 1;
      lastLink = link;
      if (findByLink(false, link) == null) {
        return link;
      }
    }
    return 0;
  }

  void command(byte[] command) {
    if (commands.size() < MAX_QUEUED) {
      commands.add(command);
    }
    sendCommands();
  }

  private void sendCommands() {
    if (control.isFree() && !commands.isEmpty()) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      while (!commands.isEmpty() && text.size() + commands.element().length <= MAX_CONTROL_TEXT) {
        text.writeBytes(commands.remove());
      }
      control.send(Message.regular(host, 0, 8, text.toByteArray()));
    }
  }

  /** Processes a message from the IMP that is from, or about, this host. */
  void receive(Message message) {
    if (message.type() == Message.DEAD) {
      forgetAll(message.subtype() == Message.HOST_DEAD ? Failure.HOST_DEAD : Failure.UNREACHABLE);
      control.free();
    } else if (message.type() == Message.REGULAR && message.link() == 0) {
      executeAll(message.text());
    } else if (message.type() == Message.REGULAR) {
      if (!onLink(false, message.link(), simplex -> simplex.onData(message.text()))) {
        error(NOT_CONNECTED, message.toBytes());
      }
    } else if (message.link() != 0) {
      onLink(
          true,
          message.link(),
          message.type() == Message.RFNM ? Simplex::onRfnm : Simplex::onIncomplete);
    } else if (message.type() == Message.RFNM) {
      control.free();
      sendCommands();
    } else if (!control.retry()) {
      loseControlMessage();
    }
  }

  private @Nullable Simplex findByLink(boolean sending, long link) {
    return find(each -> each.sends() == sending && each.link() == link);
  }

  /** Applies {@code action} to the connection on a link. Returns false if there is none. */
  private boolean onLink(boolean sending, long link, Consumer<Simplex> action) {
    Simplex simplex = findByLink(sending, link);
    if (simplex != null) {
      action.accept(simplex);
      simplex.owner().advance();
    }
    return simplex != null;
  }

  private void executeAll(byte[] text) {
    for (int at = 0; at < text.length; ) {
      Opcode op = Opcode.of(text[at] & 0xFF);
      if (op == null || at + op.length() > text.length) {
        error(
            op == null ? ILLEGAL_OPCODE : SHORT_PARAMETERS,
            Arrays.copyOfRange(text, at, text.length));
        return;
      }
      execute(op, Arrays.copyOfRange(text, at, at + op.length()));
      at += op.length();
    }
  }

  private void execute(Opcode op, byte[] command) {
    long[] operands = op.operands(command);
    switch (op) {
      case RTS, STR -> {
        boolean rts = op == Opcode.RTS;
        boolean genders = (operands[0] & 1) == (rts ? 0 : 1) && (operands[1] & 1) == (rts ? 1 : 0);
        if (genders
            && (rts ? operands[2] >= FIRST_LINK && operands[2] <= LAST_LINK : operands[2] > 0)) {
          requested(operands[1], operands[0], (int) operands[2]);
        } else {
          error(BAD_PARAMETERS, command);
        }
      }
      case CLS -> closed(operands[1], operands[0]);
      case ALL ->
          onLink(true, operands[0], simplex -> simplex.onAllocate(operands[1], operands[2]));
      case GVB ->
          onLink(true, operands[0], simplex -> simplex.onGiveBack(operands[1], operands[2]));
      case RET -> onLink(false, operands[0], simplex -> simplex.onReturn(operands[1], operands[2]));
      case INS -> onLink(false, operands[0], Simplex::onInterrupt);
      case ECO -> command(Opcode.ERP.encode(operands[0]));
      case RST -> {
        forgetAll(Failure.LOST);
        command(Opcode.RRP.encode());
      }
      case ERR -> {
        // It quotes the leader of our message. The peer has restarted, and does not know the link.
        if (command[1] == NOT_CONNECTED && command[2] == Message.REGULAR && command[4] != 0) {
          onLink(true, command[4] & 0xFF, simplex -> simplex.drop(Failure.LOST));
        }
      }
      case NOP, INR, ERP, RRP -> {}
    }
  }

  private void requested(long local, long foreign, int linkOrSize) {
    Simplex simplex = find(local, foreign);
    if (simplex == null) {
      simplex = ncp.offer(this, local, foreign);
    }
    if (simplex == null) {
      command(Opcode.CLS.encode(local, foreign));
      return;
    }
    Simplex asked = simplex;
    // The peer reuses a link only once it is done with it, so we have missed a CLS.
    Simplex stale =
        find(each -> each != asked && each.sends() && asked.sends() && each.link() == linkOrSize);
    if (stale != null) {
      stale.drop(Failure.LOST);
      stale.owner().advance();
    }
    asked.onRequest(linkOrSize);
    asked.owner().advance();
  }

  /**
   * Processes a CLS. One that matches no connection answers our refusal or is a duplicate, and is
   * ignored.
   */
  private void closed(long local, long foreign) {
    Simplex simplex = find(local, foreign);
    if (simplex != null) {
      simplex.onClose();
      simplex.owner().advance();
    }
  }

  private void error(int code, byte[] data) {
    byte[] command = Opcode.ERR.encode(code, 0, 0);
    System.arraycopy(data, 0, command, 2, Math.min(data.length, command.length - 2));
    command(command);
  }

  private void forEach(Consumer<Simplex> action) {
    List<Simplex> all = List.copyOf(connections);
    all.forEach(action);
    all.forEach(each -> each.owner().advance());
  }

  void forgetAll(Failure why) {
    commands.clear();
    forEach(each -> each.drop(why));
  }

  void lostSome() {
    forEach(Simplex::onLoss);
  }

  private void loseControlMessage() {
    control.free();
    sendCommands();
    lostSome();
  }

  /** Acts on the timeouts that have expired, and returns the time of the next. */
  long tick(long now) {
    if (now >= control.deadline()) {
      loseControlMessage();
    }
    for (Simplex each : List.copyOf(connections)) {
      if (now >= each.deadline()) {
        each.onTimeOut();
        each.owner().advance();
      }
    }
    long next = control.deadline();
    for (Simplex each : connections) {
      next = Math.min(next, each.deadline());
    }
    return next;
  }

  /** Returns true if nothing is open, closing or unacknowledged. */
  boolean isQuiet() {
    return connections.isEmpty() && control.isFree();
  }
}
