package org.stridesim.wse.hosts;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Context;
import org.stridesim.lp.Event;
import org.stridesim.lp.Message;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.wse.Balancer;
import org.stridesim.wse.internal.SearchPurpose;

/** Leads the queries that arrive at one host through their search and their fetch. */
final class Coordinator implements Serializable {
  private static final long serialVersionUID = 1;

  /** Its own work comes in equal parts: before, between and after the phases. */
  private static final int STEPS = 3;

  /** What came of a step. */
  enum Step {
    ASKED,
    ASKED_NOBODY,
    ENDED
  }

  private final Fleet fleet;
  private final Wire wire;
  private final HostMeasures measures;
  private final int host;
  private final Long2ObjectLinkedOpenHashMap<Inquiry> open = new Long2ObjectLinkedOpenHashMap<>();

  /** For each collection, once it has been asked. */
  private final @Nullable Balancer[] balancers;

  Coordinator(Fleet fleet, Wire wire, HostMeasures measures, int host) {
    this.fleet = fleet;
    this.wire = wire;
    this.measures = measures;
    this.host = host;
    balancers = new Balancer[fleet.collections().size()];
  }

  void open(long query, long key, int collection, double arrival, Context<HostEvent> context) {
    RandomStream random = context.random(SearchPurpose.COSTS, query);
    open.put(
        query,
        new Inquiry(query, key, collection, arrival, fleet.collections().get(collection), random));
  }

  /** The work that comes before a query's next step. */
  double nextWork(long query) {
    return open.get(query).coordination / STEPS;
  }

  Step proceed(long query, double now, Context<HostEvent> context) {
    Inquiry inquiry = open.get(query);
    if (++inquiry.steps == STEPS) {
      measures.record(context, open.remove(query), host, now);
      return Step.ENDED;
    } else if (inquiry.steps == 1) {
      search(inquiry, now, context);
    } else {
      fetch(inquiry, now, context);
    }
    return inquiry.awaited > 0 ? Step.ASKED : Step.ASKED_NOBODY;
  }

  private void search(Inquiry inquiry, double now, Context<HostEvent> context) {
    Corpus corpus = fleet.collections().get(inquiry.collection);
    Balancer balancer = balancerOf(inquiry.collection);
    RandomStream random = context.random(SearchPurpose.SELECT, inquiry.number);
    Arrays.setAll(inquiry.replicas, shard -> balancer.pick(shard, Balancer.NONE, now, random));
    for (int shard = 0; shard < inquiry.replicas.length; shard++) {
      if (inquiry.replicas[shard] != Balancer.NONE) {
        double portion = inquiry.portions[shard];
        ask(HostEvent.SEARCH, inquiry, shard, now, context)
            .with(wire.work(), corpus.request() + portion * inquiry.search)
            .with(wire.cachedWork(), corpus.request() + portion * inquiry.cached);
        inquiry.searched++;
      }
    }
  }

  private void fetch(Inquiry inquiry, double now, Context<HostEvent> context) {
    for (int shard = 0; shard < inquiry.replicas.length; shard++) {
      if (inquiry.replicas[shard] != Balancer.NONE && inquiry.fetches[shard] != Inquiry.NO_FETCH) {
        ask(HostEvent.FETCH, inquiry, shard, now, context)
            .with(wire.work(), inquiry.fetches[shard]);
      }
    }
  }

  private Message ask(
      HostEvent kind, Inquiry inquiry, int shard, double now, Context<HostEvent> context) {
    int holder =
        fleet
            .collections()
            .get(inquiry.collection)
            .layout()
            .hostsOf(shard)[inquiry.replicas[shard]];
    inquiry.awaited++;
    return context
        .send(fleet.address(holder), kind, fleet.arrival(host, holder, now))
        .with(wire.query(), inquiry.number)
        .with(wire.key(), inquiry.key)
        .with(wire.part(), new Wire.Part(inquiry.collection, shard, host).packed());
  }

  /** Takes a reply, and returns whether it ends its phase. */
  boolean isLastReply(Event<HostEvent> reply) {
    Inquiry inquiry = open.get(reply.get(wire.query()));
    if (inquiry.steps == 1) {
      int shard = Wire.Part.of(reply.get(wire.part())).shard();
      balancerOf(inquiry.collection).release(shard, inquiry.replicas[shard]);
      inquiry.hits += (int) reply.get(wire.cachedWork());
    }
    return --inquiry.awaited == 0;
  }

  private Balancer balancerOf(int collection) {
    Balancer balancer = balancers[collection];
    if (balancer == null) {
      Layout layout = fleet.collections().get(collection).layout();
      balancer =
          new Balancer(
              fleet.select(),
              layout.replicas(),
              fleet.outages().get(collection),
              host,
              0,
              layout.shards());
      balancers[collection] = balancer;
    }
    return balancer;
  }
}
