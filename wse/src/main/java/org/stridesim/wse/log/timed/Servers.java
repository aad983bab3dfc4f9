package org.stridesim.wse.log.timed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.wse.log.time.Times;

/** Finds which server wrote each line. Solr's usual layout does not say. */
public final class Servers {
  /** Rotation and logging in the background let files overlap by so many milliseconds. */
  private static final long LEEWAY = 2000;

  /**
   * One server's log.
   *
   * @param name for messages: its own, or its first file's
   * @param host its machine's name; empty if the lines do not show it
   */
  public record Server(String name, String host, long first, long last, long lines) {}

  private Servers() {}

  /** Gives each origin its server's number, and refuses files that overlap. */
  static List<Server> of(List<Origin> origins) {
    Map<Path, Path> joined = joinFiles(origins);
    Map<String, String> hostOfCore = new HashMap<>();
    origins.stream()
        .filter(one -> isCloud(one) && !one.host.isEmpty())
        .forEach(one -> hostOfCore.putIfAbsent(one.writer.core(), one.host));
    Map<String, Set<String>> hostsOfPool =
        origins.stream()
            .filter(one -> !one.host.isEmpty() && !one.pool.isEmpty())
            .collect(
                Collectors.groupingBy(
                    one -> one.pool, Collectors.mapping(one -> one.host, Collectors.toSet())));
    for (Origin origin : origins) {
      Set<String> hosts = hostsOfPool.getOrDefault(origin.pool, Set.of());
      if (isCloud(origin) && hosts.size() == 1) {
        hostOfCore.putIfAbsent(origin.writer.core(), hosts.iterator().next());
      }
    }
    // A file that holds several servers' lines can be taken apart only if each core shows its host.
    boolean showsHosts =
        origins.stream().allMatch(one -> hostOfCore.containsKey(one.writer.core()));
    Map<String, List<Origin>> byName = new TreeMap<>();
    for (Origin origin : origins) {
      String host = showsHosts ? " (" + hostOfCore.get(origin.writer.core()) + ")" : "";
      String name =
          origin.writer.node().isEmpty() ? root(joined, origin.file) + host : origin.writer.node();
      byName.computeIfAbsent(name, unseen -> new ArrayList<>()).add(origin);
    }
    List<Server> servers = new ArrayList<>();
    byName.forEach(
        (name, own) -> {
          own.forEach(origin -> origin.server = servers.size());
          requireNoOverlap(own);
          String node = own.get(0).writer.node();
          servers.add(
              new Server(
                  name,
                  node.contains(":")
                      ? node.substring(0, node.lastIndexOf(':'))
                      : own.stream()
                          .map(one -> one.host)
                          .filter(host -> !host.isEmpty())
                          .findFirst()
                          .orElse(""),
                  own.stream().mapToLong(one -> one.first).min().orElseThrow(),
                  own.stream().mapToLong(one -> one.last).max().orElseThrow(),
                  own.stream().mapToLong(one -> one.lines).sum()));
        });
    return servers;
  }

  private static boolean isCloud(Origin origin) {
    return !origin.writer.isSlowLog() && !origin.writer.shard().isEmpty();
  }

  /**
   * Files are one server's if they share a core of a cloud, whose names are unique. Other files are
   * if one follows the other in time.
   */
  private static Map<Path, Path> joinFiles(List<Origin> origins) {
    Map<Path, Path> joined = new HashMap<>();
    Map<String, Path> fileOfCore = new HashMap<>();
    Map<Path, long[]> plain = new LinkedHashMap<>();
    for (Origin origin : origins) {
      if (isCloud(origin)) {
        Path other =
            root(joined, fileOfCore.computeIfAbsent(origin.writer.core(), unseen -> origin.file));
        joined.put(root(joined, origin.file), other);
      }
      plain.merge(
          origin.file,
          new long[] {origin.first, origin.last},
          (one, other) -> new long[] {Math.min(one[0], other[0]), Math.max(one[1], other[1])});
    }
    origins.stream().filter(Servers::isCloud).forEach(origin -> plain.remove(origin.file));
    Map<Path, Long> ends = new LinkedHashMap<>();
    plain.entrySet().stream()
        .sorted(Comparator.comparingLong(entry -> entry.getValue()[0]))
        .forEachOrdered(
            file -> {
              ends.entrySet().stream()
                  .filter(
                      end ->
                          end.getValue() <= file.getValue()[0] + LEEWAY
                              && end.getValue() < file.getValue()[1])
                  .map(Map.Entry::getKey)
                  .max(Comparator.comparingInt(earlier -> likeness(earlier, file.getKey())))
                  .ifPresent(
                      earlier -> {
                        joined.put(file.getKey(), root(joined, earlier));
                        ends.remove(earlier);
                      });
              ends.put(file.getKey(), file.getValue()[1]);
            });
    return joined;
  }

  private static int likeness(Path one, Path other) {
    return Arrays.mismatch(one.toString().toCharArray(), other.toString().toCharArray());
  }

  private static Path root(Map<Path, Path> joined, Path file) {
    Path next = joined.getOrDefault(file, file);
    return next.equals(file) ? file : root(joined, next);
  }

  private static void requireNoOverlap(List<Origin> own) {
    Map<String, Origin> latest = new HashMap<>();
    for (Origin origin : own.stream().sorted(Comparator.comparingLong(one -> one.first)).toList()) {
      Origin earlier = latest.get(origin.writer.core());
      if (earlier != null
          && earlier.writer.isSlowLog()
          && earlier.writer.isJson() != origin.writer.isJson()) {
        throw new BadInputException(
            origin.place()
                + ": this node's slow log is also in "
                + earlier.file
                + ", in another layout, and its requests would count twice; name only the .json"
                + " files, or only the .log files");
      } else if (earlier != null && Math.min(earlier.last, origin.last) - origin.first > LEEWAY) {
        throw new BadInputException(
            origin.place()
                + ": the lines of '"
                + origin.writer.core()
                + "' from here on overlap those from "
                + earlier.place()
                + " by "
                + Times.spell(Math.min(earlier.last, origin.last) - origin.first)
                + ", and would count twice; leave out the copy. If the clock was set back, use only"
                + " the lines before or after that");
      }
      latest.put(
          origin.writer.core(), earlier == null || origin.last > earlier.last ? origin : earlier);
    }
  }
}
