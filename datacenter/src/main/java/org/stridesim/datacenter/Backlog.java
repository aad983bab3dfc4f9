package org.stridesim.datacenter;

import java.io.Serializable;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that wait for a host, in order of submission. Those that have never run are a stretch
 * of the trace between two cursors, so a long queue takes no memory.
 */
final class Backlog implements Serializable {
  private static final long serialVersionUID = 1;

  private final Cursor arriving;
  private final Cursor waiting;
  private final PriorityQueue<Attempt> retries = new PriorityQueue<>();
  private int submitted;
  private int taken;

  Backlog(Trace trace) {
    arriving = trace.allTasks();
    waiting = trace.allTasks();
  }

  int submitted() {
    return submitted;
  }

  long nextSubmission() {
    return arriving.hasRow() ? Task.at(arriving).submission() : Millis.NEVER;
  }

  void admitUntil(long time) {
    while (nextSubmission() <= time) {
      arriving.advance();
      submitted++;
    }
  }

  void retry(Attempt attempt) {
    retries.add(attempt);
  }

  @Nullable Attempt head() {
    if (!retries.isEmpty()) {
      return retries.peek();
    }
    return taken < submitted ? Attempt.first(Task.at(waiting)) : null;
  }

  void removeHead() {
    if (retries.poll() == null) {
      waiting.advance();
      taken++;
    }
  }
}
