package org.stridesim.wse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stridesim.lp.Model;
import org.stridesim.lp.internal.kernel.Kernel;
import org.stridesim.lp.internal.population.Node;
import org.stridesim.lp.internal.population.Placement;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.RunLoop;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.run.Threads;
import org.stridesim.lp.internal.slicing.Bookmarks;
import org.stridesim.lp.internal.slicing.Cuts;
import org.stridesim.lp.internal.slicing.Pilot;
import org.stridesim.lp.internal.slicing.Shelf;
import org.stridesim.lp.internal.slicing.SliceJob;
import org.stridesim.lp.internal.slicing.SliceThreads;
import org.stridesim.lp.internal.slicing.Spliced;
import org.stridesim.lp.internal.slicing.TimeParallel;
import org.stridesim.lp.internal.window.PlainWindow;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Scratch;

/** A run of a search model on threads, with all that it reports. */
record Trial(Outcome outcome, List<Node> nodes, List<String> warnings, int lps) {
  static Trial of(
      String yaml, ProtocolKind protocol, int partitions, double window, String... overrides) {
    Scenario scenario = Scenario.parse(yaml, Path.of("trial.yaml"));
    Arrays.stream(overrides).forEach(scenario::set);
    Remarks remarks = new Remarks(warning -> {});
    try (Scratch scratch = new Scratch()) {
      Study study = Study.of(modelOf(scenario), scenario.root(), scratch, remarks);
      try (Threads threads =
          new Threads(study.origin(new Placement.RoundRobin(partitions)), partitions)) {
        Outcome outcome =
            new RunLoop(study, threads, remarks, List.of())
                .run(new PlainWindow(protocol, window))
                .outcome();
        List<Node> nodes =
            threads.each(partition -> nodesOf(partition.kernel())).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Node::number))
                .toList();
        return new Trial(outcome, nodes, remarks.warnings(), study.definition().processes());
      }
    }
  }

  /** A run that is cut in time. Its notes come back as its warnings. */
  static Trial sliced(String yaml, int slices, double tolerance, String... overrides) {
    Scenario scenario = Scenario.parse(yaml, Path.of("trial.yaml"));
    Arrays.stream(overrides).forEach(scenario::set);
    Remarks remarks = new Remarks(warning -> {});
    try (Scratch scratch = new Scratch()) {
      Study study = Study.of(modelOf(scenario), scenario.root(), scratch, remarks);
      SliceJob job =
          new SliceJob(
              study.definition(),
              Cuts.of(Pilot.fly(study), slices),
              new Bookmarks(study.definition()),
              null);
      try (Spliced spliced =
          new TimeParallel(study, job, tolerance, new SliceThreads(2), Shelf.NONE)
              .run(share -> {})) {
        Outcome outcome = spliced.outcome(0, remarks);
        List<Node> nodes =
            spliced.transport().each(partition -> nodesOf(partition.kernel())).get(0).stream()
                .sorted(Comparator.comparingInt(Node::number))
                .toList();
        return new Trial(outcome, nodes, remarks.notes(), study.definition().processes());
      }
    }
  }

  private static Model<?> modelOf(Scenario scenario) {
    return scenario.root().get("model").isPresent()
        ? Study.modelOf(scenario.root())
        : new SearchModel();
  }

  /** The largest relative difference from another run in the figures that a tolerance covers. */
  double errorAgainst(Trial exact) {
    return Stream.of("response_time", "response_time_p99", "throughput")
        .mapToDouble(name -> Math.abs(value(name) / exact.value(name) - 1))
        .max()
        .orElseThrow();
  }

  private static List<Node> nodesOf(Kernel kernel) {
    return IntStream.range(0, kernel.population().size())
        .mapToObj(kernel::nodesOf)
        .flatMap(List::stream)
        .toList();
  }

  double value(String name) {
    return outcome.metric(name).orElseThrow().value();
  }
}
