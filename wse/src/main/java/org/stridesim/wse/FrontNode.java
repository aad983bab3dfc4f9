package org.stridesim.wse;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Context;
import org.stridesim.lp.Event;
import org.stridesim.lp.Group;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.Station;
import org.stridesim.lp.random.Distribution;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.wse.internal.SearchPurpose;

/** A front node: asks the cache, scatters a miss over the index, and merges the answers. */
final class FrontNode implements LogicalProcess<SearchEvent> {
  private static final long serialVersionUID = 1;

  private final Cluster cluster;
  private final Cluster.Fields fields;
  private final int number;
  private final Station cpu;
  private final OpenQueries queries;
  private final @Nullable Broker broker;
  private int cacheTurn;
  private int indexTurn;

  FrontNode(Cluster cluster, int number) {
    this.cluster = cluster;
    this.fields = cluster.fields();
    this.number = number;
    this.cpu = new Station(cluster.front().cores());
    this.queries = new OpenQueries(cluster.front().nodes().replicas());
    Policies policies = cluster.policies();
    this.broker = policies == null ? null : new Broker(cluster, policies, number);
    this.cacheTurn = number % cluster.cache().nodes().replicas();
    this.indexTurn = number % cluster.index().nodes().replicas();
  }

  @Override
  public void handle(Event<SearchEvent> event, Context<SearchEvent> context) {
    long id = event.get(fields.query());
    SearchEvent step = event.kind();
    if (step == SearchEvent.PARTIAL_RESULT) {
      gather(queries.find(id), event.count(), event.time(), context);
    } else if (step == SearchEvent.ARRIVAL) {
      askCache(queries.open(id), event, context);
    } else if (step == SearchEvent.HIT
        || step == SearchEvent.MISS
        || step == SearchEvent.BOOKED_MISS) {
      hearFromCache(queries.find(id), event, context);
    } else {
      OpenQuery query = queries.findIfOpen(id);
      if (Objects.requireNonNull(broker).hear(query, event, context)) {
        mergeGathered(Objects.requireNonNull(query), event.time(), context);
      }
    }
  }

  /** Takes its turns as if it had had so many queries in all, and so many more had missed. */
  void skip(long queriesInAll, long misses) {
    cacheTurn = (int) ((number + queriesInAll) % cluster.cache().nodes().replicas());
    indexTurn = (int) ((indexTurn + misses) % cluster.index().nodes().replicas());
    if (broker != null) {
      broker.skipTurns(misses);
    }
  }

  private void askCache(OpenQuery query, Event<SearchEvent> arrival, Context<SearchEvent> context) {
    query.key = arrival.get(fields.key());
    query.arrival = arrival.time();
    double routed =
        work(cluster.front().route(), SearchPurpose.ROUTE_IN, query, arrival.time(), context);
    Group caches = cluster.cache().nodes();
    context
        .send(
            caches.address(cachePartition(query), cacheTurn),
            SearchEvent.LOOKUP,
            routed + latency())
        .with(fields.query(), query.number)
        .with(fields.key(), query.key);
    cacheTurn = (cacheTurn + 1) % caches.replicas();
  }

  private void hearFromCache(
      OpenQuery query, Event<SearchEvent> answer, Context<SearchEvent> context) {
    double routed =
        work(cluster.front().route(), SearchPurpose.ROUTE_BACK, query, answer.time(), context);
    if (answer.kind() == SearchEvent.HIT) {
      finish(query, routed, true, context);
      return;
    }
    query.missed = answer.time();
    query.bookedBy = answer.kind() == SearchEvent.BOOKED_MISS ? answer.sender() : -1;
    if (broker == null) {
      scatter(query, routed + latency(), context);
    } else if (broker.scatter(query, routed, context)) {
      mergeGathered(query, routed, context);
    }
  }

  private void scatter(OpenQuery query, double time, Context<SearchEvent> context) {
    Group index = cluster.index().nodes();
    BundleShape bundle = cluster.index().bundle();
    boolean atRandom = cluster.index().select() == Selection.RANDOM && bundle.isSingle();
    RandomStream random = context.random(SearchPurpose.SELECT, query.number);
    for (int partition = 0; partition < index.partitions(); partition += bundle.shards()) {
      int replica = atRandom ? random.below(index.replicas()) : indexTurn;
      context
          .sendMany(
              cluster.index().width(partition),
              index.address(partition, replica),
              SearchEvent.SEARCH,
              time)
          .with(fields.query(), query.number);
    }
    indexTurn = (indexTurn + 1) % index.replicas();
    query.awaitedResults = index.partitions();
    query.latestResult = time;
  }

  /** The join fires at the latest of its parts' times, in whatever order they come. */
  private void gather(OpenQuery query, int results, double time, Context<SearchEvent> context) {
    if (time > query.latestResult) {
      query.latestResult = time;
    }
    query.awaitedResults -= results;
    if (query.awaitedResults == 0) {
      double end =
          work(cluster.front().merge(), SearchPurpose.MERGE, query, query.latestResult, context);
      store(query, end + latency(), context);
      finish(query, end, false, context);
    }
  }

  /** A partial result is not cached. Out of order, the merge may end before the present event. */
  private void mergeGathered(OpenQuery query, double now, Context<SearchEvent> context) {
    Gathering gathering = Objects.requireNonNull(query.gathering);
    double end =
        work(cluster.front().merge(), SearchPurpose.MERGE, query, gathering.end(), context);
    double heard = Math.max(now, end) + latency();
    if (gathering.coverage() == 1) {
      store(query, heard, context);
    } else if (query.bookedBy >= 0) {
      CacheNode.tellReplicas(
          cluster, cachePartition(query), SearchEvent.RETRACT, query.key, heard, context);
    }
    finish(query, end, false, context);
  }

  private void store(OpenQuery query, double time, Context<SearchEvent> context) {
    if (query.bookedBy >= 0) {
      CacheNode.reportDelay(cluster, query.bookedBy, time - query.missed, time, context);
    } else {
      CacheNode.tellReplicas(
          cluster, cachePartition(query), SearchEvent.WRITE, query.key, time, context);
    }
  }

  private void finish(OpenQuery query, double end, boolean hit, Context<SearchEvent> context) {
    cluster.measures().record(context, query, number, end, hit);
    if (broker != null) {
      broker.record(query, context);
    }
    queries.close(query);
  }

  private double work(
      Distribution cost, int purpose, OpenQuery query, double ready, Context<SearchEvent> context) {
    return cpu.serve(context, ready, cost.sample(context.random(purpose, query.number)));
  }

  private int cachePartition(OpenQuery query) {
    return cluster.cache().partitionOf(query.key);
  }

  private double latency() {
    return cluster.latency();
  }
}
