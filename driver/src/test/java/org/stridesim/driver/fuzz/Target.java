package org.stridesim.driver.fuzz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A parser: its samples, how they are mutated, and how they are read. */
enum Target {
  SCENARIO(1000),
  OVERRIDE(500),
  /** Units and distributions. */
  VALUE(3000),
  /** The file of an empirical distribution. */
  DURATIONS(200),
  LOG(800),
  /** Logs that time their requests, to replay and to fit. */
  TIMINGS(200),
  JMT(1200),
  JMVA(800),
  OPENDC(200),
  /** As a log, and as OpenDC's tables. */
  PARQUET(200),
  CHECKPOINT(300);

  private static final List<String> LOG_OPTIONS =
      List.of(
          "format=solr",
          "format=access",
          "format=csv",
          "format=jsonl",
          "format=aol",
          "format=excite",
          "format=trec",
          "format=lines",
          "format=parquet",
          "times=seconds",
          "times=milliseconds",
          "times=day-first",
          "parameter=fq",
          "spread=1min",
          "filters=[rows]",
          "rules=1",
          "columns.query=1",
          "columns.query=3",
          "columns.query=query",
          "columns.time=2",
          "columns.time=none");

  /** How many inputs a usual run tries. */
  final int inputs;

  Target(int inputs) {
    this.inputs = inputs;
  }

  List<Input> samples(Samples samples) throws IOException {
    return switch (this) {
      case SCENARIO, OVERRIDE -> samples.scenarios();
      case VALUE -> samples.values();
      case DURATIONS -> samples.durations();
      case LOG -> samples.logs();
      case TIMINGS -> samples.timedLogs();
      case JMT -> samples.jmtModels(".jsimg");
      case JMVA -> samples.jmtModels(".jmva");
      case OPENDC -> samples.openDcDocuments();
      case PARQUET -> samples.parquetTables();
      case CHECKPOINT -> samples.checkpoints();
    };
  }

  Input mutate(Input sample, List<Input> samples, Dice dice) throws IOException {
    String donor = dice.among(samples).text();
    return switch (this) {
      case SCENARIO, OPENDC ->
          dice.oneIn(2)
              ? sample.with(TreeMutations.mutated(sample.text(), donor, dice))
              : asText(sample, donor, dice);
      case OVERRIDE -> {
        List<String> overrides = new ArrayList<>();
        for (int left = dice.rounds(); left > 0; left--) {
          overrides.add(TreeMutations.override(sample.text(), donor, dice));
        }
        yield sample.with(overrides);
      }
      case VALUE -> sample.with(TextMutations.stacked(sample.text(), donor, dice));
      case DURATIONS, TIMINGS -> asText(sample, donor, dice);
      case LOG -> {
        List<String> overrides = new ArrayList<>(sample.overrides());
        while (dice.oneIn(4)) {
          overrides.add("workload." + dice.among(LOG_OPTIONS));
        }
        yield asText(sample, donor, dice).with(overrides);
      }
      case JMT, JMVA ->
          dice.oneIn(6)
              ? asText(sample, donor, dice)
              : sample.with(XmlMutations.mutated(sample.text(), donor, dice));
      case PARQUET -> sample.with(ByteMutations.damaged(sample.content(), dice));
      case CHECKPOINT ->
          sample.with(
              dice.oneIn(10)
                  ? ByteMutations.damaged(sample.content(), dice)
                  : ByteMutations.resealed(sample.content(), dice));
    };
  }

  private static Input asText(Input sample, String donor, Dice dice) throws IOException {
    return sample.with(
        ByteMutations.wrapped(TextMutations.stacked(sample.text(), donor, dice), dice));
  }

  void read(Input input) {
    switch (this) {
      case VALUE -> Readers.value(input);
      case TIMINGS -> Readers.timings(input);
      case CHECKPOINT -> Readers.checkpoint(input);
      default -> Readers.scenario(input);
    }
  }
}
