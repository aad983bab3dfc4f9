package org.stridesim.wse.hosts;

import java.io.Serializable;
import org.stridesim.lp.random.Distribution;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.ResultCache;

/**
 * One collection, and what its queries cost; docs/reference/search-cluster.md has the keys.
 *
 * @param sigma that of the logarithm of the factor by which a shard's work varies
 */
record Corpus(
    String name,
    Layout layout,
    double traffic,
    int cache,
    Distribution search,
    Distribution cached,
    double sigma,
    double request,
    Distribution fetch,
    double fetching,
    double rows,
    Distribution coordinate)
    implements Serializable {

  static Corpus read(String name, Setting keys, Layout layout) {
    double variation = within(keys.get("variation").orElse("0"), 0, 100);
    return new Corpus(
        name,
        layout,
        weight(keys.get("traffic").orElse("1")),
        (int) keys.get("cache").orElse("0").wholeNumber(0, ResultCache.MAX_ENTRIES),
        Distribution.of(keys.get("search")),
        Distribution.of(keys.get("cached").orElse("0ms")),
        Math.sqrt(StrictMath.log1p(variation * variation)),
        keys.get("request").orElse("0ms").duration(),
        Distribution.of(keys.get("fetch").orElse("0ms")),
        keys.get("fetching").orElse(keys.get("fetch").isPresent() ? "100%" : "0%").fraction(),
        within(keys.get("rows").orElse("10"), 0.001, 1e6),
        Distribution.of(keys.get("coordinate").orElse("0ms")));
  }

  /** A number above 0 that counts only against others. */
  static double weight(Setting key) {
    double weight = key.text().endsWith("%") ? key.fraction() : key.number();
    if (weight <= 0 || weight > 1e15) {
      throw key.error("must be above 0 and at most 1e15");
    }
    return weight;
  }

  static double within(Setting key, double least, double most) {
    if (key.number() < least || key.number() > most) {
      throw key.error("must be from " + least + " to " + (long) most);
    }
    return key.number();
  }

  /** Draws each shard's part in one query's work. The parts add up to 1. */
  double[] portions(RandomStream random) {
    double[] parts = new double[layout.shards()];
    double total = 0;
    for (int shard = 0; shard < parts.length; shard++) {
      parts[shard] =
          layout.share(shard) * (sigma == 0 ? 1 : StrictMath.exp(sigma * random.gaussian()));
      total += parts[shard];
    }
    for (int shard = 0; shard < parts.length; shard++) {
      parts[shard] /= total;
    }
    return parts;
  }

  /** The chance that a shard holds some of the documents that a query returns. */
  double chanceOfFetch(int shard) {
    return 1 - StrictMath.pow(1 - layout.share(shard), rows);
  }
}
