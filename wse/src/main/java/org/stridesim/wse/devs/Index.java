package org.stridesim.wse.devs;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.stridesim.lp.devs.Bag;
import org.stridesim.lp.devs.Port;
import org.stridesim.lp.devs.Step;
import org.stridesim.lp.random.Distribution;
import org.stridesim.wse.internal.Purpose;

/** One replica of an index partition: ranks a query's documents and answers its front node. */
final class Index extends Node {
  private static final long serialVersionUID = 1;
  static final Port<Query> SEARCH = Port.input("search", Query.class);

  /**
   * What all index nodes share.
   *
   * @param results an output for each front node
   */
  record Plan(Tier tier, Distribution service, List<Port<Query>> results) implements Serializable {}

  private final Plan plan;
  private final int partition;

  Index(Plan plan, int partition) {
    super(plan.tier());
    this.plan = plan;
    this.partition = partition;
  }

  @Override
  public List<Port<?>> ports() {
    List<Port<?>> ports = new ArrayList<>(plan.results());
    ports.add(SEARCH);
    return ports;
  }

  @Override
  void receive(Bag inputs, Step step) {
    for (Query query : inputs.on(SEARCH)) {
      double work = plan.service().sample(step.random(Purpose.service(partition), query.number()));
      sendAt(serve(work, step), plan.results().get(query.front()), query);
    }
  }
}
