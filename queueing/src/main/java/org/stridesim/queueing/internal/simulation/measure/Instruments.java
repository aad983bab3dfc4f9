package org.stridesim.queueing.internal.simulation.measure;

import static org.stridesim.queueing.internal.network.MeasuredQuantity.ARRIVAL_RATE;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.DROP_RATE;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.FCR_CAPACITY;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.FCR_MEMORY;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.FCR_MEMORY_OCCUPATION;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.FCR_TOTAL_WEIGHT;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.FIRING_THROUGHPUT;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.FORK_JOIN_NUMBER_OF_CUSTOMERS;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.FORK_JOIN_RESPONSE_TIME;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.NUMBER_OF_CUSTOMERS;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.QUEUE_TIME;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.RESIDENCE_TIME;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.RESPONSE_TIME;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.RESPONSE_TIME_PER_SINK;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.SYSTEM_DROP_RATE;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.SYSTEM_NUMBER_OF_CUSTOMERS;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.SYSTEM_POWER;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.SYSTEM_RESPONSE_TIME;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.SYSTEM_THROUGHPUT;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.THROUGHPUT;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.THROUGHPUT_PER_SINK;
import static org.stridesim.queueing.internal.network.MeasuredQuantity.UTILIZATION;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Label;
import org.stridesim.lp.Measured;
import org.stridesim.lp.Utilization;
import org.stridesim.queueing.internal.network.MeasuredQuantity;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Reachability;
import org.stridesim.queueing.internal.network.Region;

/** Decides what is measured where: the standard measures, and any that the scenario asks for. */
public final class Instruments {
  private static final String SYSTEM = "system";

  private final Network network;
  private final Reachability reach;
  private final Prospects prospects;
  private final DeclaredMeasures catalogue;
  private final List<Goal.Request> requests;
  private final Set<Integer> allClasses;
  private final boolean hasSystem;
  private final SystemProbes system;
  private final Map<Label, Label> echoes = new LinkedHashMap<>();

  /** Declares the measures of the whole network. */
  public Instruments(
      Network network,
      Reachability reach,
      Prospects prospects,
      DeclaredMeasures catalogue,
      List<Goal.Request> requests) {
    this.network = network;
    this.reach = reach;
    this.prospects = prospects;
    this.catalogue = catalogue;
    this.requests = requests;
    this.allClasses = new TreeSet<>(IntStream.range(0, network.classes().size()).boxed().toList());
    this.hasSystem =
        !prospects.isEndlessNet()
            || requests.stream()
                .map(Goal.Request::quantity)
                .anyMatch(quantity -> quantity.isOfSystem() || quantity == RESIDENCE_TIME);
    this.system =
        hasSystem
            ? declareSystem()
            : new SystemProbes(
                catalogue.means(null, allClasses),
                catalogue.rates(null, allClasses),
                catalogue.levels(null, allClasses, 1),
                catalogue.rates(null, allClasses));
  }

  private SystemProbes declareSystem() {
    SystemProbes probes =
        new SystemProbes(
            catalogue.latencies(SYSTEM_RESPONSE_TIME.at(SYSTEM), allClasses),
            catalogue.rates(SYSTEM_THROUGHPUT.at(SYSTEM), allClasses),
            catalogue.levels(SYSTEM_NUMBER_OF_CUSTOMERS.at(SYSTEM), allClasses, 1),
            catalogue.rates(SYSTEM_DROP_RATE.at(SYSTEM), allClasses));
    for (MeasuredQuantity quantity : EnumSet.range(SYSTEM_RESPONSE_TIME, SYSTEM_DROP_RATE)) {
      catalogue.expectNone(
          quantity.at(SYSTEM), allClasses, jobClass -> prospects.inSystem(quantity, jobClass));
    }
    for (Label power : catalogue.forEach(SYSTEM_POWER.at(SYSTEM), allClasses)) {
      catalogue.derive(
          power,
          values -> values[1] / values[0],
          List.of(like(power, SYSTEM_RESPONSE_TIME), like(power, SYSTEM_THROUGHPUT)));
    }
    return probes;
  }

  /** The probes of the whole network. */
  public SystemProbes system() {
    return system;
  }

  /** Declares a node's measures. */
  public Probes forNode(int index, boolean isBooked) {
    NetworkNode node = network.nodes().get(index);
    int servers = node.servers() == Network.UNLIMITED ? 1 : node.servers();
    Scope scope =
        new Scope(node.name(), MeasuredQuantity.standardFor(node.type()), reach.classesAt(index));
    if (requests.stream().noneMatch(request -> request.scope().equals(node.name()))) {
      Echoes.of(network, reach, index).forEach(scope::borrow);
    }
    return scope.declare(
        servers,
        isBooked,
        firings(node),
        (quantity, jobClass) -> prospects.atNode(quantity, index, jobClass));
  }

  private ClassRates firings(NetworkNode node) {
    if (node.modes().isEmpty()) {
      return catalogue.rates(null, Set.of());
    }
    Label label = FIRING_THROUGHPUT.at(node.name());
    Set<Integer> modes = new TreeSet<>(IntStream.range(0, node.modes().size()).boxed().toList());
    DeclaredMeasures byMode = catalogue.forModes(node.modes());
    ClassRates firings = byMode.rates(label, modes);
    byMode.expectNone(label, modes, mode -> prospects.keepsFiring(node.modes().get(mode)));
    return firings;
  }

  /** The measures that decide the precision of one that is asked for. */
  public List<Measured> behind(Goal.Request request) {
    return catalogue.behind(request.quantity().at(request.scope()).forClass(request.part()));
  }

  /** Declares the metrics that repeat others, once all those are there. */
  public void finish() {
    echoes.forEach(catalogue::alias);
  }

  /** Declares a region's measures. */
  public Probes forRegion(Region region) {
    Set<Integer> present = new TreeSet<>();
    region.nodes().forEach(node -> present.addAll(reach.classesAt(node)));
    return new Scope(region.name(), MeasuredQuantity.standardForRegions(), present)
        .declare(
            1,
            false,
            catalogue.rates(null, Set.of()),
            (quantity, jobClass) -> prospects.inRegion(quantity, region, jobClass));
  }

  private static Label like(Label label, MeasuredQuantity quantity) {
    return quantity.at(label.scope()).forClass(label.jobClass());
  }

  /** One node or region. */
  private final class Scope {
    private final String name;
    private final Set<MeasuredQuantity> wanted;
    private final Set<Integer> present;

    Scope(String name, Set<MeasuredQuantity> standard, Set<Integer> visitors) {
      this.name = name;
      this.wanted = standard;
      this.present = new TreeSet<>(visitors);
      if (!hasSystem) {
        wanted.remove(RESIDENCE_TIME);
      }
      for (Goal.Request request : requests) {
        if (request.scope().equals(name) && !request.quantity().isOfSystem()) {
          wanted.add(request.quantity());
          present.addAll(request.jobClass() < 0 ? Set.of() : Set.of(request.jobClass()));
        }
      }
      if (wanted.contains(RESIDENCE_TIME)) {
        wanted.add(NUMBER_OF_CUSTOMERS);
      }
    }

    void borrow(MeasuredQuantity quantity, Label original) {
      wanted.remove(quantity);
      catalogue
          .forEach(quantity.at(name), present)
          .forEach(label -> echoes.put(label, original.forClass(label.jobClass())));
    }

    Probes declare(
        int servers,
        boolean isBooked,
        ClassRates firings,
        BiPredicate<MeasuredQuantity, Integer> canHappen) {
      ClassMeans responseTime =
          catalogue.means(label(RESPONSE_TIME, RESPONSE_TIME_PER_SINK), present);
      ClassMeans queueTime = catalogue.means(label(QUEUE_TIME), present);
      ClassLevels number = catalogue.levels(label(NUMBER_OF_CUSTOMERS), present, 1);
      Utilization booked = isBooked ? catalogue.servers(UTILIZATION.at(name), servers) : null;
      Probes probes =
          new Probes(
              responseTime,
              queueTime,
              number,
              isBooked
                  ? new ClassLevels(
                      null, catalogue.levelsByClass(UTILIZATION.at(name), present, servers))
                  : catalogue.levels(label(UTILIZATION), present, servers),
              booked,
              catalogue.rates(label(THROUGHPUT, THROUGHPUT_PER_SINK), present),
              catalogue.rates(label(ARRIVAL_RATE), present),
              catalogue.rates(label(DROP_RATE), present),
              catalogue.means(label(FORK_JOIN_RESPONSE_TIME), present),
              catalogue.levels(label(FORK_JOIN_NUMBER_OF_CUSTOMERS), present, 1),
              catalogue.levels(label(FCR_TOTAL_WEIGHT, FCR_CAPACITY), present, 1),
              catalogue.levels(label(FCR_MEMORY_OCCUPATION, FCR_MEMORY), present, 1),
              system.number(),
              firings);
      wanted.remove(FIRING_THROUGHPUT);
      for (MeasuredQuantity quantity : wanted) {
        catalogue.expectNone(
            quantity.at(name), present, jobClass -> canHappen.test(quantity, jobClass));
      }
      alias(RESPONSE_TIME_PER_SINK, RESPONSE_TIME);
      alias(THROUGHPUT_PER_SINK, THROUGHPUT);
      alias(FCR_CAPACITY, FCR_TOTAL_WEIGHT);
      alias(FCR_MEMORY, FCR_MEMORY_OCCUPATION);
      if (wanted.contains(RESIDENCE_TIME)) {
        deriveResidence();
      }
      return probes;
    }

    /** The first of a measure's names that is wanted, if any is. */
    private @Nullable Label label(MeasuredQuantity... names) {
      return Arrays.stream(names)
          .filter(wanted::contains)
          .findFirst()
          .map(quantity -> quantity.at(name))
          .orElse(null);
    }

    private void alias(MeasuredQuantity second, MeasuredQuantity first) {
      if (wanted.contains(first) && wanted.contains(second)) {
        catalogue
            .forEach(second.at(name), present)
            .forEach(label -> catalogue.alias(label, like(label, first)));
      }
    }

    /** By Little's law, the time here for each completion is the population over their rate. */
    private void deriveResidence() {
      Label all = RESIDENCE_TIME.at(name);
      Label completions = SYSTEM_THROUGHPUT.at(SYSTEM);
      deriveResidence(all, List.of(completions));
      for (int jobClass : present) {
        Label own = catalogue.of(all, jobClass);
        if (!own.equals(all)) {
          deriveResidence(
              own,
              allClasses.stream()
                  .filter(other -> reach.chainOf(other) == reach.chainOf(jobClass))
                  .map(other -> catalogue.of(completions, other))
                  .toList());
        }
      }
    }

    private void deriveResidence(Label label, List<Label> completions) {
      catalogue.derive(
          label,
          values -> values[0] / Arrays.stream(values, 1, values.length).sum(),
          Stream.concat(Stream.of(like(label, NUMBER_OF_CUSTOMERS)), completions.stream())
              .toList());
    }
  }
}
