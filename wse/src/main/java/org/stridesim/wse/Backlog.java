package org.stridesim.wse;

import java.io.Serializable;
import java.util.Arrays;

/** The stays of the requests that a node has accepted, to tell whether it is full at some time. */
final class Backlog implements Serializable {
  private static final long serialVersionUID = 1;

  private final int capacity;
  private double[] arrivals = new double[4];
  private double[] finishes = new double[4];
  private int size;

  Backlog(int capacity) {
    this.capacity = capacity;
  }

  /** Stays are kept back to the horizon, because a late request may fall within them. */
  boolean isFull(double time, double horizon) {
    if (size < capacity) {
      return false;
    }
    int kept = 0;
    int present = 0;
    for (int i = 0; i < size; i++) {
      if (finishes[i] > horizon) {
        present += arrivals[i] <= time && time < finishes[i] ? 1 : 0;
        arrivals[kept] = arrivals[i];
        finishes[kept++] = finishes[i];
      }
    }
    size = kept;
    return present >= capacity;
  }

  void add(double arrival, double finish) {
    if (capacity == Policies.UNBOUNDED) {
      return;
    }
    if (size == arrivals.length) {
      arrivals = Arrays.copyOf(arrivals, 2 * size);
      finishes = Arrays.copyOf(finishes, 2 * size);
    }
    arrivals[size] = arrival;
    finishes[size++] = finish;
  }
}
