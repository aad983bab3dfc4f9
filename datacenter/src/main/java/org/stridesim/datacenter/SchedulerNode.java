package org.stridesim.datacenter;

import org.stridesim.lp.Context;
import org.stridesim.lp.Event;
import org.stridesim.lp.LogicalProcess;

/**
 * The scheduler as an LP, for tasks whose ends depend on their hosts' load. It asks the hosts
 * rather than waits to be told, so it has one timer at a time and none is ever left to cancel.
 */
final class SchedulerNode implements LogicalProcess<Step> {
  private static final long serialVersionUID = 1;

  private final Fields fields;
  private final Scheduler scheduler;

  SchedulerNode(Datacenter datacenter) {
    fields = datacenter.fields();
    scheduler = new Scheduler(datacenter);
  }

  @Override
  public void handle(Event<Step> event, Context<Step> context) {
    if (event.kind() == Step.WAKE) {
      scheduler.poll(context);
    } else {
      scheduler.hear(event.get(fields.task), event.get(fields.time));
    }
    if (!scheduler.awaitsAnswers()) {
      scheduler.decide(context);
      if (Double.isFinite(scheduler.nextTime())) {
        context.send(context.self(), Step.WAKE, scheduler.nextTime());
      }
    }
  }
}
