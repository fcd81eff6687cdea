package ll2741.telnet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import ll2741.client.Profile;
import ll2741.testing.Wire;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** No bytes upset a parser, and how they are split into reads changes nothing. */
class NoiseTest {
  @Provide
  Arbitrary<byte[]> noise() {
    Arbitrary<Byte> special =
        Arbitraries.of(
                0, 1, 2, 4, 10, 13, 24, 0x1B, 0x5B, 0x6D, 0x80, 0x82, 0xA2, 0xC3, 0xF0, 0xFA, 0xFB,
                0xFD, 0xFF)
            .map(Integer::byteValue);
    return Arbitraries.oneOf(special, Arbitraries.bytes())
        .array(byte[].class)
        .ofMinSize(1)
        .ofMaxSize(200);
  }

  @Property(tries = 300, seed = "466", edgeCases = EdgeCasesMode.NONE)
  void servers(@ForAll("noise") byte[] bytes, @ForAll long cuts) {
    for (Supplier<ServerDialect> dialect :
        List.<Supplier<ServerDialect>>of(Server1973::new, Server1971::new, Server854::new)) {
      assertThat(Transcript.server(dialect.get(), Wire.split(bytes, cuts)))
          .isEqualTo(Transcript.server(dialect.get(), List.of(bytes)));
    }
  }

  @Property(tries = 300, seed = "452", edgeCases = EdgeCasesMode.NONE)
  void users(
      @ForAll("noise") byte[] bytes,
      @ForAll long cuts,
      @ForAll Code code,
      @ForAll Profile profile) {
    for (Supplier<UserDialect> dialect :
        List.<Supplier<UserDialect>>of(
            () -> new User1973(code, true),
            () -> new User1971(code),
            () -> new User854(profile.terms().conventions()))) {
      assertThat(Transcript.user(dialect.get(), Wire.split(bytes, cuts)))
          .isEqualTo(Transcript.user(dialect.get(), List.of(bytes)));
      assertThat(dialect.get().describe(bytes)).isNotEmpty();
    }
  }
}
