package org.stridesim.driver.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stridesim.api.Experiment;
import org.stridesim.api.Figure;
import org.stridesim.api.Result;
import org.stridesim.driver.launch.Caller;
import org.stridesim.driver.text.Printable;

/** Hands the Python package, as data, what a command would print. */
final class PythonTerminal extends Terminal {
  private static final long PROGRESS_NANOS = 100_000_000;

  private final @Nullable String scenario;
  private final Consumer<Map<String, ?>> python;
  private final Map<String, Object> outcome = new LinkedHashMap<>();
  private long toldAt = System.nanoTime();

  /** With the text of a scenario, a command's file is only a name for that. */
  PythonTerminal(@Nullable String scenario, Consumer<Map<String, ?>> python) {
    super(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()));
    this.scenario = scenario;
    this.python = python;
  }

  /** All that there is to know of the result that was printed, if one was. */
  Map<String, Object> outcome() {
    return outcome;
  }

  @Override
  Experiment open(String file) {
    return scenario == null
        ? super.open(file)
        : Experiment.parse(scenario, Caller.current().folder().resolve(file)).listener(this);
  }

  @Override
  void print(Result result, boolean asJson) {
    outcome.put("fields", result.fields());
    outcome.put("summary", Printable.of(result.summary()));
    outcome.put("metrics", result.metrics().stream().map(PythonTerminal::rowOf).toList());
    outcome.put("tables", result.tables());
    result.folder().ifPresent(folder -> outcome.put("folder", folder));
    result.failure().ifPresent(failure -> outcome.put("failure", Printable.of(failure)));
  }

  private static Map<String, @Nullable Object> rowOf(Figure figure) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>(figure.point());
    row.put("name", figure.label().name());
    row.put("scope", figure.label().scope());
    row.put("class", figure.label().jobClass());
    row.put("value", figure.value());
    row.put("low", figure.low());
    row.put("high", figure.high());
    return row;
  }

  @Override
  public void warning(String text) {
    python.accept(Map.of("warning", Printable.of(text)));
  }

  @Override
  public synchronized void note(String text) {
    python.accept(Map.of("note", Printable.of(text)));
  }

  @Override
  public synchronized void progress(double share, double seconds, String detail) {
    if (System.nanoTime() - toldAt > PROGRESS_NANOS) {
      toldAt = System.nanoTime();
      python.accept(Map.of("progress", share, "detail", Printable.of(detail)));
    }
  }
}
