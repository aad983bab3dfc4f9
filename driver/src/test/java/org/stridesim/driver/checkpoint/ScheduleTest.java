package org.stridesim.driver.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static final Schedule AUTO = new Schedule(Double.NaN);

  @Property(tries = 50, seed = "1")
  void checkpointsTakeAtMostFourPercentOfARun(
      @ForAll @IntRange(min = 1, max = 100) int cost,
      @ForAll @IntRange(min = 1, max = 20_000) int length) {
    int spent = 0;
    for (int worked = 1, unsaved = 1; worked <= length; worked++, unsaved++) {
      if (AUTO.isDue(unsaved, cost, worked + spent, Double.NaN)) {
        spent += cost;
        unsaved = 0;
      }
    }
    assertThat((double) spent).isLessThanOrEqualTo(0.04 * length + 1e-9);
  }

  @Test
  void aLongRunRisksTenMinutesAtMost() {
    assertThat(AUTO.isDue(599, 1, 86_400, 0.5)).isFalse();
    assertThat(AUTO.isDue(600, 1, 86_400, 0.5)).isTrue();
  }

  @Test
  void noneIsTakenJustBeforeTheEnd() {
    assertThat(AUTO.isDue(10, 0.1, 10, 0.5)).isTrue();
    assertThat(AUTO.isDue(10, 0.1, 10, 0.9)).isFalse();
  }
}
