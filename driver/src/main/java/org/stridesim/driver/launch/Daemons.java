package org.stridesim.driver.launch;

import java.util.concurrent.ThreadFactory;

/** Threads that do not keep the JVM from ending. */
public final class Daemons {
  private Daemons() {}

  /** Makes them, with a name that says what they are for. */
  public static ThreadFactory named(String job) {
    return work -> {
      Thread thread = new Thread(work, "stride-" + job);
      thread.setDaemon(true);
      return thread;
    };
  }
}
