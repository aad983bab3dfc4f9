package org.stridesim.lp.devs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where each port of each atomic model leads; ports are numbered through the whole model. These are
 * flat arrays with equal routes shared, since objects for each model would cost cache misses for
 * every value sent.
 */
final class Routes implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] starts;
  private final int[] targets;
  private final Route[] routes;

  private Routes(Builder built) {
    starts = built.starts.toIntArray();
    targets = built.targets.toIntArray();
    routes = built.routes.toArray(new Route[0]);
  }

  /** The index of a port's first route. Its last is just before the next port's first. */
  int start(int port) {
    return starts[port];
  }

  /** The receiver's address. */
  int target(int index) {
    return targets[index];
  }

  Route route(int index) {
    return routes[index];
  }

  /** Takes routes port by port. */
  static final class Builder {
    private final IntArrayList starts = IntArrayList.of(0);
    private final IntArrayList targets = new IntArrayList();
    private final List<Route> routes = new ArrayList<>();
    private final Map<Route, Route> distinct = new HashMap<>();

    /** The number of the port whose routes are being added. */
    int port() {
      return starts.size() - 1;
    }

    void add(int target, Route route) {
      targets.add(target);
      routes.add(distinct.computeIfAbsent(route, first -> first));
    }

    void endPort() {
      starts.add(targets.size());
    }

    /** In seconds; infinite if there is no route. */
    double leastDelay() {
      return distinct.keySet().stream()
          .mapToDouble(Route::delay)
          .min()
          .orElse(Double.POSITIVE_INFINITY);
    }

    /** In words. */
    int widestValue() {
      return distinct.keySet().stream().mapToInt(one -> one.codec().usualWords()).max().orElse(1);
    }

    Routes build() {
      return new Routes(this);
    }
  }
}
