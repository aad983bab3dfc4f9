package org.stridesim.datacenter;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.stridesim.datacenter.description.Failures;
import org.stridesim.datacenter.description.Millis;
import org.stridesim.datacenter.description.Policy;
import org.stridesim.datacenter.description.Rules;
import org.stridesim.datacenter.description.Topology;
import org.stridesim.datacenter.description.Trace;
import org.stridesim.datacenter.hosts.HostNode;
import org.stridesim.datacenter.input.Inputs;
import org.stridesim.datacenter.input.WorkloadReader;
import org.stridesim.datacenter.results.DatacenterResults;
import org.stridesim.datacenter.run.Datacenter;
import org.stridesim.datacenter.run.DatacenterEvent;
import org.stridesim.datacenter.run.Fields;
import org.stridesim.datacenter.scheduling.Ledger;
import org.stridesim.datacenter.scheduling.Scheduler;
import org.stridesim.datacenter.scheduling.SchedulerNode;
import org.stridesim.lp.Arrivals;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Description;
import org.stridesim.lp.Description.Role;
import org.stridesim.lp.DoubleField;
import org.stridesim.lp.Group;
import org.stridesim.lp.Key;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.LongField;
import org.stridesim.lp.Message;
import org.stridesim.lp.Model;
import org.stridesim.lp.scenario.Setting;

/** Hosts that run the tasks of a trace, and draw power. */
public final class DatacenterModel implements Model<DatacenterEvent> {
  /** A window holds all its arrivals in memory at once, so it is at most this many seconds long. */
  private static final double LONGEST_WINDOW = 3600;

  private static final double MOST_SAMPLES = 2e9;

  /** A message that goes nowhere. */
  private enum Unsent implements Message {
    INSTANCE;

    @Override
    public Message with(LongField field, long value) {
      return this;
    }

    @Override
    public Message with(DoubleField field, double value) {
      return this;
    }
  }

  @Override
  public String name() {
    return "datacenter";
  }

  @Override
  public Class<DatacenterEvent> kinds() {
    return DatacenterEvent.class;
  }

  @Override
  public boolean warmsUp() {
    return false;
  }

  @Override
  public void define(Setting scenario, Blueprint<DatacenterEvent> blueprint) {
    Datacenter datacenter = read(scenario, blueprint);
    blueprint.populate(datacenter.hosts(), new HostFactory(datacenter));
    blueprint.populate(datacenter.ledger(), new LedgerFactory(datacenter));
    if (datacenter.stretches()) {
      Group scheduler = blueprint.group("scheduler", 1, 1);
      blueprint.populate(scheduler, new SchedulerFactory(datacenter));
      blueprint.startWith(scheduler, DatacenterEvent.WAKE);
    } else {
      blueprint.arrivals(new ArrivalsFactory(datacenter));
      // No LP sends to another, so any lookahead is true.
      blueprint.lookahead(Math.min(LONGEST_WINDOW, Millis.seconds(datacenter.interval())));
      blueprint.measureUntil(rehearse(datacenter));
    }
  }

  private static Datacenter read(Setting scenario, Blueprint<DatacenterEvent> blueprint) {
    Inputs inputs = new Inputs(scenario);
    Topology topology = inputs.topology();
    Policy policy = inputs.policy(topology);
    Rules rules = Rules.read(scenario);
    Failures failures = inputs.failures(rules, topology.hosts(), blueprint::warn);
    int maxFailures = inputs.maxFailures();
    long interval = inputs.interval();
    WorkloadReader workload = inputs.workload();
    inputs.checkContents(blueprint::warn);
    // A trace can take minutes to read, so a misspelt key is reported first.
    scenario.rejectUnread();
    inputs.warn(blueprint::warn);

    Trace trace = workload.store(blueprint, rules);
    checkSpan(scenario, topology, trace, interval, blueprint);
    return new Datacenter(
        topology,
        trace,
        workload.stretches(),
        rules,
        policy,
        failures,
        maxFailures,
        interval,
        blueprint.random(),
        blueprint.group("host", 1, topology.hosts()),
        blueprint.group("ledger", 1, 1),
        new Fields(blueprint),
        new DatacenterResults(blueprint, topology, trace));
  }

  private static void checkSpan(
      Setting scenario,
      Topology topology,
      Trace trace,
      long interval,
      Blueprint<DatacenterEvent> blueprint) {
    double samples = (double) trace.span() / interval * topology.hosts();
    if (samples > MOST_SAMPLES) {
      throw scenario
          .get("interval")
          .error(
              String.format(
                  Locale.ROOT,
                  "the workload spans %,d days, which makes %.2g samples of hosts; check its times,"
                      + " or set a longer interval",
                  trace.span() / 86_400_000,
                  samples));
    }
    long last = trace.epoch() + trace.span();
    if (topology.types().stream()
        .anyMatch(type -> !type.carbon().covers(trace.epoch()) || !type.carbon().covers(last))) {
      blueprint.warn(
          "a carbon trace does not cover the workload, from "
              + Instant.ofEpochMilli(trace.epoch())
              + " to "
              + Instant.ofEpochMilli(last)
              + ", so its nearest value is used; move the workload with its submissionTime");
    }
    if (topology.tracksCarbon()
        && topology.types().stream().anyMatch(type -> !type.carbon().isKnown())) {
      blueprint.warn("some clusters have no carbon trace, and 'carbon' leaves them out");
    }
  }

  /** When the last task ends. Knowing it gives every partition the same intervals to measure in. */
  private static double rehearse(Datacenter datacenter) {
    Scheduler scheduler = new Scheduler(datacenter);
    double end = 0;
    while (Double.isFinite(scheduler.nextTime())) {
      end = scheduler.nextTime();
      scheduler.sendNext((address, kind, time) -> Unsent.INSTANCE);
    }
    return end;
  }

  private record HostFactory(Datacenter datacenter)
      implements LogicalProcess.Factory<DatacenterEvent> {
    @Override
    public LogicalProcess<DatacenterEvent> create(Key key) {
      return new HostNode(datacenter, key.replica());
    }
  }

  private record LedgerFactory(Datacenter datacenter)
      implements LogicalProcess.Factory<DatacenterEvent> {
    @Override
    public LogicalProcess<DatacenterEvent> create(Key key) {
      return new Ledger(datacenter);
    }
  }

  private record SchedulerFactory(Datacenter datacenter)
      implements LogicalProcess.Factory<DatacenterEvent> {
    @Override
    public LogicalProcess<DatacenterEvent> create(Key key) {
      return new SchedulerNode(datacenter);
    }
  }

  private record ArrivalsFactory(Datacenter datacenter)
      implements Arrivals.Factory<DatacenterEvent> {
    @Override
    public Arrivals<DatacenterEvent> open() {
      return new Scheduler(datacenter);
    }
  }

  @Override
  public void describe(Setting scenario, Description description) {
    description.role(Role.THROUGHPUT, "throughput");
    description.unit(Description.Unit.JOULES, "energy");
    description.unit(Description.Unit.GRAMS, "carbon");
    description.unit(Description.Unit.WATTS, "power");
    description.unit(Description.Unit.SECONDS, "end_time", "waiting_time");
    description.unit(
        Description.Unit.NONE,
        "tasks_completed",
        "tasks_terminated",
        "task_failures",
        "tasks_pending",
        "tasks_active");
    description.work(scenario.get("workload"));
    for (Setting cluster : listed(scenario.get("topology"), "clusters")) {
      describeCount(cluster, description);
      listed(cluster, "hosts").forEach(host -> describeCount(host, description));
    }
  }

  /** None if they stand in another file, where a plan cannot change them. */
  private static List<Setting> listed(Setting parent, String key) {
    return parent.isMapping() && parent.get(key).isList() ? parent.get(key).items() : List.of();
  }

  private static void describeCount(Setting part, Description description) {
    Setting name = part.get("name");
    description
        .size(
            part.get("count"),
            name.isPresent()
                ? name.text()
                : part.path().substring(part.path().lastIndexOf('.') + 1))
        .onRequest();
  }
}
