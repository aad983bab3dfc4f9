package org.stridesim.driver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheapestTest {
  private static final int MOST = 40;

  @Test
  void itFindsWhatEnumerationFindsWithFewTests() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 100; round++) {
      double[] prices = {random.nextInt(1, 20), random.nextInt(1, 20)};
      double first = random.nextDouble(20);
      double second = random.nextDouble(20);
      // Two queues in a row, whose delays share one budget.
      Predicate<int[]> test =
          n -> n[0] > first && n[1] > second && 1 / (n[0] - first) + 1 / (n[1] - second) < 0.5;
      AtomicInteger tests = new AtomicInteger();
      int[] most = {MOST, MOST};

      int[] found =
          new Cheapest(prices, most, n -> tests.incrementAndGet() > 0 && test.test(n))
              .within(new int[] {1, 1}, most);

      double least =
          IntStream.range(0, MOST * MOST)
              .mapToObj(i -> new int[] {1 + i / MOST, 1 + i % MOST})
              .filter(test)
              .mapToDouble(n -> prices[0] * n[0] + prices[1] * n[1])
              .min()
              .orElseThrow();
      assertThat(found).matches(test);
      assertThat(prices[0] * found[0] + prices[1] * found[1]).isEqualTo(least);
      assertThat(tests.get()).isLessThan(MOST * MOST / 20);
    }
  }

  @Test
  void aCountIsTrimmedAgainWhenFewerOfAnotherHelpIt() {
    // Each of the second count calls for one more of the first, so the least is (3, 1).
    Predicate<int[]> test = n -> n[0] >= 2 + n[1];
    int[] most = {MOST, MOST};

    for (double[] prices : new double[][] {{1, 50}, {50, 1}}) {
      assertThat(new Cheapest(prices, new int[] {20, 10}, test).within(new int[] {1, 1}, most))
          .containsExactly(3, 1);
    }
  }
}
