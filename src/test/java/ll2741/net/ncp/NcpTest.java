package ll2741.net.ncp;

import static java.util.Objects.requireNonNull;
import static ll2741.testing.Wire.hex;
import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ll2741.net.Connection;
import ll2741.net.Failure;
import ll2741.testing.Changes;
import ll2741.testing.ManualClock;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * One NCP, with the test as its IMP and every foreign host. Commands are as in RFC 6529 and RFC
 * 165.
 */
class NcpTest implements Imp {
  private static final int HEADER_BYTES = 9;

  private final ManualClock clock = new ManualClock();
  private final BlockingQueue<String> sent = new LinkedBlockingQueue<>();
  private final List<Call> accepted = new ArrayList<>();
  private Imp.Listener listener;
  private Ncp ncp;
  private long base;

  @BeforeEach
  void start() {
    ncp = new Ncp(this, clock);
  }

  @AfterEach
  void stop() {
    ncp.close();
  }

  @Override
  public void attach(Imp.Listener newListener) {
    listener = newListener;
  }

  @Override
  public void send(byte[] message) {
    sent.add(HexFormat.of().formatHex(message));
  }

  @Override
  public int maxText() {
    return 4;
  }

  @Override
  public void close() {}

  /** In hexadecimal, {@code @2} stands for our socket at that offset from our base. */
  private String expand(String text) {
    return Pattern.compile("@(\\d)")
        .matcher(text)
        .replaceAll(found -> String.format("%08x", base + Integer.parseInt(found.group(1))))
        .replace(" ", "");
  }

  private static String message(int link, int size, String text) {
    return String.format(
        "0002%02x0000%02x%04x00%s%s",
        link, size, text.length() * 4 / size, text, text.length() % 4 == 0 ? "00" : "");
  }

  private void receive(String commands) {
    receive(0, 8, commands);
  }

  private void receive(int link, int size, String text) {
    listener.receive(hex(message(link, size, expand(text))));
  }

  private void rfnm(int link) {
    listener.receive(new byte[] {5, 2, (byte) link, 0});
  }

  /** Waits, because the NCP's timer thread may be the one that sends what our thread queued. */
  private String next() {
    try {
      return requireNonNull(sent.poll(Changes.PATIENCE_SECONDS, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private void expect(String commands) {
    expect(0, 8, commands);
    rfnm(0);
  }

  private void expect(int link, int size, String text) {
    assertThat(next()).isEqualTo(message(link, size, expand(text)));
  }

  /** Expects a message that holds {@code @0}, and learns our randomly chosen base from it. */
  private void expectWithNewBase(int link, int size, String text) {
    String actual = next();
    int at = 2 * HEADER_BYTES + text.replace(" ", "").indexOf("@0");
    base = Long.parseLong(actual.substring(at, at + 8), 16);
    assertThat(actual).isEqualTo(message(link, size, expand(text)));
    rfnm(link);
  }

  /** Messages leave in order, so if an echo's reply comes next, nothing was sent before it. */
  private void expectNothing() {
    receive("09 77");
    expect("0a 77");
  }

  private Call dial() {
    Call call = ncp.dial(2, 1);
    expectWithNewBase(0, 8, "01 @0 00000001 02");
    return call;
  }

  /** The order of a recorded call to linux-ncp. We receive on link 3 and send on link 46. */
  private Call open() {
    Call call = dial();
    receive("02 00000001 @0 20");
    expect("04 02 0001 00000020");
    receive(2, 32, "00000080");
    expect("03 @0 00000001");
    expect("02 @3 00000080 08  01 @2 00000081 03");
    receive("03 00000001 @0  02 00000081 @2 08  01 00000080 @3 2e");
    assertThat(call.state()).isEqualTo(Connection.State.OPEN);
    return call;
  }

  @Test
  void echoResetAndNonsenseAreAnswered() {
    listener.receive(hex("00020000 00 08 0002 00 09 55 00"));
    assertThat(next()).isEqualTo("0002000000080002000a5500");
    rfnm(0);
    receive("00 0c");
    expect("0d");
    receive("63 01");
    expect("0b 01 6301 0000000000000000");
    receive("04 02");
    expect("0b 02 0402 0000000000000000");
    receive("01 00000002 00000001 63");
    expect("0b 03 01000000020000000163");
    receive("01 00000002 00000009 05");
    expect("03 00000009 00000002");
  }

  @Test
  void dataWaitsForAllocationAndForEachRfnm() {
    Call call = open();
    call.write(latin("abcdefg"));
    expectNothing();
    receive("04 2e 0005 00000030");
    expect(46, 8, "61626364");
    expectNothing();
    rfnm(46);
    expect(46, 8, "6566");
    rfnm(46);
    assertThat(call.ready()).isFalse();
    receive("05 2e 80 80");
    expect("06 2e 0003 00000000");
  }

  @Test
  void aSlowReaderAllocatesOneMessageAtATime() {
    Call call = open();
    call.allow(5);
    expect("04 03 0001 00002000");
    receive(3, 8, "6869");
    call.allow(5);
    expectNothing();
    assertThat(call.read()).isEqualTo(latin("hi"));
    call.allow(5);
    expect("04 03 0001 00000010");
  }

  @Test
  void interruptsCrossOnTheControlLink() {
    Call call = open();
    call.interrupt();
    expect("08 2e");
    receive("08 03 08 03");
    assertThat(call.takeInterrupts()).isEqualTo(2);
  }

  @Test
  void theServersRequestsMayOvertakeItsSocketNumber() {
    Call call = dial();
    receive("02 00000001 @0 20  02 00000081 @2 08  01 00000080 @3 2e");
    expect("04 02 0001 00000020");
    receive(2, 32, "00000080");
    assertThat(call.state()).isEqualTo(Connection.State.OPEN);
  }

  @Test
  void asServerItSendsItsSocketAndThenOpensThePair() {
    ncp.listen(1, accepted::add);
    receive("01 00001000 00000001 2a");
    expect("02 00000001 00001000 20");
    receive("04 2a 0001 00000020");
    expectWithNewBase(42, 32, "@0");
    expect("03 00000001 00001000");
    expect("01 @0 00001003 02  02 @1 00001002 08");
    receive("03 00001000 00000001  02 00001003 @0 08  01 00001002 @1 2d");
    assertThat(accepted).hasSize(1);
    assertThat(base % 2).isZero();
  }

  @Test
  void aCloseWaitsForTheDataAndCrossingOrRepeatedClosesAreHarmless() {
    Call call = open();
    receive("04 2e 0001 00000100");
    call.write(latin("hi"));
    call.close();
    expect(46, 8, "6869");
    expectNothing();
    rfnm(46);
    expect("03 @3 00000080");
    expect("03 @2 00000081");
    receive("03 00000080 @3  03 00000080 @3  03 00000081 @2");
    expectNothing();
    assertThat(ncp.isQuiet()).isTrue();
  }

  @Test
  void whatCameBeforeThePeersCloseIsStillRead() {
    Call call = open();
    receive(3, 8, "6869");
    receive("03 00000081 @2");
    expect("03 @2 00000081");
    assertThat(call.read()).isEqualTo(latin("hi"));
    assertThat(call.state()).isEqualTo(Connection.State.ENDED);
    assertThat(call.failure()).isEmpty();
  }

  @Test
  void aRefusalADeadHostAndAResetEachEndACall() {
    Call refused = dial();
    receive("03 00000001 @0");
    expect("03 @0 00000001");
    assertThat(refused.failure()).contains(Failure.REFUSED);
    Call dead = ncp.dial(0x82, 1);
    listener.receive(hex("07 82 00 01"));
    assertThat(dead.failure()).contains(Failure.HOST_DEAD);
    Call unreachable = ncp.dial(5, 1);
    listener.receive(hex("07 05 00 00"));
    assertThat(unreachable.failure()).contains(Failure.UNREACHABLE);
    Call reset = ncp.dial(2, 1);
    receive("0c");
    assertThat(reset.failure()).contains(Failure.LOST);
  }

  @Test
  void anIncompleteMessageGoesAgainAndAMissingRfnmEndsTheCall() {
    Call call = open();
    receive("04 2e 0001 00000100");
    call.write(latin("hi"));
    expect(46, 8, "6869");
    listener.receive(hex("09 02 2e 00"));
    expect(46, 8, "6869");
    clock.advance(20 * Clock.SECOND);
    expect("03 @3 00000080");
    assertThat(call.failure()).contains(Failure.LOST);
  }

  @Test
  void afterALossAReaderAllocatesAfreshAndAWriterDoesNotWaitForEver() {
    Call call = open();
    call.allow(5);
    expect("04 03 0001 00002000");
    call.write(latin("hi"));
    listener.lostSome();
    call.allow(5);
    expect("04 03 0001 00002000");
    clock.advance(60 * Clock.SECOND);
    expect("03 @3 00000080");
  }

  @Test
  void noiseFromAPeerBreaksNothing() {
    ncp.listen(1, accepted::add);
    open();
    Random random = new Random(6529);
    List<String> parts =
        List.of(
            "01",
            "02",
            "03",
            "04",
            "05",
            "08",
            "2e",
            "20",
            "00",
            "@0",
            "@2",
            "@3",
            "00000001",
            "00000080",
            "00000081");
    for (int i = 0; i < 5000; i++) {
      receive(
          random.nextInt(4),
          8,
          random
              .ints(random.nextInt(8), 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining(" ")));
      byte[] noise = new byte[random.nextInt(14)];
      random.nextBytes(noise);
      listener.receive(noise);
      rfnm(0);
    }
    receive("0c");
    rfnm(0);
    rfnm(0);
    // The answers to the noise all come before the reply to this echo.
    receive("09 77");
    assertThat(Stream.generate(this::next).anyMatch(message(0, 8, "0a77")::equals)).isTrue();
    rfnm(0);
    receive("09 01");
    expect("0a 01");
  }

  @Test
  void manyCallsAtOnceKeepTheirDataApart() throws InterruptedException {
    LocalImp imp = new LocalImp();
    try (Ncp user = new Ncp(imp.port(1), clock);
        Ncp server = new Ncp(imp.port(2), clock)) {
      BlockingQueue<Call> answered = new LinkedBlockingQueue<>();
      server.listen(1, answered::add);
      List<Call> calls = new ArrayList<>();
      for (int i = 0; i < 60; i++) {
        Call call = user.dial(2, 1);
        answered.take().write(new byte[] {(byte) i});
        calls.add(call);
      }
      Doorbell bell = new Doorbell();
      for (int i = 59; i >= 0; i--) {
        calls.get(i).watch(bell);
        byte[] bytes = Connection.NOTHING;
        for (bell.ring(); bytes.length == 0; bytes = calls.get(i).read()) {
          bell.await(Clock.NEVER);
          calls.get(i).allow(10);
        }
        assertThat(bytes).containsExactly(i);
      }
    }
  }

  @Test
  void aChannelDoesNotOvertakeTheSignOnThatWasWrittenBeforeIt() {
    Call call = open();
    call.write(latin("on"));
    call.openChannel(4, 3);
    expectNothing();
    receive("04 2e 0001 00000010");
    expect(46, 8, "6f6e");
    expectNothing();
    rfnm(46);
    expect("01 @4 00000083 04");
  }

  @Test
  void aChannelIsNotRefusedUntilTheTextBeforeItHasBeenRead() {
    Call call = open();
    receive(3, 8, "6f6e");
    receive("02 00000083 @4 08");
    assertThat(call.refuseChannels()).isFalse();
    assertThat(call.read()).isEqualTo(latin("on"));
    assertThat(call.refuseChannels()).isTrue();
    expect("03 @4 00000083");
  }

  @Test
  void aPeerThatNoLongerKnowsTheLinkEndsTheCall() {
    Call call = open();
    receive("0b 05 00022e00 000800010061");
    assertThat(call.failure()).contains(Failure.LOST);
    assertThat(call.state()).isEqualTo(Connection.State.ENDED);
  }

  @Test
  void aCloseWaitsForAReaderWhoIsSlowButSteady() {
    Call call = open();
    call.write(latin("abcdefghijkl"));
    call.close();
    for (String text : List.of("61626364", "65666768", "696a6b6c")) {
      clock.advance(70 * Clock.SECOND);
      receive("04 2e 0001 00000020");
      expect(46, 8, text);
      rfnm(46);
    }
    expect("03 @3 00000080");
  }

  @Test
  void textThatCrossesOurCloseIsKeptAndAWriteAfterTheirsIsNotDelivered() {
    Call call = open();
    Channel printer = call.openChannel(4, 3);
    expect("01 @4 00000083 04");
    receive("02 00000083 @4 08");
    printer.close();
    expect("03 @4 00000083");
    receive(4, 8, "fe");
    assertThat(printer.read()).isEqualTo(hex("fe"));

    Channel reader = call.openChannel(5, 2);
    expect("02 @5 00000082 08");
    receive("01 00000082 @5 2f  03 00000082 @5");
    reader.write(hex("fe"));
    assertThat(reader.isDelivered()).isFalse();
  }
}
