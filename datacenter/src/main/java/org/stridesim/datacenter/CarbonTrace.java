package org.stridesim.datacenter;

import it.unimi.dsi.fastutil.longs.Long2DoubleAVLTreeMap;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The carbon intensity of a power source, in g/kWh. Each value holds from its time, in milliseconds
 * since 1970, until the next; the first also holds before, and the last for ever.
 */
final class CarbonTrace implements Serializable {
  static final CarbonTrace UNKNOWN = new CarbonTrace(new long[] {0}, new double[] {Double.NaN});

  private static final long serialVersionUID = 1;

  private final long[] times;
  private final double[] intensities;

  private CarbonTrace(long[] times, double[] intensities) {
    this.times = times;
    this.intensities = intensities;
  }

  /** Rows may come in any order. Of those with one time, the last counts. */
  static CarbonTrace read(Path file) {
    Long2DoubleAVLTreeMap byTime = new Long2DoubleAVLTreeMap();
    try (ParquetTable table = new ParquetTable(file)) {
      ParquetColumn time = table.column("timestamp");
      ParquetColumn intensity = table.column("carbon_intensity");
      while (table.next()) {
        byTime.put(time.instant(), intensity.amount());
      }
      if (byTime.isEmpty()) {
        throw table.error("has no rows; give it at least one intensity");
      }
    }
    return new CarbonTrace(byTime.keySet().toLongArray(), byTime.values().toDoubleArray());
  }

  boolean isKnown() {
    return !Double.isNaN(intensities[0]);
  }

  /**
   * Whether a time lies within the trace, whose last period is taken to be as long as the others.
   */
  boolean covers(long time) {
    int last = times.length - 1;
    return last == 0 || (time >= times[0] && time - times[last] <= (times[last] - times[0]) / last);
  }

  int periodAt(long time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** How long a period lasts from a time within it. */
  long restOf(int period, long time) {
    return period + 1 < times.length ? times[period + 1] - time : Millis.NEVER;
  }

  double intensityIn(int period) {
    return intensities[period];
  }
}
