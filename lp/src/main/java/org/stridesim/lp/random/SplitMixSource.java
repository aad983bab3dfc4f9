package org.stridesim.lp.random;

import java.util.List;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The default generator: SplitMix64's hash of the seed, the stream's key and a counter. */
final class SplitMixSource implements Source {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final long key;
  private final ContinuousSampler exponential = ZigguratSampler.Exponential.of(this);
  private final ContinuousSampler gaussian = ZigguratSampler.NormalizedGaussian.of(this);
  private long position;

  private SplitMixSource(long key, long position) {
    this.key = key;
    this.position = position;
  }

  static Source of(long seed) {
    Source source = new SplitMixSource(hash(seed), 0);
    source.select(0, 0);
    return source;
  }

  static long hash(long value) {
    return mix(value + GOLDEN_GAMMA);
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public void select(long purpose, long item) {
    position = mix(mix(key + purpose * GOLDEN_GAMMA) + item * GOLDEN_GAMMA);
  }

  @Override
  public long nextLong() {
    position += GOLDEN_GAMMA;
    return mix(position);
  }

  @Override
  public int below(int bound) {
    return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
  }

  @Override
  public double exponential() {
    return exponential.sample();
  }

  @Override
  public double gaussian() {
    return gaussian.sample();
  }

  @Override
  public Bookmark bookmark() {
    return new Place(key, position);
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  private record Place(long key, long position) implements Bookmark {
    @Override
    public Source open() {
      return new SplitMixSource(key, position);
    }
  }
}
