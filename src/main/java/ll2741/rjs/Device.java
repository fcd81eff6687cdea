package ll2741.rjs;

import java.util.Optional;
import ll2741.net.ncp.Call;
import ll2741.net.ncp.Channel;

/**
 * The three devices of a remote batch terminal, with their NETRJS type codes and socket offsets.
 */
public enum Device {
  READER(3, 2, 5),
  PRINTER(4, 3, 4),
  PUNCH(5, 5, 6);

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

  /** Accepts this device's channel at the server, if the user has asked to open it. */
  Optional<Channel> accept(Call console) {
    return console.acceptChannel(serverOffset);
  }
}
