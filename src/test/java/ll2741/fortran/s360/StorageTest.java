package ll2741.fortran.s360;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StorageTest {
  private static final int SIZE = 44;

  private final Storage storage = new Storage(SIZE);

  @Property(tries = 200, seed = "360")
  void itHoldsWhatABigEndianBufferWouldAtAnyAlignment(@ForAll long seed) {
    Random random = new Random(seed);
    Storage actual = new Storage(SIZE);
    byte[] bytes = new byte[SIZE];
    ByteBuffer expected = ByteBuffer.wrap(bytes);
    for (int i = 0; i < 50; i++) {
      int at = random.nextInt(SIZE - 15);
      int other = random.nextInt(SIZE - 15);
      int length = 1 << random.nextInt(5);
      long value = random.nextLong();
      switch (length) {
        case 1 -> actual.setByte(at, expected.put(at, (byte) value).get(at));
        case 2 -> actual.setHalfword(at, expected.putShort(at, (short) value).getShort(at));
        case 4 -> actual.setWord(at, expected.putInt(at, (int) value).getInt(at));
        case 8 -> actual.setDoubleword(at, expected.putLong(at, value).getLong(at));
        default -> {
          length = 1 << random.nextInt(5);
          actual.copy(at, other, length);
          System.arraycopy(bytes, at, bytes, other, length);
        }
      }
      assertThat(actual.byteAt(other)).isEqualTo(bytes[other] & 0xFF);
      assertThat(actual.halfword(other)).isEqualTo(expected.getShort(other));
      assertThat(actual.word(other)).isEqualTo(expected.getInt(other));
      assertThat(actual.doubleword(other)).isEqualTo(expected.getLong(other));
      assertThat(actual.same(at, other, length))
          .isEqualTo(Arrays.equals(bytes, at, at + length, bytes, other, other + length));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGICAL1", "INTEGER2", "INTEGER4", "REAL4", "REAL8"})
  void aValueMustLieWhollyInside(Type type) {
    assertThat(storage.get(SIZE - type.length, type)).isZero();
    for (int at : new int[] {-1, SIZE - type.length + 1, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
      assertThatThrownBy(() -> storage.get(at, type)).isInstanceOf(Storage.AddressOutOfRange.class);
      assertThatThrownBy(() -> storage.set(at, type, -1))
          .isInstanceOf(Storage.AddressOutOfRange.class);
    }
  }
}
