package org.stridesim.lp.internal.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * A distribution fitted to a histogram by maximum likelihood.
 *
 * @param distribution the name of its family
 * @param parameters the distribution as a scenario would give it, such as {@code exp(25ms)}
 * @param ks the Kolmogorov-Smirnov distance, taken at the edges of the bins
 */
public record Fit(String distribution, String parameters, double ks) {
  private static final MathContext DIGITS = new MathContext(4);
  private static final double LEAST_SHAPE = 0.05;
  private static final double MOST_SHAPE = 1000;

  /** One fit for each family, the best first; none if the observations are all but equal. */
  public static List<Fit> allTo(Histogram histogram) {
    Sample sample = new Sample(histogram);
    if (sample.values.length < 2) {
      return List.of();
    }
    return Stream.of(exponential(sample), lognormal(sample), gamma(sample), weibull(sample))
        .sorted(Comparator.comparingDouble(Fit::ks))
        .toList();
  }

  private static Fit exponential(Sample sample) {
    double mean = sample.average(x -> x);
    return of("exp", mean, "", sample.distanceTo(x -> -Math.expm1(-x / mean)));
  }

  private static Fit lognormal(Sample sample) {
    double mu = sample.average(Math::log);
    double variance = sample.average(x -> Math.pow(Math.log(x) - mu, 2));
    return of(
        "lognormal",
        Math.exp(mu + variance / 2),
        ", " + digits(Math.sqrt(Math.expm1(variance))),
        sample.distanceTo(x -> Erf.erfc((mu - Math.log(x)) / Math.sqrt(2 * variance)) / 2));
  }

  private static Fit gamma(Sample sample) {
    double mean = sample.average(x -> x);
    double gap = Math.log(mean) - sample.average(Math::log);
    double shape = shapeWhereZero(k -> gap - Math.log(k) + Gamma.digamma(k));
    return of(
        "gamma",
        mean,
        ", " + digits(shape),
        sample.distanceTo(x -> Gamma.regularizedGammaP(shape, shape * x / mean)));
  }

  private static Fit weibull(Sample sample) {
    // Values are taken relative to the largest, so that their powers cannot overflow.
    double top = sample.values[sample.values.length - 1];
    double meanLog = sample.average(Math::log);
    DoubleUnaryOperator moment = k -> sample.average(x -> Math.pow(x / top, k));
    double shape =
        shapeWhereZero(
            k ->
                sample.average(x -> Math.pow(x / top, k) * Math.log(x)) / moment.applyAsDouble(k)
                    - 1 / k
                    - meanLog);
    double scale = top * Math.pow(moment.applyAsDouble(shape), 1 / shape);
    return of(
        "weibull",
        scale * Gamma.gamma(1 + 1 / shape),
        ", " + digits(shape),
        sample.distanceTo(x -> -Math.expm1(-Math.pow(x / scale, shape))));
  }

  /** The root of a rising function, or the bound that is nearest to it. */
  private static double shapeWhereZero(UnivariateFunction rising) {
    if (rising.value(LEAST_SHAPE) >= 0) {
      return LEAST_SHAPE;
    }
    return rising.value(MOST_SHAPE) <= 0
        ? MOST_SHAPE
        : new BrentSolver(1e-6).solve(1000, rising, LEAST_SHAPE, MOST_SHAPE, 1);
  }

  private static Fit of(String family, double mean, String more, double ks) {
    String duration = mean < 1 ? digits(1000 * mean) + "ms" : digits(mean) + "s";
    return new Fit(family, family + "(" + duration + more + ")", ks);
  }

  private static String digits(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  /**
   * Each bin's middle and share. No family has an atom at 0, so zeros count only in the distance.
   */
  private static final class Sample {
    private final NavigableMap<Integer, Long> counts;
    private final double[] values;
    private final double[] shares;

    Sample(Histogram histogram) {
      counts = histogram.counts();
      Map<Integer, Long> positive = counts.tailMap(1);
      double total = total(positive);
      values =
          positive.keySet().stream()
              .mapToDouble(bin -> Math.sqrt(Histogram.startOf(bin) * Histogram.startOf(bin + 1)))
              .toArray();
      shares = positive.values().stream().mapToDouble(count -> count / total).toArray();
    }

    double average(DoubleUnaryOperator function) {
      double sum = 0;
      for (int i = 0; i < values.length; i++) {
        sum += shares[i] * function.applyAsDouble(values[i]);
      }
      return sum;
    }

    double distanceTo(DoubleUnaryOperator cdf) {
      double total = total(counts);
      double below = 0;
      double distance = 0;
      for (Map.Entry<Integer, Long> bin : counts.entrySet()) {
        double atStart = below / total - cdf.applyAsDouble(Histogram.startOf(bin.getKey()));
        below += bin.getValue();
        double atEnd = below / total - cdf.applyAsDouble(Histogram.startOf(bin.getKey() + 1));
        distance = Math.max(distance, Math.max(Math.abs(atStart), Math.abs(atEnd)));
      }
      return distance;
    }

    private static double total(Map<Integer, Long> bins) {
      return bins.values().stream().mapToDouble(Long::doubleValue).sum();
    }
  }
}
