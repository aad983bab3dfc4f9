package org.stridesim.lp.internal.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Tests of a generator's streams. */
public final class Battery {
  /** The chance that one statistical test fails a perfect generator. */
  private static final double SIGNIFICANCE = 0.001;

  /** Knuth's pass mark. */
  private static final double LEAST_MERIT = 0.1;

  /** Above this many dimensions, a merit below the mark is reported as weak and fails nothing. */
  private static final int DECISIVE_DIMENSIONS = 4;

  private static final int GRID_BITS = 18;
  private static final int TUPLES = 1 << 18;

  private static final int SAMPLES = 10_000;
  private static final int BINS = 1000;
  private static final int GROUP = 5;
  private static final double TAILS = 0.05;

  /** The most streams that are long enough for the test of extremes. */
  public static final int MOST_STREAMS = 4096;

  /** The numbers under test. */
  @FunctionalInterface
  public interface Streams {
    /** One number of one stream, uniform on [0, 1). */
    double uniform(int stream, int index);
  }

  private Battery() {}

  /** The exact spectral test of a multiplier. */
  public static List<Verdict> spectral(Lehmer generator) {
    return IntStream.rangeClosed(2, 6).mapToObj(t -> lattice(generator, t)).toList();
  }

  private static Verdict lattice(Lehmer generator, int dimensions) {
    long square = Lattice.shortestSquare(generator, dimensions);
    double merit = Lattice.merit(square, dimensions);
    double gap = 1 / Math.sqrt((double) square);
    boolean weak = merit < LEAST_MERIT;
    return new Verdict(
        "spectral",
        !weak || dimensions > DECISIVE_DIMENSIONS,
        String.format(
            Locale.ROOT,
            "%d dimensions: planes %.3g apart, merit %.3g%s",
            dimensions,
            gap,
            merit,
            weak ? ", WEAK: below " + LEAST_MERIT : ""),
        Map.of(
            "dimensions",
            dimensions,
            "nu_squared",
            square,
            "gap",
            gap,
            "merit",
            merit,
            "weak",
            weak));
  }

  /**
   * The spectral test by sampling, for a generator that has no lattice. Planes show as a peak in
   * the Fourier transform of the tuples' histogram, whose powers are otherwise exponential with
   * mean 1.
   */
  public static List<Verdict> spectral(Streams streams) {
    return IntStream.of(2, 3, 6).mapToObj(t -> fourier(streams, t)).toList();
  }

  private static Verdict fourier(Streams streams, int dimensions) {
    int side = 1 << (GRID_BITS / dimensions);
    double[][] cells = new double[2][1 << GRID_BITS];
    for (int tuple = 0; tuple < TUPLES; tuple++) {
      int cell = 0;
      for (int i = 0; i < dimensions; i++) {
        cell = cell * side + (int) (side * streams.uniform(0, tuple * dimensions + i));
      }
      cells[0][cell]++;
    }
    FastFourierTransformer.transformInPlace(
        cells, DftNormalization.STANDARD, TransformType.FORWARD);
    int waves = cells[0].length / 2;
    double peak = 0;
    for (int k = 1; k <= waves; k++) {
      peak = Math.max(peak, (cells[0][k] * cells[0][k] + cells[1][k] * cells[1][k]) / TUPLES);
    }
    double p = -Math.expm1(-waves * Math.exp(-peak));
    return new Verdict(
        "spectral",
        p >= SIGNIFICANCE,
        String.format(
            Locale.ROOT, "%d dimensions: highest Fourier peak %.3g, p = %.3f", dimensions, peak, p),
        Map.of("dimensions", dimensions, "peak", peak, "p", p));
  }

  /** The test of extremes on each stream, and the Kolmogorov-Smirnov test of its statistics. */
  public static List<Verdict> extremes(Streams streams, int count) {
    double[] statistics = new double[count];
    Arrays.setAll(statistics, stream -> chiSquare(streams, stream));
    ChiSquaredDistribution law = new ChiSquaredDistribution(BINS - 1);
    return List.of(tails(statistics, law), kolmogorovSmirnov(statistics, law));
  }

  /** The largest of d uniform numbers, raised to the power d, is uniform too. */
  private static double chiSquare(Streams streams, int stream) {
    int[] bins = new int[BINS];
    for (int sample = 0; sample < SAMPLES; sample++) {
      double largest = 0;
      for (int i = 0; i < GROUP; i++) {
        largest = Math.max(largest, streams.uniform(stream, sample * GROUP + i));
      }
      bins[(int) (BINS * Math.pow(largest, GROUP))]++;
    }
    double expected = (double) SAMPLES / BINS;
    return Arrays.stream(bins).mapToDouble(n -> (n - expected) * (n - expected) / expected).sum();
  }

  private static Verdict tails(double[] statistics, ChiSquaredDistribution law) {
    double lower = law.inverseCumulativeProbability(TAILS / 2);
    double upper = law.inverseCumulativeProbability(1 - TAILS / 2);
    int below = (int) Arrays.stream(statistics).filter(value -> value < lower).count();
    int above = (int) Arrays.stream(statistics).filter(value -> value > upper).count();
    BinomialDistribution outliers = new BinomialDistribution(statistics.length, TAILS);
    double asFew = outliers.cumulativeProbability(below + above);
    double asMany = 1 - outliers.cumulativeProbability(below + above - 1);
    double p = Math.min(1, 2 * Math.min(asFew, asMany));
    return new Verdict(
        "extremes",
        p >= SIGNIFICANCE,
        String.format(
            Locale.ROOT,
            "of %d streams, %d below %.0f and %d above %.0f (%.1f expected in all), p = %.3f",
            statistics.length,
            below,
            lower,
            above,
            upper,
            outliers.getNumericalMean(),
            p),
        Map.of("below", below, "above", above, "lower", lower, "upper", upper, "p", p));
  }

  private static Verdict kolmogorovSmirnov(double[] statistics, ChiSquaredDistribution law) {
    KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
    double distance = test.kolmogorovSmirnovStatistic(law, statistics);
    // Stephens's correction of the limit law. The exact law takes minutes at large distances.
    double root = Math.sqrt(statistics.length);
    double p = Math.max(0, 1 - test.ksSum(distance * (root + 0.12 + 0.11 / root), 1e-15, 100_000));
    return new Verdict(
        "kolmogorov-smirnov",
        p >= SIGNIFICANCE,
        String.format(Locale.ROOT, "distance %.3f from chi-square, p = %.3f", distance, p),
        Map.of("distance", distance, "p", p));
  }
}
