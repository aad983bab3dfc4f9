package org.stridesim.driver.spark;

import java.util.List;
import org.stridesim.lp.internal.protocol.Plan;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.protocol.Report;

/**
 * The {@code stage} transport under a tolerance. A probe's exact slice has thousands of narrow
 * windows, far too many for a stage each, so a gang runs those on the same partitions.
 */
public final class StageWithGang extends Stage {
  private final Gang gang;

  /** Creates this many partitions on Spark, which must be able to run them all at once. */
  public StageWithGang(Spark spark, Origin origin, int partitions) {
    super(spark, origin, partitions);
    this.gang = new Gang(spark, state);
  }

  @Override
  public List<Report> run(Plan plan) {
    return plan.gait().protocol().isExact() ? gang.run(plan) : super.run(plan);
  }

  @Override
  public double exchangeCost(ProtocolKind protocol) {
    return protocol.isExact() ? gang.exchangeCost(protocol) : super.exchangeCost(protocol);
  }
}
