package org.stridesim.driver.sweep;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Setting;

/** A number as a scenario writes it, in the units of the results. */
public record Amount(double value, Unit unit) {
  /** What the number measures. */
  public enum Unit {
    NONE,
    SECONDS,
    PER_SECOND
  }

  /** Reads a number, a percentage, a duration or a rate; nothing for any other text. */
  public static Optional<Amount> parse(String text) {
    if (!text.matches("\\s*[-+.\\d].*")) {
      return Optional.empty();
    }
    Setting setting = Scenario.parse("x: 0", Path.of("x")).set("x", text, text).root().get("x");
    return read(setting::number, Unit.NONE)
        .or(() -> read(setting::fraction, Unit.NONE))
        .or(() -> read(setting::duration, Unit.SECONDS))
        .or(() -> read(setting::rate, Unit.PER_SECOND));
  }

  private static Optional<Amount> read(DoubleSupplier reader, Unit unit) {
    try {
      return Optional.of(new Amount(reader.getAsDouble(), unit));
    } catch (BadInputException notOfThisKind) {
      return Optional.empty();
    }
  }
}
