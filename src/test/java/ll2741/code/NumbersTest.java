package ll2741.code;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @Test
  void bothEndsOfTheRangeAreTakenWithAnyLeadingZeros() {
    assertThat(Numbers.parse("1", 1, 65535)).hasValue(1);
    assertThat(Numbers.parse("000000000000000000000065535", 1, 65535)).hasValue(65535);
    assertThat(Numbers.parse("2147483647", 0, Integer.MAX_VALUE)).hasValue(Integer.MAX_VALUE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "65536", "+1", "-1", " 1", "1.0", "١", "18446744073709551617"})
  void anythingElseIsNoNumber(String text) {
    assertThat(Numbers.parse(text, 1, 65535)).isEmpty();
  }
}
