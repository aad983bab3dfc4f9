package org.stridesim.datacenter;

import java.util.Iterator;
import org.stridesim.lp.Context;
import org.stridesim.lp.Event;
import org.stridesim.lp.Gauges;
import org.stridesim.lp.LogicalProcess;

/**
 * A host. Nobody sees its load between two events, so a fragment needs no event of its own: at each
 * event the host first plays all that has passed since the last.
 */
final class HostNode implements LogicalProcess<Step> {
  private static final long serialVersionUID = 1;

  private final Datacenter datacenter;
  private final HostType type;
  private final String name;
  private final Processor cpu;
  private Usage usage = new Usage(0);
  private long clock;
  private int carbonPeriod;
  private boolean down;

  HostNode(Datacenter datacenter, int number) {
    this.datacenter = datacenter;
    this.type = datacenter.topology().typeOf(number);
    this.name = type.name() + "-" + number;
    this.cpu = new Processor(type.capacity(), datacenter.stretches());
    this.carbonPeriod = type.carbon().periodAt(datacenter.trace().epoch());
  }

  @Override
  public void handle(Event<Step> event, Context<Step> context) {
    playUntil(Millis.of(event.time()), context);
    Fields fields = datacenter.fields();
    switch (event.kind()) {
      case START -> start(fields.attempt(event, datacenter.trace()), context);
      case FAIL -> fail(context);
      case RECOVER -> down = false;
      case SAMPLE -> sample(context);
      case POLL ->
          context
              .send(event.sender(), Step.ANSWER, event.time())
              .with(fields.task, event.get(fields.task))
              .with(fields.time, earliestEnd(event.get(fields.task)));
      default -> throw new IllegalStateException("a host does not expect " + event.kind());
    }
  }

  private void playUntil(long time, Gauges gauges) {
    CarbonTrace carbon = type.carbon();
    while (clock < time) {
      long period = carbon.restOf(carbonPeriod, datacenter.trace().epoch() + clock);
      long step = Math.min(time - clock, Math.min(period, cpu.untilChange()));
      double watts = type.power().watts(cpu.usage() / type.capacity());
      usage.add(step, cpu, watts, carbon.intensityIn(carbonPeriod));
      usage.downtime += down ? step : 0;
      carbonPeriod += step == period ? 1 : 0;
      clock += step;
      if (cpu.run(step)) {
        dismissDone(gauges);
      }
      cpu.share();
    }
  }

  private void dismissDone(Gauges gauges) {
    for (Iterator<Guest> guests = cpu.guests().iterator(); guests.hasNext(); ) {
      Guest guest = guests.next();
      if (guest.isDone()) {
        datacenter.results().completed(gauges, guest, name, clock);
        guests.remove();
      }
    }
  }

  private void start(Attempt attempt, Gauges gauges) {
    cpu.guests().add(new Guest(attempt, clock, datacenter.trace().fragmentsOf(attempt.task())));
    dismissDone(gauges);
    cpu.share();
  }

  private void fail(Gauges gauges) {
    for (Guest guest : cpu.guests()) {
      boolean forGood = datacenter.givesUpOn(guest.attempt.next(guest.start, clock));
      datacenter.results().lost(gauges, guest, name, clock, forGood);
    }
    cpu.guests().clear();
    cpu.share();
    down = true;
  }

  private void sample(Gauges gauges) {
    if (clock > usage.since) {
      datacenter.results().sampled(gauges, name, type, usage, clock, cpu.guests().size());
      usage = new Usage(clock);
    }
  }

  /** Tasks that come later can only slow those that are here, so this holds whatever is placed. */
  private long earliestEnd(long task) {
    for (Guest guest : cpu.guests()) {
      if (guest.attempt.task().number() == task) {
        return clock + Math.max(guest.leastRemaining(), cpu.untilChange());
      }
    }
    return clock;
  }
}
