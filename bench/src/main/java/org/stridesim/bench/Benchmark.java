package org.stridesim.bench;

/** One benchmark: a class with this interface, listed in {@link Main}. */
interface Benchmark {
  /** Measures, and adds its findings to the table. */
  void run(Findings findings);
}
