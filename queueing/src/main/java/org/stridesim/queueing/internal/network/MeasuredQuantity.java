package org.stridesim.queueing.internal.network;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.stridesim.lp.Label;

/** What can be measured. The names are JMT's. */
public enum MeasuredQuantity {
  SYSTEM_RESPONSE_TIME,
  SYSTEM_THROUGHPUT,
  SYSTEM_NUMBER_OF_CUSTOMERS,
  SYSTEM_DROP_RATE,
  SYSTEM_POWER,
  RESPONSE_TIME,
  QUEUE_TIME,
  RESIDENCE_TIME,
  NUMBER_OF_CUSTOMERS,
  UTILIZATION,
  THROUGHPUT,
  ARRIVAL_RATE,
  DROP_RATE,
  RESPONSE_TIME_PER_SINK,
  THROUGHPUT_PER_SINK,
  FORK_JOIN_RESPONSE_TIME,
  FORK_JOIN_NUMBER_OF_CUSTOMERS,
  FCR_TOTAL_WEIGHT,
  FCR_MEMORY_OCCUPATION,
  FCR_CAPACITY,
  FCR_MEMORY,
  FIRING_THROUGHPUT;

  /** Its name in results. */
  public String metric() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it belongs to the whole network, and not to a node or region. */
  public boolean isOfSystem() {
    return name().startsWith("SYSTEM_");
  }

  /** Its label in a scope, over all classes. */
  public Label at(String scope) {
    return new Label(metric(), scope, null);
  }

  /** What is reported of a node, asked for or not. */
  public static Set<MeasuredQuantity> standardFor(NetworkNode.Type type) {
    Set<MeasuredQuantity> standard =
        EnumSet.of(RESPONSE_TIME, RESIDENCE_TIME, NUMBER_OF_CUSTOMERS, THROUGHPUT);
    switch (type) {
      case SOURCE, ROUTER -> standard.retainAll(Set.of(THROUGHPUT));
      case SINK -> standard = EnumSet.of(RESPONSE_TIME_PER_SINK, THROUGHPUT_PER_SINK);
      case QUEUE -> standard.addAll(EnumSet.range(RESPONSE_TIME, DROP_RATE));
      case DELAY -> standard.addAll(EnumSet.range(RESPONSE_TIME, ARRIVAL_RATE));
      case FORK, SCALER ->
          standard.addAll(Set.of(FORK_JOIN_RESPONSE_TIME, FORK_JOIN_NUMBER_OF_CUSTOMERS));
      case JOIN -> standard.add(UTILIZATION);
      case PLACE -> standard.add(DROP_RATE);
      case TRANSITION -> standard = EnumSet.of(FIRING_THROUGHPUT);
      case SEMAPHORE -> {}
    }
    return standard;
  }

  /** What is reported of a region. */
  public static Set<MeasuredQuantity> standardForRegions() {
    return EnumSet.of(
        RESPONSE_TIME,
        QUEUE_TIME,
        RESIDENCE_TIME,
        NUMBER_OF_CUSTOMERS,
        THROUGHPUT,
        DROP_RATE,
        FCR_TOTAL_WEIGHT,
        FCR_MEMORY_OCCUPATION);
  }
}
