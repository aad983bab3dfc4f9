package org.stridesim.wse.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.wse.log.timed.Request;
import org.stridesim.wse.log.timed.Servers;
import org.stridesim.wse.log.timed.TimedLog;

/** Which host each of a log's servers ran on, and the time that all their logs cover. */
final class Machines {
  /** A log that starts or ends within so many of its own gaps of the others does so by chance. */
  private static final int GAPS = 100;

  final int count;
  final long from;
  final long to;
  private final int[] hostOfServer;
  private final String[] names;

  Machines(TimedLog log, int count, Remarks remarks) {
    List<Servers.Server> servers = log.servers();
    if (servers.size() < count) {
      throw new BadInputException(
          log.name()
              + ": the lines are those of "
              + Words.count(servers.size(), "server")
              + ", but --hosts is "
              + count
              + ". A request's wait depends on all that its host does, so give every host's log,"
              + " each in files of its own; or leave out of --hosts and --cpu those that served no"
              + " search");
    }
    this.count = count;
    List<String> hosts = servers.stream().map(Servers.Server::host).distinct().toList();
    boolean byName = servers.size() > count && hosts.size() == count && !hosts.contains("");
    hostOfServer =
        IntStream.range(0, servers.size())
            .map(
                i ->
                    byName
                        ? hosts.indexOf(servers.get(i).host())
                        : (int) ((long) i * count / servers.size()))
            .toArray();
    if (servers.size() > count && count > 1 && !byName) {
      remarks.assume(
          "The logs are of "
              + servers.size()
              + " servers, and do not say which share a host. They are dealt to the "
              + count
              + " hosts in the order of their names.");
    }
    names = new String[count];
    long[] first = new long[count];
    long[] last = new long[count];
    long[] lines = new long[count];
    for (int i = 0; i < servers.size(); i++) {
      Servers.Server server = servers.get(i);
      int host = hostOfServer[i];
      names[host] = lines[host] == 0 ? server.name() : names[host];
      first[host] = lines[host] == 0 ? server.first() : Math.min(first[host], server.first());
      last[host] = Math.max(last[host], server.last());
      lines[host] += server.lines();
    }
    long[] chance =
        IntStream.range(0, count)
            .mapToLong(host -> 1000 + GAPS * (last[host] - first[host]) / lines[host])
            .toArray();
    int late =
        IntStream.range(0, count)
            .boxed()
            .max(Comparator.comparingLong(host -> first[host] - chance[host]))
            .orElseThrow();
    int early =
        IntStream.range(0, count)
            .boxed()
            .min(Comparator.comparingLong(host -> last[host] + chance[host]))
            .orElseThrow();
    long start = Arrays.stream(first).min().orElseThrow();
    long end = Arrays.stream(last).max().orElseThrow();
    from = first[late] - chance[late] > start ? first[late] : start;
    to = last[early] + chance[early] < end ? last[early] : end;
    if (to < from) {
      throw new BadInputException(
          names[late]
              + ": starts at "
              + Words.time(from)
              + ", after the log of "
              + names[early]
              + " has ended at "
              + Words.time(to)
              + ". Either the hosts' clocks or time zones disagree, or the files are of different"
              + " times; give logs of one time, on one clock");
    } else if (to - from < end - start) {
      remarks.warn(
          "the hosts' logs cover different times, so only "
              + Words.time(from)
              + " to "
              + Words.time(to)
              + " is used, which all of them have; --cpu must be that of this time");
    }
  }

  int hostOf(Request request) {
    return hostOfServer[request.origin.server()];
  }

  /** That of the host's first server, or of its first file. */
  String nameOf(int host) {
    return names[host];
  }
}
