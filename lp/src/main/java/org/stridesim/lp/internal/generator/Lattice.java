package org.stridesim.lp.internal.generator;

import org.apache.commons.math3.special.Gamma;

/**
 * The spectral test. A Lehmer generator's t-tuples lie on parallel planes, and the widest gap
 * between such planes is one over the length of the shortest vector of the dual lattice.
 */
public final class Lattice {
  private static final double LOVASZ = 0.99;

  private final int size;
  private final long[][] basis;

  // The basis after Gram-Schmidt: each vector's share of those before it, and its squared length.
  private final double[][] shares;
  private final double[] squares;

  private long shortest = Long.MAX_VALUE;

  private Lattice(Lehmer generator, int size) {
    this.size = size;
    basis = new long[size][size];
    shares = new double[size][size];
    squares = new double[size];
    basis[0][0] = Lehmer.MODULUS;
    for (int i = 1; i < size; i++) {
      basis[i][0] = -generator.power(i);
      basis[i][i] = 1;
    }
  }

  /** The squared length of the shortest vector, in 2 to 8 dimensions. */
  static long shortestSquare(Lehmer generator, int dimensions) {
    Lattice lattice = new Lattice(generator, dimensions);
    lattice.reduce();
    lattice.shortest = square(lattice.basis[0]);
    lattice.search(dimensions - 1, new long[dimensions], 0);
    return lattice.shortest;
  }

  /** Knuth's figure of merit: the volume of the ball with that radius, over m. */
  static double merit(long shortestSquare, int dimensions) {
    double half = dimensions / 2.0;
    return Math.pow(Math.PI * shortestSquare, half) / Gamma.gamma(half + 1) / Lehmer.MODULUS;
  }

  /** Lenstra, Lenstra and Lovasz's reduction, which leaves little to search. */
  private void reduce() {
    for (int k = 1; k < size; ) {
      for (int j = k - 1; j >= 0; j--) {
        orthogonalise();
        long times = Math.round(shares[k][j]);
        for (int c = 0; c < size; c++) {
          basis[k][c] -= times * basis[j][c];
        }
      }
      orthogonalise();
      if (squares[k] >= (LOVASZ - shares[k][k - 1] * shares[k][k - 1]) * squares[k - 1]) {
        k++;
      } else {
        long[] shorter = basis[k];
        basis[k] = basis[k - 1];
        basis[k - 1] = shorter;
        k = Math.max(1, k - 1);
      }
    }
  }

  private void orthogonalise() {
    double[][] normals = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int c = 0; c < size; c++) {
        normals[i][c] = (double) basis[i][c];
      }
      for (int j = 0; j < i; j++) {
        shares[i][j] = dot(normals[i], normals[j]) / squares[j];
        for (int c = 0; c < size; c++) {
          normals[i][c] -= shares[i][j] * normals[j][c];
        }
      }
      squares[i] = dot(normals[i], normals[i]);
    }
  }

  /** Tries every coefficient at one level that could still give a shorter vector. */
  private void search(int level, long[] coefficients, double squareSoFar) {
    if (level < 0) {
      long[] vector = new long[size];
      for (int i = 0; i < size; i++) {
        for (int c = 0; c < size; c++) {
          vector[c] += coefficients[i] * basis[i][c];
        }
      }
      shortest = square(vector) == 0 ? shortest : Math.min(shortest, square(vector));
      return;
    }
    double centre = 0;
    for (int i = level + 1; i < size; i++) {
      centre -= coefficients[i] * shares[i][level];
    }
    double reach = Math.sqrt(Math.max(0, shortest - squareSoFar) / squares[level]);
    for (long x = (long) Math.ceil(centre - reach); x <= centre + reach; x++) {
      coefficients[level] = x;
      search(level - 1, coefficients, squareSoFar + (x - centre) * (x - centre) * squares[level]);
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int c = 0; c < a.length; c++) {
      sum += a[c] * b[c];
    }
    return sum;
  }

  private static long square(long[] vector) {
    long sum = 0;
    for (long component : vector) {
      sum += component * component;
    }
    return sum;
  }
}
