package org.stridesim.lp.random;

import java.io.Serializable;
import java.util.IdentityHashMap;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Counter-based random numbers. The n-th number of a stream is a hash of the seed, the stream's key
 * and n, so what is drawn for one purpose never depends on what was drawn for another, or where.
 *
 * <p>One object stands for every stream of a seed: {@link #select} moves it to the start of one.
 * The hash is SplitMix64's.
 */
public final class RandomStream implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final long seed;
  private final transient Counter counter = new Counter();
  private final transient ContinuousSampler exponential = ZigguratSampler.Exponential.of(counter);
  private final transient ContinuousSampler gaussian =
      ZigguratSampler.NormalizedGaussian.of(counter);
  private final transient IdentityHashMap<Object, ContinuousSampler> samplers =
      new IdentityHashMap<>();

  /** The streams of one seed. */
  public RandomStream(long seed) {
    this.seed = mix(seed + GOLDEN_GAMMA);
    select(0, 0);
  }

  /** Another object for the same streams, at the same place. */
  public RandomStream copy() {
    return new RandomStream(new Saved(seed, counter.position));
  }

  /** Moves to the start of the stream for one item (say, a query) and one purpose (its cost). */
  public RandomStream select(long purpose, long item) {
    counter.position = mix(mix(seed + purpose * GOLDEN_GAMMA) + item * GOLDEN_GAMMA);
    return this;
  }

  /** Uniform on [0, 1). */
  public double uniform() {
    return counter.nextDouble();
  }

  /** Uniform on 0 to {@code bound} - 1. */
  public int below(int bound) {
    return (int) Math.multiplyHigh(counter.nextLong() >>> 1, 2L * bound);
  }

  /** Exponential with mean 1. */
  public double exponential() {
    return exponential.sample();
  }

  /** Normal with mean 0 and variance 1. */
  public double gaussian() {
    return gaussian.sample();
  }

  /** Draws from a Commons RNG sampler, which is built once for each {@code recipe} object. */
  double sample(Function<UniformRandomProvider, ContinuousSampler> recipe) {
    ContinuousSampler sampler = samplers.get(recipe);
    if (sampler == null) {
      sampler = recipe.apply(counter);
      samplers.put(recipe, sampler);
    }
    return sampler.sample();
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private Object writeReplace() {
    return new Saved(seed, counter.position);
  }

  private RandomStream(Saved saved) {
    seed = saved.seed();
    counter.position = saved.position();
  }

  private record Saved(long seed, long position) implements Serializable {
    private Object readResolve() {
      return new RandomStream(this);
    }
  }

  private static final class Counter implements UniformRandomProvider {
    long position;

    @Override
    public long nextLong() {
      position += GOLDEN_GAMMA;
      return mix(position);
    }
  }
}
