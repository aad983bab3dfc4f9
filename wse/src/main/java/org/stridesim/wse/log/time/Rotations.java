package org.stridesim.wse.log.time;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/** Tells from the local times at which a log's files start and end which one carries on which. */
final class Rotations {
  private static final int LEAST_ROWS = 10;
  private static final int GAPS_IN_A_SEAM = 20;

  /**
   * A file that is in order.
   *
   * @param repeats whether its own times go back into a repeated hour
   */
  record Span(Path file, long first, long last, long rows, boolean repeats) {
    /** How far from its last time the next file may start. */
    long slack() {
      long length = last - first + (repeats ? Times.HOUR : 0);
      return Math.max(1000, Math.min(20 * Times.MINUTE, GAPS_IN_A_SEAM * length / rows));
    }

    /** Whether it has the hour that a seam skips, or has but once the hour that a seam repeats. */
    boolean belies(Span end, Span next) {
      return !repeats && first < next.first - end.slack() && last > end.last + end.slack();
    }
  }

  private final List<Span> spans = new ArrayList<>();

  void add(Span span) {
    spans.add(span);
  }

  /**
   * Offers each file that none carries on with one that carries on none, if that starts an hour
   * before or after it ends.
   *
   * @param join says whether it takes them for one clock's
   */
  void joinAcrossAnHour(BiPredicate<Span, Span> join) {
    NavigableMap<Long, Integer> opened = looseEnds();
    Set<Span> joined = new HashSet<>();
    for (int i = 0; i < spans.size(); i++) {
      Span end = spans.get(i);
      if (end.rows() < LEAST_ROWS || joined.contains(end) || around(opened, end.last(), end) >= 0) {
        continue;
      }
      // Among several servers' files, one's own tend to have neighbouring names.
      for (int j = 1; j < spans.size(); j++) {
        Span next = spans.get((i + j) % spans.size());
        if (Math.abs(Math.abs(next.first() - end.last()) - Times.HOUR) <= end.slack()
            && !joined.contains(next)
            && around(opened, next.first(), end) > 0
            && !isAllOneHour(next, end, opened)
            && spans.stream().noneMatch(other -> other.belies(end, next))
            && join.test(end, next)) {
          opened.merge(end.last(), 1, Integer::sum);
          opened.merge(next.first(), -1, Integer::sum);
          joined.addAll(List.of(end, next));
          break;
        }
      }
    }
  }

  /** 1 for each start and -1 for each end, but for those that meet. */
  private NavigableMap<Long, Integer> looseEnds() {
    NavigableMap<Long, Integer> loose = new TreeMap<>();
    spans.forEach(span -> loose.merge(span.first(), 1, Integer::sum));
    List<Long> ends = new ArrayList<>();
    for (Span span : spans) {
      loose.subMap(span.last() - span.slack(), span.last() + span.slack()).keySet().stream()
          .min(Comparator.comparingLong(start -> Math.abs(start - span.last())))
          .ifPresentOrElse(
              start -> loose.compute(start, (time, count) -> count == 1 ? null : count - 1),
              () -> ends.add(span.last()));
    }
    ends.forEach(end -> loose.merge(end, -1, Integer::sum));
    return loose;
  }

  /** How many more files start than end, near a time. */
  private static int around(NavigableMap<Long, Integer> opened, long time, Span like) {
    return opened.subMap(time - like.slack(), true, time + like.slack(), true).values().stream()
        .mapToInt(count -> count)
        .sum();
  }

  /** Two files of the same hour, with nothing around them, are more likely two servers'. */
  private static boolean isAllOneHour(Span next, Span end, NavigableMap<Long, Integer> opened) {
    return Math.abs(end.first() - next.first()) <= end.slack()
        && opened.firstKey() >= next.first() - end.slack()
        && opened.lastKey() <= end.last() + end.slack();
  }

  /**
   * Adds the files that start in the second lap of a repeated hour: those that run past its end
   * without going back, and those that carry on a file that ends in that lap.
   */
  void addSecondLaps(long from, long to, Set<Path> secondLaps) {
    List<Span> ends = new ArrayList<>(spans);
    ends.removeIf(span -> span.last() < from || span.last() >= to);
    List<Span> starts = new ArrayList<>(spans);
    starts.removeIf(span -> span.first() < from || span.first() >= to);
    // A file that goes back itself starts in the first lap, and has the first claim on an end.
    starts.sort(
        Comparator.comparing((Span span) -> !span.repeats()).thenComparingLong(Span::first));
    for (Span span : starts) {
      Optional<Span> before =
          ends.stream()
              .filter(end -> end.repeats() ? !span.repeats() : end.first() < span.first())
              .filter(end -> Math.abs(span.first() - end.last()) <= end.slack())
              .min(Comparator.comparingLong(end -> Math.abs(span.first() - end.last())));
      before.ifPresent(ends::remove);
      boolean follows =
          before.filter(end -> end.repeats() || secondLaps.contains(end.file())).isPresent();
      if (!span.repeats() && (span.last() >= to || follows)) {
        secondLaps.add(span.file());
      }
    }
  }
}
