package org.stridesim.lp.devs;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Where atomic models leave their histories when a run ends. */
final class Diaries {
  private static final Map<Integer, List<?>> ALL = new ConcurrentHashMap<>();

  private Diaries() {}

  static void handIn(int model, List<?> history) {
    ALL.put(model, history);
  }

  /** The histories of one run, by the models' numbers. */
  static synchronized Map<Integer, List<?>> of(Runnable run) {
    ALL.clear();
    run.run();
    return new TreeMap<>(ALL);
  }
}
