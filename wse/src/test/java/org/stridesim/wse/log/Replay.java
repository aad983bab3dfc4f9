package org.stridesim.wse.log;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.Setting;

/** What a run would be given of a log, and told about it. */
record Replay(List<Double> times, List<Long> keys, List<String> notes, List<String> warnings) {
  /** Replays the contents as the files {@code 0.log}, {@code 1.log} and so on. */
  static Replay of(Path folder, String keys, long seed, String... contents) throws IOException {
    List<String> names = new ArrayList<>();
    for (String content : contents) {
      names.add(names.size() + ".log");
      Files.writeString(folder.resolve(names.get(names.size() - 1)), content);
    }
    Setting workload =
        Scenario.parse("log: " + names + "\n" + keys, folder.resolve("s.yaml")).root();
    Replay replay =
        new Replay(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    try (Scratch scratch = new Scratch()) {
      QueryLog log = LogFiles.prepare(workload, scratch, replay.warnings::add);
      if (log.hasTimes()) {
        RandomStream random = new RandomStream(seed);
        log = log.spread(workload, random, scratch, replay.notes::add, replay.warnings::add);
      }
      for (QueryLog.Cursor cursor = log.cursor(); cursor.next(); ) {
        replay.times.add(cursor.time());
        replay.keys.add(cursor.key());
      }
    }
    return replay;
  }

  static Replay of(Path folder, String... contents) throws IOException {
    return of(folder, "", 1, contents);
  }

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(i -> line.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  /** How often a cache without a limit hits. */
  long hits() {
    return keys.size() - keys.stream().distinct().count();
  }

  double span() {
    return times.get(times.size() - 1);
  }

  /** The mean response of one server with a constant service, by Lindley's recursion. */
  double response(double service) {
    double free = 0;
    double sum = 0;
    for (double time : times) {
      free = Math.max(free, time) + service;
      sum += free - time;
    }
    return sum / times.size();
  }
}
