package org.stridesim.wse.hosts;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayDeque;
import org.stridesim.lp.Context;
import org.stridesim.lp.Event;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.wse.internal.SearchPurpose;

/**
 * A machine. It serves the replicas that it holds and coordinates queries, all on the same cores.
 */
final class Host implements LogicalProcess<HostEvent> {
  private static final long serialVersionUID = 1;

  private final Fleet fleet;
  private final Traffic traffic;
  private final Wire wire;
  private final int number;
  private final Processor processor;
  private final Coordinator coordinator;

  /** By {@link Wire.Part}, without its coordinator. */
  private final Long2ObjectLinkedOpenHashMap<Replica> replicas =
      new Long2ObjectLinkedOpenHashMap<>();

  /** Shard requests that wait for a thread. */
  private final ArrayDeque<Chore> waiting = new ArrayDeque<>();

  private long spell = -1;
  private double drift;
  private int busyThreads;
  private double alarm = Double.POSITIVE_INFINITY;

  Host(Fleet fleet, Traffic traffic, Wire wire, HostMeasures measures, int number) {
    this.fleet = fleet;
    this.traffic = traffic;
    this.wire = wire;
    this.number = number;
    processor = new Processor(fleet.cores());
    coordinator = new Coordinator(fleet, wire, measures, number);
  }

  @Override
  public void handle(Event<HostEvent> event, Context<HostEvent> context) {
    double now = processor.advance(event.time());
    long query = event.get(wire.query());
    switch (event.kind()) {
      case ARRIVAL -> {
        long key = event.get(wire.key());
        coordinator.open(query, key, traffic.collectionOf(query, key), event.time(), context);
        coordinate(query, now, context);
      }
      case SEARCH, FETCH -> {
        Chore request =
            new Chore(
                event.kind() == HostEvent.SEARCH ? Chore.Kind.SEARCH : Chore.Kind.FETCH, query);
        request.key = event.get(wire.key());
        request.part = event.get(wire.part());
        request.work = event.get(wire.work());
        request.cachedWork = event.get(wire.cachedWork());
        waiting.add(request);
        giveThreads(now, context);
      }
      case REPLY -> {
        if (coordinator.isLastReply(event)) {
          coordinate(query, now, context);
        }
      }
      case WAKE -> alarm = event.time() >= alarm ? Double.POSITIVE_INFINITY : alarm;
    }
    while (processor.nextFinish() <= now) {
      finish(processor.finish(), now, context);
    }
    if (processor.nextFinish() < alarm) {
      alarm = processor.nextFinish();
      context.send(context.self(), HostEvent.WAKE, alarm);
    }
  }

  private void coordinate(long query, double now, Context<HostEvent> context) {
    start(new Chore(Chore.Kind.COORDINATE, query), coordinator.nextWork(query), now, context);
  }

  private void giveThreads(double now, Context<HostEvent> context) {
    for (; busyThreads < fleet.threads() && !waiting.isEmpty(); busyThreads++) {
      Chore request = waiting.remove();
      if (request.kind == Chore.Kind.SEARCH && replicaFor(request).has(request.key)) {
        request.kind = Chore.Kind.HIT;
      }
      start(
          request,
          request.kind == Chore.Kind.HIT ? request.cachedWork : request.work,
          now,
          context);
    }
  }

  private void start(Chore chore, double work, double now, Context<HostEvent> context) {
    if (fleet.drift().spellAt(now) != spell) {
      spell = fleet.drift().spellAt(now);
      drift = fleet.drift().factor(number, spell, context);
    }
    processor.start(
        chore, work * drift * fleet.incidents().slowness(0, number, now) / fleet.speed(), context);
  }

  private void finish(Chore chore, double now, Context<HostEvent> context) {
    switch (chore.kind) {
      case COORDINATE -> {
        switch (coordinator.proceed(chore.query, now, context)) {
          case ASKED -> {}
          case ASKED_NOBODY -> coordinate(chore.query, now, context);
          case ENDED -> tidyUp(chore, now, context);
        }
      }
      case SEARCH, HIT, FETCH -> {
        if (chore.kind == Chore.Kind.SEARCH) {
          replicaFor(chore).remember(chore.key);
        }
        int asker = Wire.Part.of(chore.part).coordinator();
        context
            .send(fleet.address(asker), HostEvent.REPLY, fleet.arrival(number, asker, now))
            .with(wire.query(), chore.query)
            .with(wire.part(), chore.part)
            .with(wire.cachedWork(), chore.kind == Chore.Kind.HIT ? 1 : 0);
        tidyUp(chore, now, context);
        busyThreads--;
        giveThreads(now, context);
      }
      case UNTIMED -> {}
    }
  }

  private void tidyUp(Chore after, double now, Context<HostEvent> context) {
    if (fleet.untimed().mean() > 0) {
      int shard = after.kind == Chore.Kind.COORDINATE ? -1 : Wire.Part.of(after.part).shard();
      int purpose = SearchPurpose.untimed(shard, after.kind == Chore.Kind.FETCH);
      double work = fleet.untimed().sample(context.random(purpose, after.query));
      start(new Chore(Chore.Kind.UNTIMED, after.query), work, now, context);
    }
  }

  private Replica replicaFor(Chore request) {
    Wire.Part part = Wire.Part.of(request.part);
    return replica(part.collection(), part.shard());
  }

  Replica replica(int collection, int shard) {
    long name = new Wire.Part(collection, shard, 0).packed();
    Replica replica = replicas.get(name);
    if (replica == null) {
      replica = new Replica(fleet, traffic, collection, shard, number);
      replicas.put(name, replica);
    }
    return replica;
  }

  Traffic traffic() {
    return traffic;
  }

  double held() {
    return replicas.values().stream().mapToDouble(Replica::held).sum();
  }
}
