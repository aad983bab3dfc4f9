package org.stridesim.partitioning.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stridesim.partitioning.internal.graph.Flows;
import org.stridesim.partitioning.internal.graph.Graph;
import org.stridesim.partitioning.internal.traffic.LocalTraffic;

class StrategyTest {
  private static int[] place(Strategy strategy, Graph graph, int parts) {
    return strategy.owners(
        graph.size(), Integer::toString, () -> new LocalTraffic(graph), parts, 1);
  }

  private static long[] loads(Graph graph, int[] owners, int parts) {
    long[] loads = new long[parts];
    IntStream.range(0, owners.length).forEach(v -> loads[owners[v]] += graph.load(v));
    return loads;
  }

  @ParameterizedTest
  @CsvSource({
    "BISECTION,2,400", "BISECTION,7,100", "BISECTION,16,200",
    "SPECTRAL,2,400", "SPECTRAL,7,100", "SPECTRAL,16,200"
  })
  void plantedClustersAreRecoveredExactly(Strategy strategy, int parts, int members) {
    Random random = new Random(parts);
    int[] planted =
        IntArrays.shuffle(
            IntStream.range(0, parts * members).map(v -> v % parts).toArray(), random);
    int[] owners = place(strategy, Graphs.planted(planted, random), parts);
    assertThat(Arrays.stream(owners).distinct()).hasSize(parts);
    assertThat(
            IntStream.range(0, owners.length).map(v -> planted[v] * parts + owners[v]).distinct())
        .hasSize(parts);
  }

  @Test
  void eigenvectorsAndTheListOfClustersFindPlantedClustersWithoutRefinement() {
    int[] planted = IntStream.range(0, 500).map(v -> v % 5).toArray();
    Graph graph = Graphs.planted(planted, new Random(1));
    int[] owners = ListOfClusters.of(graph, Spectral.embed(graph, 5, new Random(1)), 5, 0);
    assertThat(IntStream.range(0, 500)).allMatch(v -> owners[v] == owners[planted[v]]);
  }

  @Test
  void aRingHasTheEigenvaluesOfTheoryWithTheirRepeats() {
    Eigenvectors found = new Eigenvectors(Graphs.ring(60), 5, new Random(1));
    for (int rank = 0; rank < 5; rank++) {
      int waves = (rank + 1) / 2;
      assertThat(found.value(rank)).isCloseTo(1 - Math.cos(2 * Math.PI * waves / 60), within(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BISECTION", "SPECTRAL"})
  void aStripIsCutAcrossAndARingIntoArcs(Strategy strategy) {
    Graph strip = Graphs.grid(60, 10);
    assertThat(strip.cut(place(strategy, strip, 3))).isEqualTo(2 * 10);
    Graph ring = Graphs.ring(600);
    assertThat(ring.cut(place(strategy, ring, 4))).isEqualTo(4);
  }

  @ParameterizedTest
  @EnumSource(names = {"BISECTION", "SPECTRAL"})
  void unevenLoadsAreBalancedWithinFivePercentEitherWay(Strategy strategy) {
    Graph graph = Graphs.random(1500, 3000, new Random(2));
    double mean = graph.totalLoad() / 11.0;
    assertThat(Arrays.stream(loads(graph, place(strategy, graph, 11), 11)))
        .allMatch(load -> Math.abs(load - mean) <= 0.05 * mean);
  }

  @ParameterizedTest
  @EnumSource(names = {"BISECTION", "SPECTRAL"})
  void lpsThatHaveNotRunYetAreDealtInTurn(Strategy strategy) {
    Graph graph = Graph.of(new long[] {5, 0, 0, 5, 0, 0}, List.of(new Flows()));
    int[] owners = place(strategy, graph, 2);
    assertThat(owners[0]).isNotEqualTo(owners[3]);
    assertThat(new int[] {owners[1], owners[2], owners[4], owners[5]}).containsExactly(0, 1, 0, 1);
  }

  @Property(tries = 60, seed = "1")
  void anyGraphIsPlacedRepeatablyAndAsEvenlyAsItsHeaviestVertexAllows(
      @ForAll @IntRange(min = 1, max = 60) int size,
      @ForAll @IntRange(max = 120) int edges,
      @ForAll @IntRange(min = 1, max = 12) int parts,
      @ForAll boolean spectral) {
    Strategy strategy = spectral ? Strategy.SPECTRAL : Strategy.BISECTION;
    Graph graph = Graphs.random(size, edges, new Random(size + edges));
    int[] owners = place(strategy, graph, parts);
    assertThat(place(strategy, graph, parts)).isEqualTo(owners);
    assertThat(Arrays.stream(loads(graph, owners, parts)))
        .allMatch(load -> load <= 1.03 * graph.totalLoad() / parts + 9);
  }

  @Test
  void theHashIsFnv1aByItsPublishedVectors() {
    assertThat(Strategy.fnv("")).isEqualTo(0xcbf29ce484222325L);
    assertThat(Strategy.fnv("a")).isEqualTo(0xaf63dc4c8601ec8cL);
    assertThat(Strategy.fnv("foobar")).isEqualTo(0x85944171f73967e8L);
  }

  @ParameterizedTest
  @EnumSource(names = {"ROUND_ROBIN", "RANDOM", "HASH"})
  void blindStrategiesSpreadLpsEvenlyAndMeasureNothing(Strategy strategy) {
    int[] owners =
        strategy.owners(
            30_000,
            lp -> "node[" + lp + ",0]",
            () -> {
              throw new AssertionError("traffic was measured");
            },
            3,
            1);
    // Four standard deviations of a binomial count.
    assertThat(Arrays.stream(loads(Graphs.ring(30_000), owners, 3)))
        .allMatch(count -> Math.abs(count - 10_000) < 327);
  }
}
