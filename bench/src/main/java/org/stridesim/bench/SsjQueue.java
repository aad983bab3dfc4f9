package org.stridesim.bench;

import java.util.ArrayDeque;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.stat.Tally;

/**
 * An M/M/1 queue on SSJ, written for that model alone: two events that are reused, the event list
 * that is quickest for so few, and one tally.
 */
final class SsjQueue {
  private final Simulator simulator = new Simulator(new DoublyLinked());
  private final MRG32k3a gaps = new MRG32k3a();
  private final MRG32k3a services = new MRG32k3a();
  private final ArrayDeque<Double> arrivals = new ArrayDeque<>();
  private final Tally response = new Tally();
  private final double load;

  private final Event departure =
      new Event(simulator) {
        @Override
        public void actions() {
          response.add(simulator.time() - arrivals.remove());
          serveNext();
        }
      };

  private final Event arrival =
      new Event(simulator) {
        @Override
        public void actions() {
          schedule(ExponentialGen.nextDouble(gaps, load));
          arrivals.add(simulator.time());
          if (arrivals.size() == 1) {
            serveNext();
          }
        }
      };

  private SsjQueue(double load) {
    this.load = load;
  }

  /** Jobs per second of wall time, for a run of the given model time with 1 s of service. */
  static double rate(double load, double end) {
    return new SsjQueue(load).run(end);
  }

  private double run(double end) {
    simulator.init();
    new Event(simulator) {
      @Override
      public void actions() {
        simulator.stop();
      }
    }.schedule(end);
    arrival.schedule(0);
    long start = System.nanoTime();
    simulator.start();
    double seconds = (System.nanoTime() - start) / 1e9;
    QueueBenchmark.check("SSJ", response.average());
    return response.numberObs() / seconds;
  }

  private void serveNext() {
    if (!arrivals.isEmpty()) {
      departure.schedule(ExponentialGen.nextDouble(services, 1));
    }
  }
}
