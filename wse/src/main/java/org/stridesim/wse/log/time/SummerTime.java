package org.stridesim.wse.log.time;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes the changes of summer time out of times that have no zone. A change is believed only where
 * a file that has been in order jumps, or is carried on by another, just as the clocks of some
 * place did on that day.
 */
public final class SummerTime {
  private static final int LEAST_ROWS_IN_ORDER = 10;
  private static final long LEAST_JUMP = 30 * Times.MINUTE;
  private static final long LONGEST_JUMP = 90 * Times.MINUTE;

  /** A jump ahead may be a quiet spell, unless it is so many times the usual gap. */
  private static final int LEAST_GAPS_IN_A_JUMP = 20;

  /**
   * The local times that a clock skipped or showed twice.
   *
   * @param shift what to add to later times; above 0 if the clock went back
   */
  private record Change(long from, long to, long shift, String warning) {}

  /** One among a file's first rows, which are too few to show that it is in order. */
  private record EarlyJump(long from, long to, long line) {}

  private final List<Change> changes = new ArrayList<>();

  /** The files that start in the second lap of a repeated hour. */
  private final Set<Path> secondLaps = new HashSet<>();

  private Rotations rotations = new Rotations();
  private long latest = Long.MIN_VALUE;
  private boolean foundLate;

  // Of the present file.
  private Path file = Path.of("");
  private long first;
  private long previous;
  private long rows;
  private boolean inOrder;
  private boolean isSecondLap;
  private boolean repeats;
  private @Nullable EarlyJump earlyJump;

  /** Whether a change was found after times that it shifts, so the log must be read again. */
  public boolean foundLate() {
    return foundLate;
  }

  /** Starts another pass over the log, with the changes that this one has found. */
  public void startAgain() {
    rotations = new Rotations();
    latest = Long.MIN_VALUE;
    foundLate = false;
  }

  /** Starts on another file, whose times need not follow the last one's. */
  public void startFile(Path next) {
    endFile();
    file = next;
    inOrder = true;
    isSecondLap = secondLaps.contains(next);
    repeats = false;
    earlyJump = null;
  }

  private void endFile() {
    if (earlyJump != null && inOrder && rows >= 2 * LEAST_ROWS_IN_ORDER) {
      int known = changes.size();
      boolean fits =
          isJump(earlyJump.from(), earlyJump.to(), (previous - earlyJump.to()) / rows)
              && find(earlyJump.from(), earlyJump.to(), file + ":" + earlyJump.line());
      foundLate |= changes.size() > known;
      inOrder = fits || earlyJump.to() > earlyJump.from();
    }
    if (rows > 0 && inOrder) {
      rotations.add(new Rotations.Span(file, first, previous, rows, repeats));
    }
    rows = 0;
  }

  /** Ends a pass, and looks at the seams between its files. */
  public void finish() {
    endFile();
    int known = changes.size() + secondLaps.size();
    rotations.joinAcrossAnHour(this::join);
    changes.stream()
        .filter(change -> change.shift() > 0)
        .forEach(change -> rotations.addSecondLaps(change.from(), change.to(), secondLaps));
    foundLate |= changes.size() + secondLaps.size() > known;
  }

  private boolean join(Rotations.Span end, Rotations.Span next) {
    boolean back = next.first() < end.last();
    if (back && (end.repeats() || next.repeats())) {
      return false;
    }
    boolean fits = find(end.last(), next.first(), next.file() + ":1");
    if (fits && back) {
      secondLaps.add(next.file());
    }
    return fits;
  }

  /** A file's next local time, on a clock that never changes. */
  public long steady(long time, long line) {
    boolean isEarlyJump =
        rows > 0 && rows < LEAST_ROWS_IN_ORDER && earlyJump == null && isJump(previous, time, 0);
    if (rows == 0) {
      first = time;
    } else if (isEarlyJump) {
      earlyJump = new EarlyJump(previous, time, line);
    } else if (inOrder
        && rows >= LEAST_ROWS_IN_ORDER
        && isJump(previous, time, (previous - first) / rows)) {
      find(previous, time, file + ":" + line);
    }
    boolean wentBack = rows > 0 && time < previous - 5 * Times.MINUTE;
    long shift = 0;
    boolean isRepeated = false;
    for (Change change : changes) {
      boolean isWithin = change.shift() > 0 && time >= change.from() && time < change.to();
      isRepeated |= isWithin;
      if (time >= change.to() || (isWithin && (isSecondLap || wentBack))) {
        shift += change.shift();
      }
    }
    isSecondLap = isRepeated && (isSecondLap || wentBack);
    repeats |= isRepeated && wentBack;
    inOrder &= !wentBack || isRepeated || isEarlyJump;
    previous = time;
    latest = Math.max(latest, time);
    rows++;
    return time + shift;
  }

  /** One for each change that was taken out. */
  public List<String> warnings() {
    return changes.stream().map(Change::warning).toList();
  }

  private static boolean isJump(long from, long to, long usualGap) {
    long jump = to - from;
    return Math.abs(jump) >= LEAST_JUMP
        && Math.abs(jump) <= LONGEST_JUMP
        && (jump < 0 || jump > LEAST_GAPS_IN_A_JUMP * usualGap);
  }

  /** Whether a jump fits a change, which is noted unless it is known. */
  private boolean find(long from, long to, String place) {
    long least = Math.min(from, to);
    long most = Math.max(from, to);
    Change change = between(least, most, to < from, place);
    if (change != null
        && changes.stream().noneMatch(known -> known.from() <= most && known.to() > least)) {
      changes.add(change);
      foundLate |= latest >= change.to();
    }
    return change != null;
  }

  private static @Nullable Change between(long early, long late, boolean back, String place) {
    for (ZoneOffsetTransition transition : Transitions.at(early / 2 + late / 2)) {
      long before = 1000 * transition.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC);
      long after = 1000 * transition.getDateTimeAfter().toEpochSecond(ZoneOffset.UTC);
      boolean fits = back ? after <= early && late < before : early < before && after <= late;
      if (fits && Math.abs(before - after) == Times.HOUR && back == transition.isOverlap()) {
        return new Change(
            Math.min(before, after),
            Math.max(before, after),
            before - after,
            place
                + ": the clock goes "
                + (back
                    ? "back an hour, as when summer time ends"
                    : "ahead an hour, as when summer time begins")
                + ", so later times were moved an hour "
                + (back ? "ahead" : "back")
                + "; if that is wrong, give the times a zone, such as Z");
      }
    }
    return null;
  }

  /** The rules of all places, which take a while to load and so wait until a log jumps. */
  private static final class Transitions {
    private static final List<ZoneRules> RULES =
        ZoneId.getAvailableZoneIds().stream().sorted().map(id -> ZoneId.of(id).getRules()).toList();

    static List<ZoneOffsetTransition> at(long local) {
      LocalDateTime time = Times.onClock(local);
      return RULES.stream()
          .map(rules -> rules.getTransition(time))
          .filter(Objects::nonNull)
          .toList();
    }
  }
}
