package org.stridesim.queueing.internal.jmt;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;

/** Translates JMT's service strategies and distributions. */
final class Timings {
  private Timings() {}

  /** The value of {@code service} or {@code arrivals}; nothing if the class has none there. */
  static Optional<Object> of(Element strategy, boolean isArrival) {
    if (strategy.isNull()) {
      return Optional.empty();
    }
    return switch (strategy.kind()) {
      case "DisabledServiceTimeStrategy" -> isArrival ? Optional.empty() : Optional.of("disabled");
      case "ZeroServiceTimeStrategy" -> Optional.of(0);
      case "LoadDependentStrategy" -> Optional.of(steps(strategy.part(0)));
      case "ServiceTimeStrategy" ->
          Optional.of(
              isArrival && strategy.part(0).kind().equals("Exponential")
                  ? rate(positive(strategy.part(1), 0))
                  : distribution(strategy.part(0), strategy.part(1)));
      default -> throw strategy.unsupported("the service strategy " + strategy.kind());
    };
  }

  static String rate(double perSecond) {
    return Keys.tidy(perSecond).toPlainString() + "/s";
  }

  static String exponential(double mean) {
    return formula("exp", Keys.seconds(mean));
  }

  static Object exponentialOrNone(double mean) {
    return mean == 0 ? (Object) 0 : exponential(mean);
  }

  private static List<Keys> steps(Element ranges) {
    List<Keys> steps = new ArrayList<>();
    for (Element range :
        ranges.parts().stream()
            .sorted(Comparator.comparingLong(each -> each.part(0).count()))
            .toList()) {
      Keys step =
          new Keys(range)
              .put("from", range.part(0).count())
              .put("time", distribution(range.part(1), range.part(2)));
      Element mean = range.part(3);
      steps.add(
          mean.isNull() || mean.value().isEmpty() ? step : step.put("mean", mean.value(), mean));
    }
    return steps;
  }

  private static Object distribution(Element family, Element given) {
    return switch (family.kind()) {
      case "Exponential" -> exponential(1 / positive(given, 0));
      case "DeterministicDistr" -> time(given, 0);
      case "Uniform" -> formula("uniform", time(given, 0), time(given, 1));
      case "Normal" -> formula("normal", time(given, 0), time(given, 1));
      case "Erlang" ->
          shaped("erlang", given, positive(given, 1) / positive(given, 0), positive(given, 1));
      case "GammaDistr" ->
          shaped("gamma", given, positive(given, 0) * positive(given, 1), positive(given, 0));
      case "Weibull" ->
          shaped(
              "weibull",
              given,
              positive(given, 0) * StrictMath.exp(Gamma.logGamma(1 + 1 / positive(given, 1))),
              positive(given, 1));
      case "Pareto" ->
          shaped(
              "pareto",
              given,
              positive(given, 0) * positive(given, 1) / (positive(given, 0) - 1),
              positive(given, 0));
      case "Lognormal" -> {
        double variance = given.part(1).number() * given.part(1).number();
        yield shaped(
            "lognormal",
            given,
            StrictMath.exp(given.part(0).number() + variance / 2),
            Math.sqrt(StrictMath.expm1(variance)));
      }
      case "HyperExp" -> phases("hyperexp", given.part(0), positive(given, 1), positive(given, 2));
      case "CoxianDistr" -> phases("coxian", given.part(2), positive(given, 0), positive(given, 1));
      case "MMPP2Distr" -> modulated(given);
      case "MAPDistr" ->
          new Keys(given).put("d0", matrix(given.part(0))).put("d1", matrix(given.part(1)));
      case "PhaseTypeDistr" ->
          new Keys(given).put("alpha", row(given.part(0))).put("t", matrix(given.part(1)));
      case "Replayer" -> formula("replay", recording(given.part(0)).toString());
      default -> throw family.unsupported("the distribution " + family.kind());
    };
  }

  private static String shaped(String family, Element given, double mean, double shape) {
    if (!(mean > 0 && Double.isFinite(mean) && Double.isFinite(shape))) {
      throw given.error(
          "this " + family + " distribution has no finite mean; change its parameters");
    }
    return formula(family, Keys.seconds(mean), Keys.tidy(shape).toPlainString());
  }

  private static String phases(
      String family, Element probability, double firstRate, double secondRate) {
    return formula(
        family,
        Keys.tidy(probability.number()).toPlainString(),
        Keys.seconds(1 / firstRate),
        Keys.seconds(1 / secondRate));
  }

  private static Keys modulated(Element given) {
    double first = given.part(0).number();
    double second = given.part(1).number();
    double leavesFirst = given.part(2).number();
    double leavesSecond = given.part(3).number();
    return new Keys(given)
        .put(
            "d0",
            List.of(
                List.of(-first - leavesFirst, leavesFirst),
                List.of(leavesSecond, -second - leavesSecond)))
        .put("d1", List.of(List.of(first, 0.0), List.of(0.0, second)));
  }

  /**
   * A replayed file. Its path is that of its author's machine, so it may now be beside the model.
   */
  private static Path recording(Element name) {
    String written = name.value().replace('\\', '/');
    String last = written.substring(written.lastIndexOf('/') + 1);
    try {
      for (String candidate : List.of(written, last)) {
        Path file = name.file().toAbsolutePath().resolveSibling(candidate);
        if (Files.isRegularFile(file)) {
          return file;
        }
      }
    } catch (InvalidPathException e) {
      throw name.error(
          "the Replayer's file '" + name.value() + "' is not a usable path; rename it");
    }
    throw name.error(
        "the Replayer's file '"
            + name.value()
            + "' is missing; put '"
            + last
            + "' beside the model");
  }

  private static List<List<Double>> matrix(Element rows) {
    return rows.parts().stream().map(Timings::row).toList();
  }

  private static List<Double> row(Element vector) {
    return vector.leaves().stream().map(Element::number).toList();
  }

  private static String time(Element given, int index) {
    return Keys.seconds(given.part(index).number());
  }

  private static double positive(Element given, int index) {
    Element parameter = given.part(index);
    if (parameter.number() < 1 / Element.GREATEST) {
      throw parameter.error(
          "'" + parameter.name() + "' is " + parameter.value() + "; it must be above 0");
    }
    return parameter.number();
  }

  private static String formula(String family, String... arguments) {
    return family + "(" + String.join(", ", arguments) + ")";
  }
}
