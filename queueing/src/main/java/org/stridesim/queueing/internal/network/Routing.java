package org.stridesim.queueing.internal.network;

import java.io.Serializable;

/**
 * Where jobs go next.
 *
 * @param targets nodes, with their probabilities or turns in a round; with none, jobs are dropped
 * @param choices how many targets, drawn at random, a strategy that reads their state compares
 */
public record Routing(Strategy strategy, Choice targets, int choices) implements Serializable {
  /** How a target is picked. */
  public enum Strategy {
    RANDOM,
    ROUND_ROBIN,
    SHORTEST_QUEUE,
    SHORTEST_RESPONSE_TIME,
    LEAST_UTILIZATION,
    FASTEST_SERVICE
  }

  /** Whether each job goes its way by chance alone, with the targets' probabilities. */
  public boolean isRandom() {
    return strategy == Strategy.RANDOM || targets.size() < 2;
  }

  /** Whether it looks at the targets' state. */
  public boolean readsState() {
    return !isRandom() && strategy != Strategy.ROUND_ROBIN;
  }
}
