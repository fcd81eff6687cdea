package ll2741.ui.sound;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import ll2741.time.Clock;
import ll2741.time.Threads;
import ll2741.typewriter.Stroke;

/**
 * Plays the mechanism's sounds. It holds the device only while there are some, and can do without
 * one.
 */
public final class Speaker {
  private static final int BLOCK = Noises.RATE / 100;
  private static final int IDLE_BLOCKS = 300;
  private static final int VARIANTS = 4;

  /** Sounds closer together than this would only buzz. */
  private static final long SPACING = 28 * Clock.MILLISECOND;

  private final Clock clock;
  private final Queue<Stroke> struck = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean playing = new AtomicBoolean();
  private final Map<String, float[]> sounds = new ConcurrentHashMap<>();
  private volatile boolean on;
  private volatile boolean noDevice;
  private volatile long lastSound;

  public Speaker(Clock clock) {
    this.clock = clock;
  }

  /** Turning it on also looks again for a device. */
  public void setOn(boolean isOn) {
    on = isOn;
    noDevice = false;
  }

  /** Queues the sound, and returns at once. */
  public void play(Stroke stroke) {
    if (!on || noDevice || stroke == Stroke.NONE || clock.nanos() - lastSound < SPACING) {
      return;
    }
    lastSound = clock.nanos();
    struck.add(stroke);
    if (playing.compareAndSet(false, true)) {
      Threads.start("sound", this::run);
    }
  }

  private void run() {
    AudioFormat format = new AudioFormat(Noises.RATE, 16, 1, true, true);
    try (SourceDataLine line = AudioSystem.getSourceDataLine(format)) {
      line.open(format, 2 * 4 * BLOCK);
      line.start();
      mix(line);
    } catch (LineUnavailableException
        | IllegalArgumentException
        | SecurityException
        | LinkageError e) {
      noDevice = true;
    } finally {
      struck.clear();
      playing.set(false);
    }
  }

  private void mix(SourceDataLine line) {
    List<FloatBuffer> voices = new ArrayList<>();
    ByteBuffer block = ByteBuffer.allocate(2 * BLOCK);
    for (int idle = 0; idle < IDLE_BLOCKS; idle = voices.isEmpty() ? idle + 1 : 0) {
      Stroke stroke = struck.poll();
      if (stroke != null) {
        int variant = ThreadLocalRandom.current().nextInt(VARIANTS);
        voices.add(
            FloatBuffer.wrap(
                sounds.computeIfAbsent(
                    stroke.name() + variant, key -> Noises.of(stroke, variant))));
      }
      block.clear();
      while (block.hasRemaining()) {
        float sum = 0;
        for (FloatBuffer voice : voices) {
          sum += voice.hasRemaining() ? voice.get() : 0;
        }
        block.putShort((short) (Math.max(-1, Math.min(1, sum)) * Short.MAX_VALUE * 0.6));
      }
      voices.removeIf(voice -> !voice.hasRemaining());
      line.write(block.array(), 0, block.capacity());
    }
  }
}
