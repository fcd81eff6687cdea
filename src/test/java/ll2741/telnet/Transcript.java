package ll2741.telnet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a decoder makes of some bytes, as one string, having checked that splitting them changes
 * nothing.
 */
final class Transcript {
  private Transcript() {}

  static String ofServer(Supplier<ServerDialect> dialect, byte[] bytes) {
    return sameForEverySplit(bytes, pieces -> server(dialect.get(), pieces));
  }

  static String ofUser(Supplier<UserDialect> dialect, byte[] bytes) {
    return sameForEverySplit(bytes, pieces -> user(dialect.get(), pieces));
  }

  static String server(ServerDialect dialect, List<byte[]> pieces) {
    return show(pieces.stream().flatMap(piece -> dialect.decode(piece).stream()));
  }

  static String user(UserDialect dialect, List<byte[]> pieces) {
    String decoded = show(pieces.stream().flatMap(piece -> dialect.decode(piece).stream()));
    return decoded + show(dialect.flush().stream());
  }

  private static String sameForEverySplit(byte[] bytes, Function<List<byte[]>, String> decoder) {
    String whole = decoder.apply(List.of(bytes));
    for (int cut = 1; cut < bytes.length; cut++) {
      assertThat(
              decoder.apply(
                  List.of(Arrays.copyOf(bytes, cut), Arrays.copyOfRange(bytes, cut, bytes.length))))
          .as("cut at %d", cut)
          .isEqualTo(whole);
    }
    assertThat(
            decoder.apply(
                IntStream.range(0, bytes.length).mapToObj(i -> new byte[] {bytes[i]}).toList()))
        .isEqualTo(whole);
    return whole;
  }

  private static String show(Stream<Event> events) {
    return events
        .map(
            event -> {
              if (event instanceof Event.Text text) {
                return text.codes().toString().replace('␤', '\n');
              }
              if (event instanceof Event.Reply reply) {
                return "{" + HexFormat.of().withUpperCase().formatHex(reply.bytes()) + "}";
              }
              return event instanceof Event.Fault ? "{FAULT}" : "{" + event + "}";
            })
        .collect(Collectors.joining());
  }
}
