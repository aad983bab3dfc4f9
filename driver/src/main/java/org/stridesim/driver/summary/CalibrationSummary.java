package org.stridesim.driver.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stridesim.driver.calibration.Backtest;
import org.stridesim.driver.text.TextTable;
import org.stridesim.lp.Calibrator;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.internal.text.Durations;

/** A fit for a person to read: what was found, how well it predicts, and what it rests on. */
public final class CalibrationSummary {
  private CalibrationSummary() {}

  public static String of(Backtest backtest, String scenario) {
    Calibrator.Fit fit = backtest.fit();
    List<String> lines = new ArrayList<>(fit.findings());
    lines.add("It saturates at about " + Durations.digits(fit.saturation()) + "/s.");
    TextTable table =
        new TextTable().add("log", "rate", "metric", "measured", "predicted", "error");
    for (Backtest.Row row : backtest.rows()) {
      Metric predicted = row.predicted();
      table.add(
          row.log(),
          Durations.digits(row.rate()) + "/s",
          predicted.name(),
          MetricText.value(backtest.legend(), Metric.of(predicted.label(), row.measured())),
          MetricText.value(backtest.legend(), predicted),
          String.format(Locale.ROOT, "%+d%%", Math.round(100 * row.error())));
    }
    lines.addAll(List.of("", table.toString(), "", "Assumed:"));
    fit.assumptions().forEach(sentence -> lines.add("- " + sentence));
    lines.addAll(List.of("", "The scenario is in " + scenario));
    return String.join("\n", lines);
  }
}
