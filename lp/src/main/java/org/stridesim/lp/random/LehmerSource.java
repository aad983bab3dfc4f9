package org.stridesim.lp.random;

import java.util.List;
import org.stridesim.lp.internal.generator.Lehmer;
import org.stridesim.lp.internal.generator.LehmerStreams;
import org.stridesim.lp.scenario.Setting;

/**
 * The multi-stream Lehmer generator. Item i of purpose p gets number i of stream p. The numbers
 * after that one belong to the next items, so an item that needs more goes on from a point of the
 * cycle that its hash names.
 */
final class LehmerSource implements Source {
  /** The sequence of seed 2 is that of seed 1 doubled, so smaller seeds than this are hashed. */
  private static final int LEAST_PLAIN_SEED = 1 << 16;

  private final LehmerStreams streams;
  private final Reach reach;
  private long stream;
  private long item;
  private long drawn;
  private int value;

  private LehmerSource(Place place) {
    streams = place.streams();
    reach = place.reach();
    stream = place.stream();
    item = place.item();
    drawn = place.drawn();
    value = place.value();
  }

  /** Reads the {@code multiplier} and {@code streams} keys, if the setting has keys. */
  static Source read(long seed, Setting random) {
    Lehmer generator = new Lehmer(Lehmer.MULTIPLIER);
    int count = Lehmer.STREAMS;
    if (random.isMapping()) {
      Setting multiplier = random.get("multiplier").orElse(Integer.toString(Lehmer.MULTIPLIER));
      generator = new Lehmer((int) multiplier.wholeNumber(2, Lehmer.PERIOD));
      if (!generator.isFullPeriod()) {
        throw multiplier.error(
            "has no full period, so its streams would repeat each other; use one that"
                + " 'stride rng-test' passes, such as 48271");
      }
      Setting streams = random.get("streams").orElse(Integer.toString(count));
      count = (int) streams.wholeNumber(1, Lehmer.MOST_STREAMS);
    }
    boolean plain = seed >= LEAST_PLAIN_SEED && seed < Lehmer.MODULUS;
    LehmerStreams streams = new LehmerStreams(generator, plain ? (int) seed : scatter(seed), count);
    return new Place(streams, new Reach(streams.count(), streams.length()), 0, 0, 0, 0).open();
  }

  private static int scatter(long bits) {
    return 1 + Math.floorMod(SplitMixSource.hash(bits), Lehmer.PERIOD);
  }

  @Override
  public void select(long purpose, long item) {
    this.stream = purpose;
    this.item = item;
    this.drawn = 0;
  }

  @Override
  public double nextDouble() {
    if (drawn == 0) {
      reach.extendTo(stream, item);
      value = streams.value(stream, item);
    } else {
      value = streams.after(drawn == 1 ? scatter(value) : value);
    }
    drawn++;
    return (double) value / Lehmer.MODULUS;
  }

  /** The high bits of three numbers. */
  @Override
  public long nextLong() {
    return ((long) below(1 << 22) << 42) ^ ((long) below(1 << 22) << 20) ^ below(1 << 20);
  }

  @Override
  public int below(int bound) {
    return (int) (bound * nextDouble());
  }

  /** By inversion, which takes one number. */
  @Override
  public double exponential() {
    return -StrictMath.log(1 - nextDouble());
  }

  /** By Box and Muller's method. */
  @Override
  public double gaussian() {
    return Math.sqrt(2 * exponential()) * StrictMath.cos(2 * Math.PI * nextDouble());
  }

  @Override
  public Bookmark bookmark() {
    return new Place(streams, reach, stream, item, drawn, value);
  }

  @Override
  public List<String> warnings() {
    return reach.warnings();
  }

  private record Place(
      LehmerStreams streams, Reach reach, long stream, long item, long drawn, int value)
      implements Bookmark {
    @Override
    public Source open() {
      return new LehmerSource(this);
    }
  }
}
