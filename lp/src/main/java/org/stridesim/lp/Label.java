package org.stridesim.lp;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a metric is called in the results.
 *
 * @param name in snake case; one that contains {@code _time} is shown as a duration
 * @param scope {@code system}, a service or a station
 * @param jobClass the class of job that it covers; null for all
 */
public record Label(String name, String scope, @Nullable String jobClass) implements Serializable {
  /** A metric of the whole system and all classes. */
  public static Label of(String name) {
    return new Label(name, "system", null);
  }

  /** The same, at a service or a station. */
  public Label at(String place) {
    return new Label(name, place, jobClass);
  }

  /** The same, for one class. */
  public Label forClass(@Nullable String only) {
    return new Label(name, scope, only);
  }
}
