package org.stridesim.wse.hosts;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.IntFunction;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.Outlet;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.wse.Entrance;

/**
 * Hands each query to any host that is up, as a load balancer does.
 *
 * @param salt makes that choice depend on the seed
 */
record Reception(Fleet fleet, Wire wire, long salt) implements Entrance<HostEvent> {
  /** A choice that is as good as random, and that anyone can repeat from a number. */
  static int choice(long number, int among) {
    return (int) Math.floorMod(HashCommon.murmurHash3(number), (long) among);
  }

  @Override
  public void admit(Outlet<HostEvent> outlet, double time, long query, long key) {
    int host = choice(salt + query, fleet.size());
    // Drawing again spreads a lost host's queries; going round then finds the last one that is up.
    for (int tried = 1;
        tried < 8 + fleet.size() && fleet.incidents().isDown(0, host, time);
        tried++) {
      host =
          tried < 8
              ? choice(salt + query + ((long) tried << 48), fleet.size())
              : (host + 1) % fleet.size();
    }
    outlet
        .send(fleet.address(host), HostEvent.ARRIVAL, time)
        .with(wire.query(), query)
        .with(wire.key(), key);
  }

  @Override
  public Memory memory(IntFunction<LogicalProcess<HostEvent>> processes) {
    IntFunction<Host> hosts = host -> (Host) processes.apply(fleet.address(host));
    Traffic traffic = hosts.apply(0).traffic();
    return new Memory() {
      @Override
      public void ask(long query, long key) {
        int collection = traffic.collectionOf(query, key);
        Layout layout = fleet.collections().get(collection).layout();
        for (int shard = 0; shard < layout.shards(); shard++) {
          hosts
              .apply(Replica.likelyHost(layout, shard, query))
              .replica(collection, shard)
              .remember(key);
        }
      }

      @Override
      public void finish(long unseen, long next, RandomStream random) {
        // Coordinators get their queries at random, so their turns have no pattern to restore.
      }
    };
  }

  @Override
  public double held(LogicalProcess<HostEvent> process) {
    return ((Host) process).held();
  }
}
