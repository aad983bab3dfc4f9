package org.stridesim.wse.log;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Watches for rows that stand in a log twice, as when it holds a file and its archive. It remembers
 * a sample of the runs of rows, which is chosen by their content and so is the same in a copy.
 */
final class Copies {
  private static final int RUN = 16;
  private static final int MOST_REMEMBERED = 1 << 14;

  /** Two servers' logs can have the same few probes at the same times, and nothing else. */
  private static final int LEAST_QUERIES_IN_A_RUN = 8;

  private record Place(Path file, long line) {}

  private final Map<Long, Place> seen = new HashMap<>();
  private final long[] times = new long[RUN];
  private final long[] keys = new long[RUN];
  private final long[] lines = new long[RUN];
  private long rows;

  /** A run is remembered if its hash starts with so many zeros. */
  private int rarity;

  private @Nullable String warning;

  void startFile() {
    rows = 0;
  }

  /** Looks at a file's next query. */
  void add(long time, long key, Path file, long line) {
    int last = (int) (rows++ % RUN);
    int first = (last + 1) % RUN;
    times[last] = time;
    keys[last] = key;
    lines[last] = line;
    if (rows < RUN || warning != null || times[first] == time) {
      return;
    }
    long hash = 0;
    for (int i = 0; i < RUN; i++) {
      int at = (first + i) % RUN;
      hash = (Long.rotateLeft(hash, 29) + keys[at] + times[at]) * 0x9E3779B97F4A7C15L;
    }
    if (Long.numberOfLeadingZeros(hash) < rarity) {
      return;
    }
    Place earlier = seen.putIfAbsent(hash, new Place(file, lines[first]));
    if (earlier != null && Arrays.stream(keys).distinct().count() >= LEAST_QUERIES_IN_A_RUN) {
      warning =
          file
              + ":"
              + lines[first]
              + ": the queries here repeat those at "
              + earlier.file()
              + ":"
              + earlier.line()
              + ", with the same times, and are replayed twice. If one is a copy of the other, the"
              + " load and the hit rate are too high; leave it out";
    } else if (seen.size() > MOST_REMEMBERED) {
      rarity++;
      seen.keySet().removeIf(known -> Long.numberOfLeadingZeros(known) < rarity);
    }
  }

  /** Tells of the first repeat; null if there was none. */
  @Nullable String warning() {
    return warning;
  }
}
