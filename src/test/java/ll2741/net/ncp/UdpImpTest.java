package ll2741.net.ncp;

import static ll2741.testing.Wire.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import ll2741.net.Address;
import ll2741.testing.Changes;
import ll2741.testing.ManualClock;
import org.junit.jupiter.api.Test;

/** The datagrams are those recorded from an emulated H316. */
class UdpImpTest implements Imp.Listener {
  private final List<String> heard = new ArrayList<>();

  @Override
  public void receive(byte[] message) {
    heard.add(HexFormat.of().formatHex(message));
  }

  @Override
  public void lostSome() {
    heard.add("lost");
  }

  private static String next(DatagramSocket socket) throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[300], 300);
    socket.receive(packet);
    return HexFormat.of().formatHex(packet.getData(), 0, packet.getLength());
  }

  @Test
  void itSaysReadySendsThreeNopsAndAnswersAnEchoThatComesInTwoPieces() throws IOException {
    try (DatagramSocket imp = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      imp.setSoTimeout(1000 * Changes.PATIENCE_SECONDS);
      UdpImp cable = new UdpImp(new Address("127.0.0.1", imp.getLocalPort()), 0);
      Ncp ncp = new Ncp(cable, new ManualClock());
      DatagramPacket ready = new DatagramPacket(new byte[12], 12);
      imp.receive(ready);
      assertThat(ready.getData()).isEqualTo(hex("48333136 00000000 0001 0003"));
      for (int i = 1; i <= 3; i++) {
        assertThat(next(imp)).isEqualTo("483331360000000" + i + "0003000304000000");
      }
      for (String datagram :
          List.of(
              "48333136 00000007 0007 0002 00020000 00 08 0002 00 09 55 00",
              "48333136 00000008 0001 0003")) {
        imp.send(new DatagramPacket(hex(datagram), hex(datagram).length, ready.getSocketAddress()));
      }
      assertThat(next(imp)).isEqualTo("4833313600000004000700030002000000080002000a5500");
      ncp.close();
    }
  }

  @Test
  void lostRepeatedAndMalformedDatagramsAreSurvived() {
    H316Framing framing = new H316Framing(this);
    Stream.of(
            "48333136 00000006 0003 0003 05020000",
            "48333136 00000006 0003 0003 05020000",
            "48333137 00000007 0003 0003 05020100",
            "48333136 7fffffff 0009 0003 05020200",
            "4833",
            "48333136 00000007 0003 0002 05020300",
            "48333136 00000009 0003 0003 05020400")
        .forEach(datagram -> assertThat(framing.read(hex(datagram))).isFalse());
    assertThat(heard).containsExactly("05020000", "05020300", "lost", "05020400");
    assertThat(framing.read(hex("48333136 00000000 0001 0003"))).isTrue();
  }

  @Test
  void anImpThatRestartsUnheardIsSoonHeardAgain() {
    H316Framing framing = new H316Framing(this);
    framing.read(hex("48333136 00000258 0001 0003"));
    for (int i = 1; i <= 10; i++) {
      framing.read(hex(String.format("48333136 %08x 0003 0003 0502%02x00", i, i)));
    }
    assertThat(heard).containsExactly("lost", "05020900", "05020a00");
  }
}
