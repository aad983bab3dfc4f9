package org.stridesim.queueing.internal.simulation.health;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stridesim.lp.Ending;
import org.stridesim.lp.scenario.BadInputException;

/** Tells, from a Petri net's firings, whether it is dead or never lets time pass. */
public final class NetHealth implements Serializable {
  private static final long serialVersionUID = 1;

  /** One instant may see so many firings and tokens given, and so many more for each token. */
  private static final long BURST = 2_500_000;

  private static final long PER_TOKEN = 20;

  /** A loop's transitions are those of so many further firings. */
  private static final int WATCHED = 200;

  private static final int MOST_NAMED = 6;

  /** After so many firings, a pause of so many of the longest before is no chance. */
  private static final int STALL = 100;

  /** Nor is it that so many events have enabled nothing. */
  private static final int FRUITLESS = 1000;

  private final String title;
  private final long population;
  private final ArrayList<String> looping = new ArrayList<>();

  private long firings;
  private double lastFiring;
  private double longestPause;
  private long eventsSince;

  /** Tokens given less tokens taken, up to the present instant and in it. */
  private long made;

  private long madeNow;
  private long burst;
  private int watched;

  /**
   * Watches the net of the transition with this title, in a network that starts with so many jobs.
   */
  public NetHealth(String title, long population) {
    this.title = title;
    this.population = population;
  }

  /** Counts an event of the net's LP. */
  public void noteEvent() {
    eventsSince++;
  }

  /** Counts a firing, and ends the run if it is one of an endless loop. */
  public void noteFiring(String transition, double time, int taken, int given) {
    if (time > lastFiring) {
      longestPause = Math.max(longestPause, time - lastFiring);
      made += madeNow;
      madeNow = 0;
      burst = 0;
      watched = 0;
      looping.clear();
    }
    firings++;
    eventsSince = 0;
    lastFiring = time;
    madeNow += given - taken;
    burst += 1 + given;
    long limit = BURST + PER_TOKEN * (population + Math.max(0, made));
    if (burst > limit) {
      if (!looping.contains(transition) && looping.size() < MOST_NAMED) {
        looping.add(transition);
      }
      if (++watched == WATCHED || burst > limit + BURST / 10) {
        throw endless(looping, time);
      }
    }
  }

  private static BadInputException endless(List<String> transitions, double time) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "an endless loop of immediate firings, through '%s', keeps the clock at t=%.4g s; give"
                + " one of its transitions a delay, or the tokens a way out",
            String.join("', '", transitions),
            time));
  }

  /** Warns of a net that has no timer left, unless jobs may yet come and enable a mode. */
  public void reportIdle(Ending ending, boolean hasSources) {
    double idle = ending.time() - lastFiring;
    boolean hasStalled = firings >= STALL && longestPause > 0 && idle > STALL * longestPause;
    boolean isForsaken = idle > ending.time() / 2 && (!hasSources || eventsSince > FRUITLESS);
    if (ending.ranDry() || hasStalled || isForsaken) {
      ending.unstable(
          "the net of "
              + title
              + " is dead: "
              + (firings == 0
                  ? "no transition has ever been enabled"
                  : String.format(
                      Locale.ROOT, "no transition has been enabled since t=%.4g s", lastFiring))
              + ", so the figures have no steady state; check its arcs, and the tokens that it"
              + " starts with");
    }
  }
}
