package org.stridesim.lp.random;

import java.io.Serializable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.stridesim.lp.scenario.Setting;

/**
 * Counter-based random numbers. The n-th number of a stream depends only on the seed, the stream's
 * key and n, so what is drawn for one purpose never depends on what was drawn for another, or
 * where.
 *
 * <p>One object stands for every stream of a seed: {@link #select} moves it to the start of one.
 */
public final class RandomStream implements Serializable {
  private static final long serialVersionUID = 1;

  private enum Generator {
    SPLITMIX,
    LEHMER
  }

  private final transient Source source;
  private final transient IdentityHashMap<Object, ContinuousSampler> samplers =
      new IdentityHashMap<>();

  /** The default generator's streams of one seed. */
  public RandomStream(long seed) {
    this(SplitMixSource.of(seed));
  }

  private RandomStream(Source source) {
    this.source = source;
  }

  /** The streams of one seed, from the generator that a scenario's {@code random} key names. */
  public static RandomStream of(long seed, Setting random) {
    Setting name = random.isMapping() ? random.get("generator") : random;
    return random.isPresent() && name.choice(Generator.class) == Generator.LEHMER
        ? new RandomStream(LehmerSource.read(seed, random))
        : new RandomStream(seed);
  }

  /** Another object for the same streams, at the same place. */
  public RandomStream copy() {
    return new RandomStream(source.bookmark().open());
  }

  /** Moves to the start of the stream for one item (say, a query) and one purpose (its cost). */
  public RandomStream select(long purpose, long item) {
    source.select(purpose, item);
    return this;
  }

  /** Uniform on [0, 1). */
  public double uniform() {
    return source.nextDouble();
  }

  /** Uniform on 0 to {@code bound} - 1. */
  public int below(int bound) {
    return source.below(bound);
  }

  /** Exponential with mean 1. */
  public double exponential() {
    return source.exponential();
  }

  /** Normal with mean 0 and variance 1. */
  public double gaussian() {
    return source.gaussian();
  }

  /** Says where the streams that this object and its copies have drawn from may overlap. */
  public List<String> warnings() {
    return source.warnings();
  }

  /** Draws from a Commons RNG sampler, which is built once for each {@code recipe} object. */
  double sample(Function<UniformRandomProvider, ContinuousSampler> recipe) {
    ContinuousSampler sampler = samplers.get(recipe);
    if (sampler == null) {
      sampler = recipe.apply(source);
      samplers.put(recipe, sampler);
    }
    return sampler.sample();
  }

  private Object writeReplace() {
    return new Saved(source.bookmark());
  }

  private record Saved(Source.Bookmark place) implements Serializable {
    private Object readResolve() {
      return new RandomStream(place.open());
    }
  }
}
