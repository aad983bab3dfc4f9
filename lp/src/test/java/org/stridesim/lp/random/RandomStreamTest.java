package org.stridesim.lp.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Trials;
import org.stridesim.lp.phold.Phold;
import org.stridesim.lp.scenario.Scenario;

class RandomStreamTest {
  private static final String PHOLD =
      "{lps: 16, remote: 0.5, lookahead: 0.1s, mean: 1s, end: 200s, random: %s}";

  @Test
  void theDefaultGeneratorIsSplitMix64() {
    // The JDK's generator adds the same constant before it hashes.
    long gamma = 0x9e3779b97f4a7c15L;
    long key = new SplittableRandom(42).nextLong();
    long purpose = new SplittableRandom(key + 2 * gamma).nextLong();
    SplittableRandom peer =
        new SplittableRandom(new SplittableRandom(purpose + 4 * gamma).nextLong());
    RandomStream random = new RandomStream(42).select(3, 5);
    assertThat(random.uniform()).isEqualTo(peer.nextDouble());
    assertThat(random.copy().uniform()).isEqualTo(peer.nextDouble());
  }

  @Test
  void underLehmerAPurposeIsAStreamAndAnItemIsAPlaceInIt() {
    RandomStream random = read("lehmer", 123456789);
    assertThat(random.select(0, 9999).uniform()).isEqualTo(401515497.0 / Integer.MAX_VALUE);
    assertThat(random.select(1, 9999).uniform())
        .isEqualTo((double) (401515497L * 29872 % Integer.MAX_VALUE) / Integer.MAX_VALUE);
    assertThat(random.warnings()).isEmpty();
  }

  @Test
  void underLehmerNeighbouringItemsAndSmallSeedsAreUncorrelated() {
    RandomStream one = read("lehmer", 1);
    RandomStream two = read("lehmer", 2);
    SummaryStatistics items = new SummaryStatistics();
    SummaryStatistics seeds = new SummaryStatistics();
    for (int i = 0; i < 40_000; i++) {
      items.addValue(one.select(0, i).gaussian() + one.select(0, i + 1).gaussian());
      seeds.addValue(one.select(0, i).uniform() + two.select(0, i).uniform());
    }
    assertThat(items.getMean()).isCloseTo(0, within(0.04));
    assertThat(items.getVariance()).isCloseTo(2, within(0.06));
    assertThat(seeds.getVariance()).isCloseTo(1.0 / 6, within(0.005));
  }

  @Test
  void aLehmerStreamWarnsWhenItOrACopyRunsIntoTheNext() {
    RandomStream random = read("lehmer", 1);
    random.select(0, 8_362_646).uniform();
    assertThat(random.warnings()).isEmpty();
    double overrun = random.copy().select(0, 8_362_647).uniform();
    assertThat(overrun).isEqualTo(random.select(1, 0).uniform());
    assertThat(random.warnings()).singleElement().asString().contains("ran into the next");
  }

  @Test
  void exactProtocolsKeepOneDigestUnderLehmer() {
    String expected = digest("lehmer", ProtocolKind.SEQUENTIAL, 1);
    assertThat(expected).isNotEqualTo(digest("splitmix", ProtocolKind.SEQUENTIAL, 1));
    for (ProtocolKind protocol : List.of(ProtocolKind.CONSERVATIVE, ProtocolKind.TIMEWARP)) {
      assertThat(digest("lehmer", protocol, 2)).isEqualTo(expected);
    }
  }

  @Test
  void aMultiplierWithoutFullPeriodIsRefused() {
    assertThatThrownBy(() -> read("{generator: lehmer, multiplier: 2}", 1))
        .hasMessageContaining("random.multiplier: has no full period");
  }

  private static String digest(String random, ProtocolKind protocol, int partitions) {
    return Trials.run(Trials.study(new Phold(), PHOLD.formatted(random)), protocol, 0.1, partitions)
        .digest();
  }

  private static RandomStream read(String random, long seed) {
    return RandomStream.of(
        seed, Scenario.parse("random: " + random, Path.of("test.yaml")).root().get("random"));
  }
}
