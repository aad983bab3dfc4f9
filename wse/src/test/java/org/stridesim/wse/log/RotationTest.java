package org.stridesim.wse.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random logs of up to three servers, in rotated files, on the nights when Europe's clocks change.
 */
class RotationTest {
  private static final long HOUR = 3_600_000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "2024-10-27T01:00:00Z, Europe/Berlin",
    "2024-03-31T01:00:00Z, Europe/Berlin",
    "2024-10-27T01:00:00Z, UTC",
    "2024-03-31T01:00:00Z, UTC"
  })
  void theTrueTimesAreFound(Instant change, ZoneId zone) throws IOException {
    DateTimeFormatter form =
        DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT).withZone(zone);
    List<Integer> wrong = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("rotation.seeds", 10); seed++) {
      Random random = new Random(7919L * seed);
      long start = change.toEpochMilli() - 2 * HOUR;
      boolean isHourly = random.nextInt(3) == 0;
      List<Long> truth = new ArrayList<>();
      List<String> files = new ArrayList<>();
      for (int server = random.nextInt(3); server >= 0; server--) {
        int size = 200 + random.nextInt(1500);
        StringBuilder file = new StringBuilder();
        int rows = 0;
        for (long time = start + gap(random); time < start + 5 * HOUR; ) {
          truth.add(time);
          file.append(form.format(Instant.ofEpochMilli(time)))
              .append(",q")
              .append(rows)
              .append('\n');
          long next = time + gap(random);
          if (isHourly ? next / HOUR > time / HOUR : ++rows % size == 0) {
            files.add(file.toString());
            file.setLength(0);
          }
          time = next;
        }
        files.add(file.toString());
      }
      // Only their order tells the two files of one hour apart.
      if (!isHourly) {
        Collections.shuffle(files, random);
      }
      Collections.sort(truth);
      List<Double> times =
          Replay.of(folder, "spread: off", 1, files.toArray(String[]::new)).times();
      if (!times.equals(truth.stream().map(time -> (time - truth.get(0)) / 1000.0).toList())) {
        wrong.add(seed);
      }
    }
    assertThat(wrong).isEmpty();
  }

  private static long gap(Random random) {
    return 1 + (long) (5000 * random.nextExponential());
  }
}
