package ll2741.ui.sound;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import ll2741.typewriter.Stroke;

/** Synthesizes the mechanism's sounds from knocks, rings and hiss. */
final class Noises {
  static final int RATE = 44_100;

  private Noises() {}

  /** Returns samples from -1 to 1. The same seed gives the same sound. */
  static float[] of(Stroke stroke, int seed) {
    Random random = new Random(seed);
    double tune = 0.96 + 0.08 * random.nextDouble();
    int tenthsOfASecond =
        switch (stroke) {
          case NONE -> 0;
          case BELL, RETURN -> 5;
          default -> 1;
        };
    float[] samples = new float[RATE * tenthsOfASecond / 10];
    switch (stroke) {
      case STRIKE -> {
        // The clutch, and then the ball on the platen.
        hiss(samples, random, 0, 0.003, 0.10);
        hiss(samples, random, 0.012, 0.005, 0.42);
        ring(samples, 0.012, 1850 * tune, 0.006, 0.20);
        ring(samples, 0.012, 190 * tune, 0.016, 0.26);
      }
      case SPACE -> {
        hiss(samples, random, 0, 0.004, 0.12);
        ring(samples, 0, 130 * tune, 0.018, 0.22);
      }
      case RETURN -> {
        // The platen's ratchet, the carrier's run, and its stop at the margin.
        hiss(samples, random, 0, 0.006, 0.22);
        hiss(samples, random, 0.02, 0.09, 0.05);
        ring(samples, 0.15, 95 * tune, 0.04, 0.40);
        hiss(samples, random, 0.15, 0.008, 0.18);
      }
      case BELL -> {
        ring(samples, 0, 2093, 0.11, 0.25);
        ring(samples, 0, 5650, 0.04, 0.08);
      }
      case REFUSED -> ring(samples, 0, 105, 0.02, 0.45);
      case NONE -> {}
    }
    return samples;
  }

  private static void ring(
      float[] samples, double start, double hertz, double decay, double level) {
    add(samples, start, decay, time -> level * Math.sin(2 * Math.PI * hertz * time));
  }

  private static void hiss(
      float[] samples, Random random, double start, double decay, double level) {
    add(samples, start, decay, time -> level * (2 * random.nextDouble() - 1));
  }

  private static void add(float[] samples, double start, double decay, DoubleUnaryOperator wave) {
    int first = (int) (start * RATE);
    for (int i = first; i < samples.length; i++) {
      double time = (double) (i - first) / RATE;
      samples[i] += (float) (wave.applyAsDouble(time) * Math.exp(-time / decay));
    }
  }
}
