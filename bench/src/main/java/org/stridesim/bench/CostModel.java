package org.stridesim.bench;

import java.util.List;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** A superstep's time in seconds: an overhead, and so much for each event and each byte sent. */
record CostModel(double overhead, double perEvent, double perByte) {
  /** One partition's share of a superstep, and how long that took. */
  record Sample(double events, double bytes, double seconds) {}

  /** Fits the other two costs by least squares, given the time of an empty superstep. */
  static CostModel fit(double overhead, List<Sample> samples) {
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    regression.newSampleData(
        samples.stream().mapToDouble(sample -> sample.seconds() - overhead).toArray(),
        samples.stream()
            .map(sample -> new double[] {sample.events(), sample.bytes()})
            .toArray(double[][]::new));
    double[] costs = regression.estimateRegressionParameters();
    if (costs[0] < 0 || costs[1] < 0) {
      System.err.println("A fitted cost is below 0, so the machine was too noisy; run it again.");
    }
    return new CostModel(overhead, costs[0], costs[1]);
  }

  double seconds(double events, double bytes) {
    return overhead + perEvent * events + perByte * bytes;
  }

  /** The largest relative error over some samples. */
  double misfit(List<Sample> samples) {
    return samples.stream()
        .mapToDouble(one -> Math.abs(seconds(one.events(), one.bytes()) / one.seconds() - 1))
        .max()
        .orElseThrow();
  }
}
