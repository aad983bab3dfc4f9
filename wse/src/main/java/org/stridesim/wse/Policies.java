package org.stridesim.wse;

import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Context;
import org.stridesim.lp.DoubleField;
import org.stridesim.lp.Label;
import org.stridesim.lp.LongField;
import org.stridesim.lp.Tally;
import org.stridesim.lp.random.Distribution;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.internal.SearchPurpose;

/**
 * What a cluster does beyond a plain scatter and gather. A scenario that asks for none of it has no
 * such object, and runs on the shorter path of {@link FrontNode} and {@link IndexNode}.
 *
 * @param hedge seconds from the scatter to a second request; infinite for none
 * @param deadline seconds from the scatter until the front stops waiting; infinite for none
 * @param capacity the most requests that a node holds, waiting or in service
 * @param queryService the part of a request's cost that depends on the query's text alone
 * @param scattered the field that tells an index node when the front scattered the query
 * @param proxy null if the front chooses replicas itself
 */
record Policies(
    double hedge,
    double deadline,
    int capacity,
    Distribution queryService,
    Incidents incidents,
    DoubleField scattered,
    Effects effects,
    @Nullable Proxy proxy)
    implements Serializable {
  static final int UNBOUNDED = Integer.MAX_VALUE;

  /**
   * What a {@link PolicyBundle} is told, so that it can choose a replica as the front would.
   *
   * @param decided the time of the front's event
   * @param asked the number of the node that has the query already
   */
  record Proxy(DoubleField decided, LongField asked) implements Serializable {}

  /** The metrics that show what the policies cost; see docs/reference/search-policies.md. */
  record Effects(Tally coverage, Tally partial, Tally hedged, Tally rejected)
      implements Serializable {
    static Effects declare(Blueprint<SearchEvent> blueprint) {
      return new Effects(
          blueprint.mean(Label.of("coverage")),
          blueprint.mean(Label.of("partial_rate")),
          blueprint.mean(Label.of("hedge_rate")),
          blueprint.mean(Label.of("rejection_rate")));
    }
  }

  /** Whether the keys of an index ask for more than a plain scatter and gather. */
  static boolean areAsked(Setting keys, Selection select) {
    return Stream.of("hedge", "deadline", "queue", "query_service")
            .anyMatch(key -> keys.get(key).isPresent())
        || !Incidents.read(keys).isEmpty()
        || select.countsOutstanding();
  }

  static @Nullable Policies read(
      Setting keys, Cluster.Index index, double latency, Blueprint<SearchEvent> blueprint) {
    Setting hedge = keys.get("hedge");
    Setting deadline = keys.get("deadline");
    Setting queue = keys.get("queue");
    Setting queryService = keys.get("query_service");
    if (!areAsked(keys, index.select())) {
      return null;
    }
    Incidents incidents = Incidents.read(keys);
    if (deadline.isPresent() && deadline.duration() <= 2 * latency) {
      throw deadline.error("no answer can come so soon; make it more than twice 'network.latency'");
    }
    Policies policies =
        new Policies(
            durationOrNever(hedge),
            durationOrNever(deadline),
            queue.isPresent()
                ? index.cores().servers() + (int) queue.wholeNumber(0, 1_000_000)
                : UNBOUNDED,
            queryService.isPresent() ? Distribution.of(queryService) : Distribution.constant(0),
            incidents,
            blueprint.doubleField(),
            Effects.declare(blueprint),
            index.bundle().isSingle()
                ? null
                : new Proxy(blueprint.doubleField(), blueprint.longField()));
    if (!hedge.isPresent()) {
      blueprint.expectNone(policies.effects.hedged());
    }
    if (!queue.isPresent()) {
      blueprint.expectNone(policies.effects.rejected());
    }
    if (!deadline.isPresent() && !queue.isPresent() && incidents.isEmpty()) {
      blueprint.expectNone(policies.effects.partial());
    }
    if (hedge.isPresent() && index.nodes().replicas() == 1) {
      blueprint.warn("'index.hedge' has no effect, as there is no second replica to ask");
    } else if (hedge.isPresent() && policies.hedge >= policies.deadline) {
      blueprint.warn("'index.hedge' is not before 'index.deadline', so no slow request is hedged");
    }
    return policies;
  }

  static double durationOrNever(Setting setting) {
    return setting.isPresent() ? setting.duration() : Double.POSITIVE_INFINITY;
  }

  boolean hedges() {
    return Double.isFinite(hedge);
  }

  /** Whether second requests are due before any answer can be back, so that all are sent. */
  boolean alwaysHedges(double latency) {
    return alwaysHedges(hedge, latency);
  }

  static boolean alwaysHedges(double hedge, double latency) {
    return hedge < 2 * latency;
  }

  /** Whether the time for a second request comes before a first one's answer and the deadline. */
  boolean isOverdue(double scatteredAt, double answered) {
    return scatteredAt + hedge < answered && scatteredAt + hedge < scatteredAt + deadline;
  }

  /** The part of a request's cost that a query's text decides. */
  double sharedWork(long text, Context<SearchEvent> context) {
    return queryService.sample(context.random(SearchPurpose.QUERY_SERVICE, text));
  }
}
