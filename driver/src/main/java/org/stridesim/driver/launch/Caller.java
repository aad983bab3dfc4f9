package org.stridesim.driver.launch;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The program that a thread works for, where Stride shares its JVM. New threads inherit it.
 *
 * @param lentMaster that of the Spark session that it has lent, if any
 * @param folder where its relative paths start, which for a notebook is not where the JVM's do
 */
public record Caller(@Nullable String lentMaster, Path folder, AtomicBoolean hasInterrupted) {
  private static final long POLL_MILLIS = 50;

  private static final ThreadLocal<Caller> CURRENT =
      new InheritableThreadLocal<>() {
        @Override
        protected Caller initialValue() {
          return new Caller(null, Path.of(""), new AtomicBoolean());
        }
      };

  /** This thread's. */
  public static Caller current() {
    return CURRENT.get();
  }

  /** The same with a session on this master, or with null, with the one that it has. */
  public Caller lending(@Nullable String master) {
    return master == null ? this : new Caller(master, folder, hasInterrupted);
  }

  /** The same in another working directory. */
  public Caller in(Path other) {
    return new Caller(lentMaster, other, hasInterrupted);
  }

  /** The master of work that names none: the lent session's, or that of {@code spark-submit}. */
  public Optional<String> master() {
    return Optional.ofNullable(lentMaster).or(Launch::submittedMaster);
  }

  /**
   * Does work on a thread of its own, and waits for it. So Spark's job properties of the calling
   * thread stay as they are. An interrupt would close the files that the work writes, so it is only
   * passed on as {@link Interruption#isPending}, and is set again when the work has wound up.
   */
  public <T> T serve(Supplier<T> work) {
    Caller served = new Caller(lentMaster, folder, new AtomicBoolean());
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              CURRENT.set(served);
              return work.get();
            });
    Daemons.named("work").newThread(task).start();
    boolean wasInterrupted = false;
    try {
      while (true) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          wasInterrupted = true;
          served.hasInterrupted.set(true);
        } catch (TimeoutException stillAtWork) {
          served.hasInterrupted.compareAndSet(false, hasInterrupted.get());
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    } finally {
      // A pooled thread that the work gave rise to may serve others later.
      served.hasInterrupted.set(false);
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
