package org.stridesim.queueing.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.stridesim.lp.internal.statistics.Metric;

class MarkovChainTest {
  /** Of thousands of figures, none should be further off than this many 95% half-widths. */
  private static final double HALF_WIDTHS = 3;

  @Property(tries = 2, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aFewRandomNetsAgreeWithTheirMarkovChains(@ForAll long seed) {
    check(seed);
  }

  @Tag("conformance")
  @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void manyRandomNetsAgreeWithTheirMarkovChains(@ForAll long seed) {
    check(seed);
  }

  private static void check(long seed) {
    Random random = new Random(seed);
    RandomNet net;
    Map<String, Double> exact;
    do {
      net = RandomNet.draw(random);
      exact = MarkingChain.solve(net);
    } while (exact.isEmpty());
    StringJoiner measures = new StringJoiner(", ", "measures: [", "]\n");
    for (int slot = 0; slot < net.slots().size(); slot++) {
      measures.add(
          "{name: number_of_customers, at: " + net.slotName(slot).replace(" ", ", class: ") + "}");
    }
    String yaml = "warmup: 1000s\nduration: 16000s\n" + measures + net.yaml();
    Trial trial = Trial.of(yaml);
    exact.forEach(
        (key, expected) -> {
          Metric metric = trial.metric(key);
          // What is very rare, or never changes, has no interval.
          double halfWidth = Double.isNaN(metric.high()) ? 0 : metric.high() - metric.value();
          assertThat(metric.value())
              .as("%s in%n%s", key, yaml)
              .isCloseTo(expected, within(HALF_WIDTHS * halfWidth + 1e-3));
        });
    assertThat(trial.warnings())
        .as(yaml)
        .noneMatch(warning -> warning.matches(".*(is dead|unbounded).*"));
  }
}
