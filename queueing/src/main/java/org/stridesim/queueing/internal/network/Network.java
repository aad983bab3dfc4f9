package org.stridesim.queueing.internal.network;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.stridesim.lp.scenario.Setting;

/** A queueing network. Its parts refer to classes and nodes by their places in these lists. */
public record Network(List<JobClass> classes, List<NetworkNode> nodes, List<Region> regions)
    implements Serializable {
  /** Stands for the absence of a limit on servers, places or memory. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** Reads the keys {@code classes}, {@code nodes} and {@code regions}. */
  public static Network read(Setting scenario) {
    return new NetworkReader(scenario).read();
  }

  /** How a node treats a class. */
  public Visit visit(int node, int jobClass) {
    return nodes.get(node).visits().get(jobClass);
  }

  /** The modes of all transitions. */
  public Stream<Mode> modes() {
    return nodes.stream().flatMap(node -> node.modes().stream());
  }

  /** Whether it is a Petri net, or holds one. */
  public boolean hasTransitions() {
    return modes().findAny().isPresent();
  }

  /** Whether it has a source. */
  public boolean hasSources() {
    return nodes.stream().anyMatch(node -> node.type() == NetworkNode.Type.SOURCE);
  }
}
