package org.stridesim.lp.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZipfTest {
  /** With exponent 1 the weights 1, 1/2 and 1/3 are 6, 3 and 2 elevenths. */
  @ParameterizedTest
  @CsvSource({"1, 0.5455, 0.2727, 0.1818", "0, 0.3333, 0.3333, 0.3333"})
  void ranksFollowThePowerLaw(double exponent, double first, double second, double third) {
    Zipf zipf = new Zipf(3, exponent);
    RandomStream random = new RandomStream(1);
    double[] shares = new double[3];
    for (int i = 0; i < 100_000; i++) {
      shares[zipf.sample(random.select(0, i)) - 1] += 1e-5;
    }
    assertThat(shares).containsExactly(new double[] {first, second, third}, within(0.005));
  }
}
