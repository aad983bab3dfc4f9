package org.stridesim.queueing.internal.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.scenario.Setting;

/** The gaps of a Markovian arrival process. A phase-type distribution is one that restarts. */
final class MarkovTiming implements Timing {
  private static final long serialVersionUID = 1;

  /** The rate of leaving each phase. */
  private final double[] rates;

  /** The next phase, plus the number of phases if the move ends the duration. */
  private final Choice[] moves;

  private final Choice first;
  private final boolean restarts;
  private final double mean;

  private MarkovTiming(double[][] hidden, double[][] ending, double[] start, boolean restarts) {
    int size = hidden.length;
    this.rates = new double[size];
    this.moves = new Choice[size];
    for (int from = 0; from < size; from++) {
      rates[from] = -hidden[from][from];
      moves[from] =
          choice(
              DoubleStream.concat(Arrays.stream(hidden[from]), Arrays.stream(ending[from]))
                  .toArray());
    }
    this.first = choice(start);
    this.restarts = restarts;
    this.mean =
        Arrays.stream(sojourns(hidden).preMultiply(start)).sum() / Arrays.stream(start).sum();
  }

  /** Reads {@code d0} and {@code d1}, or {@code alpha} and {@code t}; rates are per second. */
  static Timing read(Setting setting) {
    try {
      if (setting.get("alpha").isPresent() || setting.get("d0").isPresent()) {
        Timing timing =
            setting.get("alpha").isPresent() ? phaseType(setting) : arrivalProcess(setting);
        if (!(timing.mean() > 0 && Double.isFinite(timing.mean()))) {
          throw setting.error("these phases have no finite mean; check the rates");
        }
        return timing;
      }
    } catch (SingularMatrixException e) {
      throw setting.error("some phases are never left, or never reached; check the rates");
    }
    throw setting.error(
        "expected a distribution such as exp(1s), {alpha: ..., t: ...} or {d0: ..., d1: ...}; a"
            + " class's own time goes under the node's 'classes'");
  }

  private static Timing phaseType(Setting setting) {
    double[] start = row(setting.get("alpha"), -1);
    double[][] hidden = matrix(setting.get("t"), start.length, true);
    if (Math.abs(Arrays.stream(start).sum() - 1) > 1e-5
        || Arrays.stream(start).anyMatch(p -> p < 0)) {
      throw setting.get("alpha").error("must be probabilities that add up to 1");
    }
    double[][] ending = new double[start.length][start.length];
    for (int from = 0; from < start.length; from++) {
      ending[from][0] = -Arrays.stream(hidden[from]).sum();
      if (ending[from][0] < 1e-5 * hidden[from][from]) {
        throw setting
            .get("t")
            .error("row " + (from + 1) + " adds up to more than 0; lower its diagonal");
      }
    }
    return new MarkovTiming(hidden, ending, start, true);
  }

  private static Timing arrivalProcess(Setting setting) {
    int size = setting.get("d0").items().size();
    double[][] hidden = matrix(setting.get("d0"), size, true);
    double[][] ending = matrix(setting.get("d1"), size, false);
    for (int from = 0; from < size; from++) {
      double sum = Arrays.stream(hidden[from]).sum() + Arrays.stream(ending[from]).sum();
      if (Math.abs(sum) > -1e-4 * hidden[from][from]) {
        throw setting.error(
            "row " + (from + 1) + " of d0 + d1 adds up to " + (float) sum + "; make that 0");
      }
    }
    // The stationary phase just after an arrival; one balance equation gives way to the sum of 1.
    RealMatrix balance =
        sojourns(hidden)
            .multiply(MatrixUtils.createRealMatrix(ending))
            .subtract(MatrixUtils.createRealIdentityMatrix(size));
    balance.setColumn(0, DoubleStream.generate(() -> 1).limit(size).toArray());
    return new MarkovTiming(hidden, ending, inverse(balance).getRow(0), false);
  }

  /** The mean time spent in each phase during a duration, by the phase that it starts in. */
  private static RealMatrix sojourns(double[][] hidden) {
    return inverse(MatrixUtils.createRealMatrix(hidden).scalarMultiply(-1));
  }

  private static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, 1e-14).getSolver().getInverse();
  }

  private static double[][] matrix(Setting setting, int size, boolean hasNegativeDiagonal) {
    double[][] rows = setting.items().stream().map(row -> row(row, size)).toArray(double[][]::new);
    if (size == 0 || rows.length != size) {
      throw setting.error("has " + rows.length + " rows; give one for each phase");
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if ((rows[i][j] < 0) != (hasNegativeDiagonal && i == j)) {
          throw setting.error(
              "the rate in row "
                  + (i + 1)
                  + ", column "
                  + (j + 1)
                  + " has the wrong sign; only the diagonal of d0 or t is negative");
        }
      }
    }
    return rows;
  }

  private static double[] row(Setting setting, int size) {
    double[] row = setting.items().stream().mapToDouble(Setting::number).toArray();
    if (size >= 0 && row.length != size) {
      throw setting.error("has " + row.length + " entries; give " + size + ", one for each phase");
    }
    return row;
  }

  private static Choice choice(double[] weights) {
    Map<Integer, Double> weighted = new LinkedHashMap<>();
    for (int i = 0; i < weights.length; i++) {
      weighted.put(i, weights[i]);
    }
    return new Choice(weighted);
  }

  @Override
  public double sample(RandomStream random, int[] phases, int slot) {
    // The memory holds the phase plus 1, so that 0 is a process that has not started.
    int phase = restarts || phases[slot] == 0 ? first.sample(random) : phases[slot] - 1;
    double time = 0;
    while (phase < rates.length) {
      time += random.exponential() / rates[phase];
      phase = moves[phase].sample(random);
    }
    if (!restarts) {
      phases[slot] = phase - rates.length + 1;
    }
    return time;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public boolean isIndependent() {
    return restarts;
  }
}
