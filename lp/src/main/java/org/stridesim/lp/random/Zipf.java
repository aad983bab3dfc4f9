package org.stridesim.lp.random;

import java.io.Serializable;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.RejectionInversionZipfSampler;

/** Ranks drawn with probability proportional to 1 / rank ^ exponent, in constant memory. */
public final class Zipf implements Serializable {
  private static final long serialVersionUID = 1;

  private final Recipe recipe;

  /** Over ranks 1 to {@code distinct}; an exponent of 0 makes them equally likely. */
  public Zipf(int distinct, double exponent) {
    if (distinct < 1 || !Double.isFinite(exponent) || exponent < 0) {
      throw new IllegalArgumentException(
          "no Zipf law has " + distinct + " ranks and exponent " + exponent);
    }
    recipe = new Recipe(distinct, exponent);
  }

  /** Draws a rank; 1 is the most popular. */
  public int sample(RandomStream random) {
    return (int) random.sample(recipe);
  }

  private record Recipe(int distinct, double exponent)
      implements Function<UniformRandomProvider, ContinuousSampler>, Serializable {
    @Override
    public ContinuousSampler apply(UniformRandomProvider source) {
      DiscreteSampler ranks = RejectionInversionZipfSampler.of(source, distinct, exponent);
      return ranks::sample;
    }
  }
}
