package com.jcraft.jsch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.jspecify.annotations.NullMarked;

/**
 * RFC 4335's break, which JSch lacks. This class is LL 2741's own. It is in JSch's package because
 * JSch lets no other package send a channel request.
 */
@NullMarked
public final class BreakRequest {
  private BreakRequest() {}

  /** Asks the server for a break of so many milliseconds, and does not wait for an answer. */
  public static void send(Channel channel, int millis) throws IOException {
    Buffer buffer = new Buffer();
    Packet packet = new Packet(buffer);
    packet.reset();
    buffer.putByte((byte) Session.SSH_MSG_CHANNEL_REQUEST);
    buffer.putInt(channel.getRecipient());
    buffer.putString("break".getBytes(US_ASCII));
    buffer.putByte((byte) 0);
    buffer.putInt(millis);
    try {
      channel.getSession().write(packet);
    } catch (Exception e) {
      throw new IOException(e);
    }
  }
}
