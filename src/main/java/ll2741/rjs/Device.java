package ll2741.rjs;

import java.util.Optional;
import ll2741.net.ncp.Call;
import ll2741.net.ncp.Channel;

/** The three devices of a remote batch terminal, with their places in NETRJS. */
public enum Device {
  READER(3, 2, 5),
  PRINTER(4, 3, 4),
  PUNCH(5, 5, 6);

  static final int CARD = 80;

  private final int type;
  private final int serverOffset;
  private final int userOffset;

  Device(int type, int serverOffset, int userOffset) {
    this.type = type;
    this.serverOffset = serverOffset;
    this.userOffset = userOffset;
  }

  int opcode(boolean compressed) {
    return (compressed ? 0x80 : 0xC0) | type;
  }

  /** Opens this device's channel, from the user's end. */
  Channel open(Call console) {
    return console.openChannel(userOffset, serverOffset);
  }

  /** Agrees to this device's channel at the server, if the user has asked for it. */
  Optional<Channel> accept(Call console) {
    return console.acceptChannel(serverOffset);
  }
}
