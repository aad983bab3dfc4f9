package org.stridesim.wse.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How much the hosts' speed changes from one spell to the next. Queries differ by chance, but what
 * those of one spell on one host have in common is its speed.
 */
final class DriftFit {
  /**
   * Seconds: longer than a busy host's queue remembers, and short enough for a minute's log to have
   * many.
   */
  static final double SPELL = 4;

  /** What a shared machine shows. Its square is taken to be uncertain by its own size. */
  static final double USUAL = 0.1;

  /**
   * Two moments in a stretch as long as a spell, which starts anywhere, share a spell this often.
   */
  private static final double IN_ONE_SPELL = 2.0 / 3;

  private static final double LEAST = 0.03;

  private static final double MOST = 0.5;

  /**
   * Sums over the queries of one host's spell, of what they should cost and of what they cost more.
   */
  private static final class Spell {
    double usual;
    double usualSquares;
    double excess;
    double excessSquares;
  }

  private final Map<List<Long>, Spell> spells = new LinkedHashMap<>();

  /**
   * Takes one query's work on one host, and what such a query usually has there, in milliseconds.
   */
  void add(int host, double time, double work, double usual) {
    Spell spell =
        spells.computeIfAbsent(
            List.of((long) host, (long) (time / 1000 / SPELL)), unseen -> new Spell());
    spell.usual += usual;
    spell.usualSquares += usual * usual;
    spell.excess += work - usual;
    spell.excessSquares += (work - usual) * (work - usual);
  }

  /**
   * What was found.
   *
   * @param by the coefficient of variation of a spell's work
   * @param isMostlyUsual whether the log is too short to count for as much as {@link #USUAL}
   */
  record Finding(double by, boolean isMostlyUsual) {}

  /** Weighs what the log shows against what is usual, each by how sure it is. */
  Finding conclude() {
    double together = 0;
    double pairs = 0;
    double chance = 0;
    for (Spell spell : spells.values()) {
      together += spell.excess * spell.excess - spell.excessSquares;
      pairs += spell.usual * spell.usual - spell.usualSquares;
      chance += 2 * spell.excessSquares * spell.excessSquares;
    }
    if (!(pairs > 0)) {
      return new Finding(USUAL, true);
    }
    double shown = together / pairs / IN_ONE_SPELL;
    double doubt = Math.sqrt(chance) / pairs / IN_ONE_SPELL;
    double usual = USUAL * USUAL;
    double trust = usual * usual / (usual * usual + doubt * doubt);
    double by = Math.sqrt(Math.max(0, trust * shown + (1 - trust) * usual));
    return new Finding(by < LEAST ? 0 : Math.min(MOST, by), trust < 0.5);
  }
}
