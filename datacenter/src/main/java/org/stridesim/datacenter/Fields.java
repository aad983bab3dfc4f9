package org.stridesim.datacenter;

import java.io.Serializable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Event;
import org.stridesim.lp.LongField;
import org.stridesim.lp.Message;

/** The fields of an event, which an attempt and a census take turns to use. */
final class Fields implements Serializable {
  private static final long serialVersionUID = 1;

  /** The number of a task, in order of submission. */
  final LongField task;

  /** A time in milliseconds. */
  final LongField time;

  private final LongField failures;
  private final LongField waited;

  Fields(Blueprint<Step> blueprint) {
    task = blueprint.longField();
    time = blueprint.longField();
    failures = blueprint.longField();
    waited = blueprint.longField();
  }

  void put(Message message, Attempt attempt) {
    message
        .with(task, attempt.task().number())
        .with(time, attempt.queuedAt())
        .with(failures, attempt.failures())
        .with(waited, attempt.waited());
  }

  Attempt attempt(Event<Step> event, Trace trace) {
    return new Attempt(
        trace.task(event.get(task)), (int) event.get(failures), event.get(time), event.get(waited));
  }

  /** Counts of tasks and hosts are ints, so they go two to a field. */
  void put(Message message, Census census) {
    message
        .with(task, pair(census.submitted(), census.active()))
        .with(time, pair(census.completed(), census.terminated()))
        .with(failures, census.hostsDown());
  }

  Census census(Event<Step> event) {
    return new Census(
        (int) (event.get(task) >>> Integer.SIZE),
        (int) event.get(task),
        (int) (event.get(time) >>> Integer.SIZE),
        (int) event.get(time),
        (int) event.get(failures));
  }

  private static long pair(int high, int low) {
    return (long) high << Integer.SIZE | low;
  }
}
