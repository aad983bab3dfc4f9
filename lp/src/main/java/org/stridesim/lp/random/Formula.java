package org.stridesim.lp.random;

import java.util.List;
import java.util.Locale;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Setting;

/** A distribution as a scenario writes it: a family's name, then arguments in parentheses. */
final class Formula {
  /** Bounds on shapes and on cv, well inside those at which the arithmetic overflows. */
  private static final double LEAST_SHAPE = 0.01;

  private static final double GREATEST_SHAPE = 1e6;

  private enum Family {
    EXP("mean", "25ms"),
    EXPONENTIAL("mean", "25ms"),
    LOGNORMAL("mean, cv", "25ms, 2"),
    UNIFORM("a, b", "10ms, 40ms"),
    ERLANG("mean, k", "25ms, 3"),
    PARETO("mean, shape", "25ms, 2.5"),
    WEIBULL("mean, shape", "25ms, 1.5"),
    GAMMA("mean, shape", "25ms, 2"),
    EMPIRICAL("FILE", "times.txt");

    final String parameters;
    final String example;

    Family(String parameters, String example) {
      this.parameters = parameters;
      this.example = example;
    }

    String with(String arguments) {
      return name().toLowerCase(Locale.ROOT) + "(" + arguments + ")";
    }
  }

  private final Setting setting;
  private final Family family;
  private final List<Setting> arguments;

  private Formula(Setting setting, int open) {
    String text = setting.text();
    this.setting = setting;
    family = setting.part(0, open).choice(Family.class);
    if (!text.endsWith(")")) {
      throw misuse("does not end with ')'");
    }
    // A file's name, which stands alone, may hold commas.
    boolean takesTwo = family.parameters.contains(",");
    int comma = family == Family.EMPIRICAL ? -1 : text.indexOf(',', open);
    int end = text.length() - 1;
    arguments =
        comma < 0
            ? List.of(setting.part(open + 1, end))
            : List.of(setting.part(open + 1, comma), setting.part(comma + 1, end));
    if (takesTwo != (comma >= 0)
        || (takesTwo && comma != text.lastIndexOf(','))
        || arguments.stream().anyMatch(part -> part.text().isEmpty())) {
      throw misuse(takesTwo ? "needs two arguments" : "needs one argument");
    }
  }

  static Distribution read(Setting setting) {
    String text = setting.text();
    int open = text.indexOf('(');
    if (open >= 0) {
      return new Formula(setting, open).distribution();
    } else if (!text.isEmpty() && Character.isLetter(text.charAt(0))) {
      throw setting.error(
          "'" + text + "' is not a duration or a distribution; write one like 25ms or exp(25ms)");
    }
    return new Constant(setting.duration());
  }

  private Distribution distribution() {
    Setting first = arguments.get(0);
    return switch (family) {
      case EXP, EXPONENTIAL -> new Exponential(first.duration());
      case LOGNORMAL -> Lognormal.of(mean(), second("cv", 0));
      case UNIFORM -> uniform(first, arguments.get(1));
      case ERLANG -> new Gamma(mean(), arguments.get(1).count(1));
      case PARETO -> pareto();
      case WEIBULL -> Weibull.of(mean(), second("shape", LEAST_SHAPE));
      case GAMMA -> new Gamma(mean(), second("shape", LEAST_SHAPE));
      case EMPIRICAL -> Empirical.of(unquoted(first).durationsInFile());
    };
  }

  private Distribution uniform(Setting low, Setting high) {
    if (low.duration() > high.duration()) {
      throw swapped("the lower bound");
    }
    return new Uniform(low.duration(), high.duration());
  }

  private Distribution pareto() {
    double mean = mean();
    if (arguments.get(1).number() <= 1) {
      throw misuse("needs a shape above 1 to have a mean");
    }
    return new Pareto(mean, second("shape", 1));
  }

  private double mean() {
    if (!hasUnit(arguments.get(0)) && hasUnit(arguments.get(1))) {
      throw swapped("the mean");
    }
    return arguments.get(0).duration();
  }

  private double second(String name, double least) {
    double value = arguments.get(1).number();
    if (value < least || value > GREATEST_SHAPE) {
      throw misuse("needs a " + name + " from " + least + " to " + (long) GREATEST_SHAPE);
    }
    return value;
  }

  private static boolean hasUnit(Setting argument) {
    String text = argument.text();
    return Character.isLetter(text.charAt(text.length() - 1));
  }

  private static Setting unquoted(Setting argument) {
    String text = argument.text();
    return text.matches("\".+\"|'.+'") ? argument.part(1, text.length() - 1) : argument;
  }

  private BadInputException swapped(String first) {
    return setting.error(
        first
            + " comes first in "
            + family.with(family.parameters)
            + "; write "
            + family.with(arguments.get(1).text() + ", " + arguments.get(0).text()));
  }

  private BadInputException misuse(String cause) {
    return setting.error(
        "'"
            + setting.text()
            + "' "
            + cause
            + "; write "
            + family.with(family.parameters)
            + ", such as "
            + family.with(family.example));
  }
}
