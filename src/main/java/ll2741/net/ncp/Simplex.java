package ll2741.net.ncp;

import java.util.Optional;
import ll2741.net.ByteQueue;
import ll2741.net.Failure;
import ll2741.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * One NCP connection, which carries data one way: an odd local socket sends and an even one
 * receives. It is open once each host has sent a request, and gone once each has sent a CLS.
 */
final class Simplex {
  private static final int MAX_UNREAD = 128 * 1024;
  private static final int MAX_TEXT = 1024;
  private static final int WINDOW_MESSAGES = 64;

  /**
   * How long a closing sender waits for the reader to take each message. A 2741 prints one in 70
   * seconds.
   */
  private static final long DRAIN_TIMEOUT = 4 * Ncp.REPLY_TIMEOUT;

  final long local;
  final long foreign;

  private final Ncp ncp;
  private final Peer peer;
  private final Call owner;
  private final ByteQueue data = new ByteQueue();
  private final SendingLink sending;
  private int link;
  private int byteSize = 8;
  // Whether we have sent our RTS or STR, and whether the peer has sent its own.
  private boolean requested;
  private boolean answered;
  private boolean closeWanted;
  private boolean closeSent;
  private boolean closedByPeer;

  private boolean writtenTooLate;
  private boolean mayHaveLostAllocation;
  private @Nullable Failure failure;
  private long deadline;

  // The allocation: what the sender may still send, by this end's count.
  private long messages;
  private long bits;
  private int interrupts;

  Simplex(Ncp ncp, Peer peer, Call owner, long local, long foreign) {
    this.ncp = ncp;
    this.peer = peer;
    this.owner = owner;
    this.local = local;
    this.foreign = foreign;
    sending = new SendingLink(ncp);
    deadline = ncp.deadlineIn(Ncp.REPLY_TIMEOUT);
  }

  boolean sends() {
    return (local & 1) == 1;
  }

  int link() {
    return link;
  }

  Call owner() {
    return owner;
  }

  boolean isRequested() {
    return requested;
  }

  boolean wasOpened() {
    return requested && answered;
  }

  boolean isOpen() {
    return wasOpened() && !isOver();
  }

  /** Returns true if no more data can be sent or arrive. */
  boolean isOver() {
    return closeSent || closedByPeer || failure != null;
  }

  Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  /** Sends our RTS or STR. */
  void request(int size) {
    if (sends()) {
      byteSize = size;
      peer.command(Opcode.STR.encode(local, foreign, size));
    } else {
      link = peer.freeLink();
      if (link == 0) {
        abort(Failure.REFUSED);
        return;
      }
      peer.command(Opcode.RTS.encode(local, foreign, link));
    }
    requested = true;
    deadline = answered ? Clock.NEVER : deadline;
  }

  /** Processes the peer's RTS, which gives a link, or its STR, which gives a byte size. */
  void onRequest(int linkOrSize) {
    if (!answered) {
      answered = true;
      link = sends() ? linkOrSize : link;
      byteSize = sends() ? byteSize : linkOrSize;
      deadline = requested && !closeSent ? Clock.NEVER : deadline;
    }
  }

  void onClose() {
    if (!wasOpened() && !closeSent) {
      failure = Failure.REFUSED;
    }
    closedByPeer = true;

    sendClose();
    peer.remove(this);
  }

  /** Closes the connection. A sender first sends its queued data. */
  void close() {
    if (!closeWanted && !isOver()) {
      closeWanted = true;
      deadline = ncp.deadlineIn(DRAIN_TIMEOUT);
      proceed();
    }
  }

  /** Closes at once. */
  void abort(Failure why) {
    if (!closeSent) {
      failure = why;
      sendClose();
    }
  }

  /** Ends the connection with no CLS, because the peer has forgotten it or is down. */
  void drop(Failure why) {
    failure = isOver() ? failure : why;
    closeSent = true;
    peer.remove(this);
  }

  private void sendClose() {
    if (!closeSent) {
      closeSent = true;
      deadline = ncp.deadlineIn(Ncp.REPLY_TIMEOUT);
      if (requested || answered) {
        peer.command(Opcode.CLS.encode(local, foreign));
      } else {
        peer.remove(this);
      }
    }
  }

  /** Sends what the allocation and the link permit, and then any CLS that is waiting for that. */
  private void proceed() {
    int unit = byteSize / 8;
    int most = (int) Math.min(ncp.maxText(), bits / 8) / Math.max(1, unit) * unit;
    if (sends() && isOpen() && sending.isFree() && !data.isEmpty() && messages > 0 && most > 0) {
      byte[] text = data.take(most);
      messages--;
      bits -= 8L * text.length;
      sending.send(Message.regular(peer.host(), link, byteSize, text));
      deadline = closeWanted ? ncp.deadlineIn(DRAIN_TIMEOUT) : deadline;
    }
    if (closeWanted && (!sends() || !wasOpened() || (hasSent() && sending.isFree()))) {
      sendClose();
    }
    if (mayHaveLostAllocation && isOpen() && !closeWanted) {
      deadline =
          data.isEmpty() ? Clock.NEVER : Math.min(deadline, ncp.deadlineIn(2 * Ncp.REPLY_TIMEOUT));
    }
  }

  // Sending.

  void write(byte[] bytes) {
    if (!closeWanted && !isOver()) {
      data.add(bytes);
      proceed();
    } else {
      writtenTooLate |= bytes.length > 0;
    }
  }

  /** Returns true if another write would go without waiting for more allocation. */
  boolean hasRoom() {
    return isOpen()
        && messages > (data.isEmpty() ? 0 : 1)
        && data.size() < Math.min(bits / 8, ncp.maxText());
  }

  /** Returns true if all that was written has been handed to the IMP. */
  boolean hasSent() {
    return data.isEmpty();
  }

  /** Returns true if the network has acknowledged all that was written. */
  boolean isDelivered() {
    return hasSent() && sending.isFree() && failure == null && !writtenTooLate;
  }

  void onAllocate(long moreMessages, long moreBits) {
    messages = Math.min(0xFFFF, messages + moreMessages);
    bits = Math.min(0xFFFF_FFFFL, bits + moreBits);
    if (mayHaveLostAllocation && isOpen() && !closeWanted) {
      deadline = Clock.NEVER;
    }
    mayHaveLostAllocation = false;
    proceed();
  }

  /** Processes GVB. The fractions to give back are in 128ths. */
  void onGiveBack(long ofMessages, long ofBits) {
    long returnedMessages = Math.min(messages, (messages * ofMessages + 127) / 128);
    long returnedBits = Math.min(bits, (bits * ofBits + 127) / 128);
    messages -= returnedMessages;
    bits -= returnedBits;
    peer.command(Opcode.RET.encode(link, returnedMessages, returnedBits));
  }

  void onRfnm() {
    sending.free();
    proceed();
  }

  void onIncomplete() {
    if (!sending.retry()) {
      sending.free();
      abort(Failure.LOST);
    }
  }

  void interrupt() {
    if (isOpen()) {
      peer.command(Opcode.INS.encode(link));
    }
  }

  // Receiving.

  /**
   * Allocates for a reader that could use {@code bytes} more. A slow reader gets one message at a
   * time, and only when it has read the last.
   */
  void allow(int bytes) {
    if (!isOpen() || bytes <= data.size()) {
      return;
    }
    boolean little = bytes < MAX_TEXT;
    long wantedMessages = little ? 1 : WINDOW_MESSAGES;
    long wantedBits = 8L * Math.max(MAX_TEXT, bytes);
    if (messages * 2 < wantedMessages || bits * 2 < wantedBits) {
      if (!little || data.isEmpty()) {
        allocate(Math.max(0, wantedMessages - messages), Math.max(0, wantedBits - bits));
      }
    }
  }

  void allocate(long moreMessages, long moreBits) {
    messages += moreMessages;
    bits += moreBits;
    peer.command(Opcode.ALL.encode(link, moreMessages, moreBits));
  }

  void onData(byte[] text) {
    onReturn(1, 8L * text.length);
    if (data.size() > MAX_UNREAD) {
      abort(Failure.LOST);
    } else if (wasOpened() && failure == null) {
      // Data that crossed our CLS is kept, because the sender believes that it has arrived.
      data.add(text);
    }
  }

  void onReturn(long fewerMessages, long fewerBits) {
    messages = Math.max(0, messages - fewerMessages);
    bits = Math.max(0, bits - fewerBits);
  }

  void onInterrupt() {
    interrupts++;
  }

  int takeInterrupts() {
    int count = interrupts;
    interrupts = 0;
    return count;
  }

  int unread() {
    return sends() ? 0 : data.size();
  }

  byte[] read() {
    return data.take(unread());
  }

  // Timeouts.

  /**
   * Called when a message has been lost that may have been ours. A receiver allocates afresh. A
   * sender starts a timeout if it has to wait, since the lost message may have been its allocation.
   */
  void onLoss() {
    if (sends()) {
      mayHaveLostAllocation = true;
      proceed();
    } else if (isOpen()) {
      messages = 0;
      bits = 0;
    }
  }

  long deadline() {
    return Math.min(deadline, sending.deadline());
  }

  void onTimeOut() {
    sending.free();
    if (closeSent) {
      peer.remove(this);
    } else {
      abort(wasOpened() ? Failure.LOST : Failure.TIMED_OUT);
    }
  }
}
