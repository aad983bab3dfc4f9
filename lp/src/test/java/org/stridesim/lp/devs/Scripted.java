package org.stridesim.lp.devs;

import java.util.function.Supplier;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Trials;
import org.stridesim.lp.scenario.Setting;

/** A DEVS model that a lambda builds. */
final class Scripted extends DevsModel {
  private final Supplier<Coupled> top;
  private final double end;

  Scripted(double end, Supplier<Coupled> top) {
    this.top = top;
    this.end = end;
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  protected Coupled build(Setting scenario, Blueprint<?> blueprint) {
    blueprint.endAt(end);
    return top.get();
  }

  Outcome run(ProtocolKind protocol, int partitions) {
    return Trials.run(this, protocol, 2, partitions);
  }
}
