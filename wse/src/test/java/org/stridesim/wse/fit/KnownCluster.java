package org.stridesim.wse.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A cluster whose demands are known, simulated plainly and apart from the model. Times are in
 * milliseconds.
 */
final class KnownCluster {
  /** One request, as a server would log it. The shard is -1 for the query as a whole. */
  record Entry(
      int host,
      String collection,
      int shard,
      boolean isFetch,
      int query,
      int text,
      double start,
      double end) {}

  private record Due(double time, long order, Runnable action) {}

  private static final class Job {
    double left;
    final Runnable then;

    Job(double left, Runnable then) {
      this.left = left;
      this.then = then;
    }
  }

  double latency = 0.1;
  double slownessOfFirst = 1;

  int hosts = 3;
  int cores = 4;
  int shards = 3;
  int replicas = 2;
  int cache = 200;
  double search = 20;
  double fetch = 1;
  double coordinate = 2;
  double untimed;
  double load = 0.7;
  List<String> collections = List.of("shop");

  final List<Entry> entries = new ArrayList<>();
  final DoubleSummaryStatistics searches = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics fetches = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics coordinations = new DoubleSummaryStatistics();
  final List<Integer> coordinators = new ArrayList<>();
  int hits;
  double cpu;

  private final Random random;
  private final PriorityQueue<Due> agenda =
      new PriorityQueue<>(Comparator.comparingDouble(Due::time).thenComparingLong(Due::order));
  private final List<List<Job>> jobs = new ArrayList<>();
  private final Map<String, Set<Integer>> caches = new HashMap<>();
  private double now;
  private long order;
  private double work;

  KnownCluster(long seed) {
    random = new Random(seed);
  }

  KnownCluster run(int queries) {
    IntStream.range(0, hosts).forEach(host -> jobs.add(new ArrayList<>()));
    double each =
        coordinate + untimed + shards * (search * (cache > 0 ? 0.62 : 1) + fetch + 2 * untimed);
    double time = 0;
    for (int query = 0; query < queries; query++) {
      int number = query;
      time += exponential(each / (load * hosts * cores));
      at(time, () -> arrive(number));
    }
    while (step()) {}
    cpu = work / (time * hosts * cores);
    entries.sort(Comparator.comparingDouble(Entry::end));
    return this;
  }

  private boolean step() {
    double next = agenda.isEmpty() ? Double.POSITIVE_INFINITY : agenda.element().time;
    for (List<Job> own : jobs) {
      for (Job job : own) {
        next = Math.min(next, now + job.left / pace(own));
      }
    }
    if (Double.isInfinite(next)) {
      return false;
    }
    for (List<Job> own : jobs) {
      double served = (next - now) * pace(own);
      for (Iterator<Job> all = own.iterator(); all.hasNext(); ) {
        Job job = all.next();
        job.left -= served;
        if (job.left < 1e-7) {
          all.remove();
          at(next, job.then);
        }
      }
    }
    now = next;
    while (!agenda.isEmpty() && agenda.element().time <= now) {
      agenda.remove().action.run();
    }
    return true;
  }

  private double pace(List<Job> own) {
    return Math.min(1, (double) cores / own.size());
  }

  private void at(double time, Runnable action) {
    agenda.add(new Due(time, order++, action));
  }

  private void serve(int host, double demand, Runnable then) {
    double time = host == 0 ? slownessOfFirst * demand : demand;
    work += time;
    jobs.get(host).add(new Job(time, then));
  }

  private double exponential(double mean) {
    return -mean * Math.log(1 - random.nextDouble());
  }

  private void arrive(int query) {
    int host = random.nextInt(hosts);
    coordinators.add(host);
    int text = (int) Math.pow(20_000, random.nextDouble());
    int collection = random.nextInt(collections.size());
    Entry own = new Entry(host, collections.get(collection), -1, false, query, text, now, 0);
    int[] holders =
        IntStream.range(0, shards)
            .map(shard -> (collection + shard * replicas + random.nextInt(replicas)) % hosts)
            .toArray();
    double difficulty = search * Math.exp(0.8 * random.nextGaussian() - 0.32);
    double demand = exponential(coordinate);
    coordinations.accept(demand);
    Runnable end = () -> serve(host, demand / 4, () -> log(own, own.start));
    Runnable fetching = () -> serve(host, demand / 4, () -> ask(own, holders, true, 0, end));
    serve(host, demand / 2, () -> ask(own, holders, false, difficulty, fetching));
  }

  private void ask(Entry own, int[] holders, boolean isFetch, double difficulty, Runnable then) {
    int[] awaited = {shards};
    for (int shard = 0; shard < shards; shard++) {
      Entry part =
          new Entry(holders[shard], own.collection, shard, isFetch, own.query, own.text, 0, 0);
      double way = part.host == own.host ? 0 : latency;
      Runnable reply =
          () -> {
            if (--awaited[0] == 0) {
              then.run();
            }
          };
      at(
          now + way,
          () -> {
            double start = now;
            serve(
                part.host,
                demandOf(part, difficulty),
                () -> {
                  log(part, start);
                  at(now + way, reply);
                });
          });
    }
  }

  private double demandOf(Entry part, double difficulty) {
    double demand;
    if (part.isFetch) {
      demand = exponential(fetch);
      fetches.accept(demand);
      return demand;
    }
    Set<Integer> cached =
        caches.computeIfAbsent(
            part.collection + part.shard + "@" + part.host, unseen -> new LinkedHashSet<>());
    boolean isHit = cached.remove(part.text);
    cached.add(part.text);
    if (cached.size() > cache) {
      cached.remove(cached.iterator().next());
    }
    hits += isHit ? 1 : 0;
    demand = isHit ? exponential(0.5) : difficulty * (0.7 + 0.6 * random.nextDouble());
    searches.accept(demand);
    return demand;
  }

  private void log(Entry what, double start) {
    entries.add(
        new Entry(
            what.host,
            what.collection,
            what.shard,
            what.isFetch,
            what.query,
            what.text,
            start,
            now));
    if (untimed > 0) {
      serve(what.host, untimed, () -> {});
    }
  }
}
