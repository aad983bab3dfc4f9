package org.stridesim.driver.run;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.launch.Daemons;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.slicing.Bookmarks;
import org.stridesim.lp.internal.slicing.Pilot;

/** Learns what it takes to cut a run in time. Each thing is found once, when it is needed. */
final class Scout {
  private final Study study;
  private @Nullable Pilot pilot;
  private @Nullable CompletableFuture<Bookmarks> bookmarks;
  private double effort = Double.NaN;
  private double seconds;

  Scout(Study study) {
    this.study = study;
  }

  Pilot pilot() {
    if (pilot == null) {
      long start = System.nanoTime();
      pilot = Pilot.fly(study);
      seconds += (System.nanoTime() - start) / 1e9;
    }
    return pilot;
  }

  double effort() {
    if (Double.isNaN(effort)) {
      long start = System.nanoTime();
      effort = Pilot.effortOf(study);
      seconds += (System.nanoTime() - start) / 1e9;
    }
    return effort;
  }

  /** The wall time that those two took. */
  double seconds() {
    return seconds;
  }

  /** Starts on the bookmarks in the background, as starting Spark leaves a core idle. */
  void goAhead() {
    if (bookmarks == null) {
      bookmarks =
          CompletableFuture.supplyAsync(
              () -> new Bookmarks(study.definition()), Scout::inTheBackground);
    }
  }

  private static void inTheBackground(Runnable work) {
    Daemons.named("scout").newThread(work).start();
  }

  Bookmarks bookmarks() {
    goAhead();
    try {
      return Objects.requireNonNull(bookmarks).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
