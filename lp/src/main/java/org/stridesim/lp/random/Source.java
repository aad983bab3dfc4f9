package org.stridesim.lp.random;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The generator behind a {@link RandomStream}, at some place in one of its streams. */
interface Source extends UniformRandomProvider {
  void select(long purpose, long item);

  int below(int bound);

  double exponential();

  double gaussian();

  Bookmark bookmark();

  List<String> warnings();

  /** A source's place, from which others like it can be made. */
  interface Bookmark extends Serializable {
    Source open();
  }
}
