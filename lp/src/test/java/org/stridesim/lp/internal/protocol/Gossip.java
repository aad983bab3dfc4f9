package org.stridesim.lp.internal.protocol;

import java.io.Serializable;
import java.util.ArrayDeque;
import org.stridesim.lp.Context;
import org.stridesim.lp.Event;
import org.stridesim.lp.Group;
import org.stridesim.lp.Label;
import org.stridesim.lp.Level;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.LongField;
import org.stridesim.lp.Model;
import org.stridesim.lp.Tally;
import org.stridesim.lp.internal.run.Trials;
import org.stridesim.lp.internal.run.Trials.Signal;
import org.stridesim.lp.random.RandomStream;

/**
 * A random model that is hard on a protocol: times lie on a coarse grid, so many events coincide;
 * delays may be zero; and what an LP sends depends on all that it has seen, in order.
 */
final class Gossip implements LogicalProcess<Signal> {
  private static final long serialVersionUID = 1;
  private static final double TICK = 0.125;

  private record Rules(Group all, double lookahead, LongField rumour, Tally heard, Level load)
      implements Serializable {}

  private final Rules rules;
  private final ArrayDeque<Long> recent = new ArrayDeque<>();
  private final long[] memory = new long[2];

  private Gossip(Rules rules) {
    this.rules = rules;
  }

  static Model<Signal> model(int size, double lookahead, double end) {
    return Trials.model(
        blueprint -> {
          Rules rules =
              new Rules(
                  blueprint.group("gossip", size, 1),
                  lookahead,
                  blueprint.longField(),
                  blueprint.latency(Label.of("heard")),
                  blueprint.level(Label.of("load"), 1));
          blueprint.populate(rules.all(), key -> new Gossip(rules));
          blueprint.startWith(rules.all(), Signal.START);
          blueprint.lookahead(lookahead);
          blueprint.endAt(end);
        });
  }

  @Override
  public void handle(Event<Signal> event, Context<Signal> context) {
    memory[0] = 31 * memory[0] + event.get(rules.rumour()) + event.sender();
    recent.add(memory[0]);
    memory[1] ^= recent.size() > 3 ? recent.remove() : 0;
    RandomStream random = context.random(context.self(), memory[0] + context.random().below(9));
    context.observe(rules.heard(), event.time(), random.uniform());
    context.hold(rules.load(), event.time(), event.time() + random.uniform(), 2);
    for (int i = event.kind() == Signal.START ? 3 : 1; i > 0; i--) {
      int target = rules.all().address(random.below(rules.all().partitions()), 0);
      double least = target == context.self() ? 0 : rules.lookahead();
      context
          .send(target, Signal.PING, event.time() + least + TICK * random.below(4))
          .with(rules.rumour(), memory[0] + memory[1]);
    }
  }
}
