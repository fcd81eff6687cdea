package ll2741.time;

import java.time.ZoneId;
import java.time.ZonedDateTime;

final class SystemClock implements Clock {
  private final long start = System.nanoTime();

  @Override
  public long nanos() {
    return System.nanoTime() - start;
  }

  @Override
  public ZonedDateTime now() {
    return ZonedDateTime.now(ZoneId.systemDefault());
  }

  @Override
  public void await(Doorbell bell, long deadline) {
    bell.await(deadline == NEVER ? NEVER : deadline - nanos());
  }
}
