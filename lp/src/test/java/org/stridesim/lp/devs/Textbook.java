package org.stridesim.lp.devs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stridesim.lp.Gauges;
import org.stridesim.lp.random.RandomStream;

/**
 * Chow and Zeigler's abstract simulator: a tree of coordinators with simulators at its leaves, and
 * a root that asks for outputs and then for transitions. It flattens nothing and has no event list.
 */
final class Textbook {
  private record Value(int port, String text) {}

  private interface Processor {
    double next();

    /** The outputs of the imminent models below. */
    List<Value> collect(double time);

    void transition(double time, List<Value> inputs);
  }

  private final Map<Integer, List<?>> histories = new TreeMap<>();

  private Textbook() {}

  /** Every atomic model's transitions before a time. */
  static Map<Integer, List<?>> simulate(Sketch sketch, double end) {
    Textbook textbook = new Textbook();
    Processor root = textbook.processorOf(sketch);
    for (double time = root.next(); time < end; time = root.next()) {
      root.collect(time);
      root.transition(time, List.of());
    }
    return textbook.histories;
  }

  private Processor processorOf(Sketch sketch) {
    if (!sketch.parts().isEmpty()) {
      return new Coordinator(
          sketch.parts().stream().map(this::processorOf).toList(), sketch.links());
    }
    Capricious model = new Capricious(sketch.number(), sketch.seed());
    histories.put(sketch.number(), model.history());
    return new AtomicProcessor(model);
  }

  private static final class AtomicProcessor implements Processor {
    private final Atomic model;
    private double last;

    AtomicProcessor(Atomic model) {
      this.model = model;
    }

    @Override
    public double next() {
      return last + model.timeAdvance();
    }

    @Override
    public List<Value> collect(double time) {
      List<Value> outputs = new ArrayList<>();
      if (time == next()) {
        model.output(
            new Outputs() {
              @Override
              public <T> void send(Port<T> port, T value) {
                outputs.add(new Value(Capricious.OUTPUTS.indexOf(port), (String) value));
              }
            });
      }
      return outputs;
    }

    @Override
    public void transition(double time, List<Value> inputs) {
      Moment moment = new Moment(time, inputs);
      if (time == next() && inputs.isEmpty()) {
        model.internal(moment);
      } else if (time == next()) {
        model.confluent(moment, moment);
      } else if (!inputs.isEmpty()) {
        model.external(time - last, moment, moment);
      } else {
        return;
      }
      last = time;
    }
  }

  private static final class Coordinator implements Processor {
    private record Mail(double time, int to, Value value) {}

    private final List<Processor> children;
    private final List<Sketch.Link> links;
    private final List<Mail> mail = new ArrayList<>();

    Coordinator(List<Processor> children, List<Sketch.Link> links) {
      this.children = children;
      this.links = links;
    }

    @Override
    public double next() {
      return Math.min(
          children.stream().mapToDouble(Processor::next).min().orElseThrow(),
          mail.stream().mapToDouble(Mail::time).min().orElse(Atomic.PASSIVE));
    }

    @Override
    public List<Value> collect(double time) {
      for (int child = 0; child < children.size(); child++) {
        post(time, child, children.get(child).collect(time));
      }
      return take(time, Sketch.SELF);
    }

    @Override
    public void transition(double time, List<Value> inputs) {
      post(time, Sketch.SELF, inputs);
      for (int child = 0; child < children.size(); child++) {
        children.get(child).transition(time, take(time, child));
      }
    }

    private void post(double time, int from, List<Value> values) {
      for (Value value : values) {
        for (Sketch.Link link : links) {
          if (link.from() == from && link.fromPort() == value.port()) {
            Value translated = new Value(link.toPort(), value.text() + link.suffix());
            mail.add(new Mail(time + link.delay(), link.to(), translated));
          }
        }
      }
    }

    private List<Value> take(double time, int to) {
      List<Mail> due = mail.stream().filter(one -> one.time() == time && one.to() == to).toList();
      mail.removeAll(due);
      return due.stream().map(Mail::value).toList();
    }
  }

  private record Moment(double time, List<Value> inputs) implements Bag, Step {
    @Override
    public <T> List<T> on(Port<T> port) {
      return inputs.stream()
          .filter(value -> Capricious.INPUTS.get(value.port()).equals(port))
          .map(value -> port.type().cast(value.text()))
          .toList();
    }

    @Override
    public RandomStream random() {
      throw new UnsupportedOperationException();
    }

    @Override
    public RandomStream random(int purpose, long item) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Gauges gauges() {
      throw new UnsupportedOperationException();
    }
  }
}
