package org.stridesim.driver.launch;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.util.ShutdownHookManager;
import org.stridesim.lp.SimulationException;

/**
 * Ctrl-C or SIGTERM. The JVM's end is put off until a run that takes checkpoints has taken a last
 * one, and unfinished results that cannot be resumed are deleted. In a JVM that has not called
 * {@link #watch}, only a {@link Caller} interrupts.
 */
public final class Interruption {
  private static final long PATIENCE_SECONDS = 60;

  /** Hadoop runs its hooks from the highest down. Spark's has 40, and the file systems' 10. */
  private static final int BEFORE_SPARK = 100;

  private static final CountDownLatch COMMAND_ENDED = new CountDownLatch(1);
  private static final AtomicBoolean AHEAD_OF_HADOOP = new AtomicBoolean();
  private static final List<Runnable> CLEAN_UPS = new CopyOnWriteArrayList<>();

  private static volatile boolean watching;
  private static volatile boolean awaited;
  private static volatile boolean pending;

  private Interruption() {}

  /** Starts watching, in a JVM that runs one command. */
  public static void watch() {
    watching = true;
    Runtime.getRuntime().addShutdownHook(new Thread(Interruption::windUp, "stride-interruption"));
  }

  /** Has something cleaned up, should the JVM end before the command does. */
  public static void guard(Runnable cleanUp) {
    if (watching) {
      CLEAN_UPS.add(cleanUp);
    }
  }

  /**
   * Says that a run is under way that will notice an interruption, and is worth waiting for.
   *
   * @param usesHadoop whether it needs Spark or a Hadoop file system, which must then wait too
   */
  public static void expectCheckpoint(boolean usesHadoop) {
    awaited = true;
    if (watching && usesHadoop && !pending && !AHEAD_OF_HADOOP.getAndSet(true)) {
      ShutdownHookManager.get()
          .addShutdownHook(Interruption::windUp, BEFORE_SPARK, PATIENCE_SECONDS, TimeUnit.SECONDS);
    }
  }

  /** Says that the command has printed its last word. */
  public static void commandEnded() {
    COMMAND_ENDED.countDown();
  }

  /** Whether the JVM has been told to end, or this thread's {@link Caller} wants it to stop. */
  public static boolean isPending() {
    return pending || Caller.current().hasInterrupted().get();
  }

  /** Ends work that has nothing to save, if it has been interrupted. */
  public static void check() {
    if (isPending()) {
      throw new SimulationException("interrupted");
    }
  }

  private static void windUp() {
    pending = true;
    try {
      if (!COMMAND_ENDED.await(awaited ? PATIENCE_SECONDS : 0, TimeUnit.SECONDS)) {
        CLEAN_UPS.forEach(Runnable::run);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
