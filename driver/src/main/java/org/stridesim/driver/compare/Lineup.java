package org.stridesim.driver.compare;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.stridesim.driver.launch.Caller;
import org.stridesim.driver.run.Run;
import org.stridesim.driver.run.Site;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Setting;

/** The protocols of a comparison, each with the engine keys that apply to it. */
public final class Lineup {
  private final Supplier<Scenario> source;
  private final Consumer<String> warnings;
  private final Set<ProtocolKind> chosen;

  /**
   * Chooses the protocols, and warns of keys that none of them uses.
   *
   * @param source reads the scenario afresh
   * @param namesOne whether the scenario's own protocol is meant where none is listed
   */
  public Lineup(
      Supplier<Scenario> source,
      List<String> protocols,
      boolean namesOne,
      Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
    this.chosen = choose(protocols, namesOne);
    warnOfIdleKeys();
  }

  /** Runs the exact one, and then each of the others. */
  public Comparison run(Observer progress) {
    try (Run exact = new Run(scenarioFor(ProtocolKind.SEQUENTIAL), new Remarks(warnings));
        Site site = new Site()) {
      Map<ProtocolKind, Run> runs = new LinkedHashMap<>(Map.of(ProtocolKind.SEQUENTIAL, exact));
      // All are checked before any runs, so that a pairing that cannot work is refused at once.
      for (ProtocolKind protocol : chosen) {
        Setting engine = scenarioFor(protocol).root().get("engine");
        runs.putIfAbsent(protocol, exact.under(engine, new Remarks(warnings)));
      }
      Comparison comparison = new Comparison();
      runs.forEach((protocol, run) -> comparison.add(protocol, run, site, progress));
      return comparison;
    }
  }

  /** The protocols to compare with the exact run. */
  private Set<ProtocolKind> choose(List<String> protocols, boolean namesOne) {
    Scenario read = source.get();
    List<String> names = protocols;
    if (names.isEmpty()) {
      Setting asked = read.root().get("engine").get("protocol");
      names = namesOne ? List.of(asked.text()) : List.of("sync", "semi-async", "async", "wave");
    }
    Set<ProtocolKind> kinds = new LinkedHashSet<>();
    for (String name : names) {
      read.set("engine.protocol", name.strip(), "--protocols");
      kinds.add(read.root().get("engine").get("protocol").choice(ProtocolKind.class));
    }
    return kinds;
  }

  private void warnOfIdleKeys() {
    Setting engine = source.get().root().get("engine");
    BiConsumer<String, String> idle =
        (key, cause) -> {
          if (engine.get(key).isPresent()) {
            warnings.accept(cause + ", so 'engine." + key + "' is not used");
          }
        };
    if (Set.of(ProtocolKind.SEQUENTIAL).containsAll(chosen)) {
      for (String key : engine.isPresent() ? engine.keys() : List.<String>of()) {
        if (!engine.get(key).is("sequential")) {
          idle.accept(key, "only sequential is run");
        }
      }
      return;
    }
    idle.accept("checkpoint", "a comparison takes no checkpoints");
    idle.accept("driver_edges", "a comparison keeps its traffic in memory");
    Setting asked = engine.get("protocol");
    if (asked.isPresent()
        && !asked.is("sequential")
        && !chosen.contains(asked.choice(ProtocolKind.class))) {
      idle.accept("protocol", "--protocols says which protocols are compared");
    }
    if (chosen.stream().allMatch(ProtocolKind::isExact)) {
      List.of("window", "tolerance")
          .forEach(key -> idle.accept(key, "all these protocols are exact"));
    } else if (chosen.contains(ProtocolKind.ASYNC) && engine.get("tolerance").isPresent()) {
      warnings.accept("async sets its own window, so 'engine.tolerance' is not used for it");
    }
  }

  /** The scenario, with only those engine keys that apply to a protocol. */
  private Scenario scenarioFor(ProtocolKind protocol) {
    Scenario read = source.get();
    Predicate<String> has = key -> read.root().get("engine").get(key).isPresent();
    if (protocol == ProtocolKind.SEQUENTIAL) {
      read.set("engine=");
    } else if (protocol.isExact() || (protocol == ProtocolKind.ASYNC && has.test("tolerance"))) {
      read.set("engine.window=").set("engine.tolerance=");
    } else if (protocol == ProtocolKind.TIME_PARALLEL) {
      read.set("engine.window=");
    } else if (!has.test("window") && !has.test("tolerance")) {
      read.set("engine.window=oracle");
    }
    // Each protocol has a default of its own, and speeds on different transports do not compare.
    if (protocol != ProtocolKind.SEQUENTIAL && !has.test("transport")) {
      String onSpark = protocol == ProtocolKind.TIME_PARALLEL ? "stage" : "gang";
      boolean onCluster = has.test("master") || Caller.current().master().isPresent();
      read.set("engine.transport=" + (onCluster ? onSpark : "threads"));
    }
    return read.set("engine.protocol", protocol.toString(), "--protocols");
  }
}
