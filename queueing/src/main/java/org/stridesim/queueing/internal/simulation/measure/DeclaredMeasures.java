package org.stridesim.queueing.internal.simulation.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Counter;
import org.stridesim.lp.Label;
import org.stridesim.lp.Level;
import org.stridesim.lp.Measured;
import org.stridesim.lp.Tally;
import org.stridesim.lp.Utilization;
import org.stridesim.queueing.internal.network.JobClass;
import org.stridesim.queueing.internal.network.Mode;

/** Declares measures for all classes and for each, and remembers what stands behind each label. */
public final class DeclaredMeasures {
  /** A latency's histograms take megabytes, so only so many classes get their own. */
  private static final int MOST_CLASSES_WITH_QUANTILES = 8;

  private final Blueprint<?> blueprint;
  private final List<@Nullable String> classes;
  private final double end;
  private final Map<Label, List<Measured>> sources;

  /** None yet, for a run whose means take nothing in from {@code end} on. */
  public DeclaredMeasures(Blueprint<?> blueprint, List<JobClass> classes, double end) {
    this(blueprint, classes.stream().map(JobClass::name).toList(), end, new HashMap<>());
  }

  private DeclaredMeasures(
      Blueprint<?> blueprint,
      List<@Nullable String> classes,
      double end,
      Map<Label, List<Measured>> sources) {
    this.sources = sources;
    this.blueprint = blueprint;
    this.classes = classes;
    this.end = end;
  }

  /** The same measures, with a transition's modes in the place of classes. */
  DeclaredMeasures forModes(List<Mode> modes) {
    return new DeclaredMeasures(blueprint, modes.stream().map(Mode::name).toList(), end, sources);
  }

  /** A null label, here and below, declares nothing. */
  ClassMeans means(@Nullable Label label, Set<Integer> present) {
    return label == null
        ? new ClassMeans(null, new Tally[0], end)
        : means(label, present, blueprint::mean, blueprint::mean);
  }

  /** Means with quantiles. */
  ClassMeans latencies(Label label, Set<Integer> present) {
    return means(
        label,
        present,
        blueprint::latency,
        present.size() > MOST_CLASSES_WITH_QUANTILES ? blueprint::mean : blueprint::latency);
  }

  private ClassMeans means(
      Label label,
      Set<Integer> present,
      Function<Label, Tally> ofAll,
      Function<Label, Tally> ofClass) {
    Tally all = declare(label, ofAll);
    return new ClassMeans(all, byClass(label, present, ofClass, Tally[]::new), end);
  }

  ClassRates rates(@Nullable Label label, Set<Integer> present) {
    if (label == null) {
      return new ClassRates(null, new Counter[0]);
    }
    Counter all = declare(label, blueprint::rate);
    return new ClassRates(all, byClass(label, present, blueprint::rate, Counter[]::new));
  }

  ClassLevels levels(@Nullable Label label, Set<Integer> present, double capacity) {
    if (label == null) {
      return new ClassLevels(null, new Level[0]);
    }
    Level all = declare(label, each -> blueprint.level(each, capacity));
    return new ClassLevels(all, levelsByClass(label, present, capacity));
  }

  /** The utilisation over all classes that a {@link Station} records. */
  Utilization servers(Label label, int servers) {
    return declare(label, each -> blueprint.utilization(each, servers));
  }

  Level[] levelsByClass(Label label, Set<Integer> present, double capacity) {
    return byClass(label, present, each -> blueprint.level(each, capacity), Level[]::new);
  }

  /** Declares a metric that is computed from others. Its precision is judged by the first. */
  void derive(Label label, Measured.Formula formula, List<Label> inputs) {
    Measured[] measured =
        inputs.stream().flatMap(input -> behind(input).stream()).toArray(Measured[]::new);
    blueprint.derive(label, formula, measured);
    sources.put(label, List.of(measured[0]));
  }

  /** Declares a second name for a metric. */
  void alias(Label label, Label original) {
    derive(label, values -> values[0], List.of(original));
  }

  /**
   * Tells the kernel which of a label's measures, for all classes and for each, stay at 0 by
   * design.
   */
  void expectNone(Label label, Set<Integer> present, IntPredicate canHappen) {
    if (present.stream().noneMatch(canHappen::test)) {
      behind(label).forEach(blueprint::expectNone);
    }
    present.stream()
        .filter(jobClass -> !canHappen.test(jobClass))
        .flatMap(jobClass -> behind(of(label, jobClass)).stream())
        .forEach(blueprint::expectNone);
  }

  /** The measures that decide a metric's precision; none if it has not been declared. */
  public List<Measured> behind(Label label) {
    return sources.getOrDefault(label, List.of());
  }

  /** A label for one class. */
  Label of(Label label, int jobClass) {
    return label.forClass(classes.get(jobClass));
  }

  /** A label for all classes, and then for each of some that has a name. */
  List<Label> forEach(Label label, Set<Integer> present) {
    return Stream.concat(Stream.of(label), present.stream().map(jobClass -> of(label, jobClass)))
        .distinct()
        .toList();
  }

  private <M extends Measured> M declare(Label label, Function<Label, M> declaration) {
    M measure = declaration.apply(label);
    sources.put(label, List.of(measure));
    return measure;
  }

  private <M extends Measured> M[] byClass(
      Label label, Set<Integer> present, Function<Label, M> declaration, IntFunction<M[]> array) {
    if (present.size() <= 1) {
      forEach(label, present).stream().skip(1).forEach(own -> alias(own, label));
      return array.apply(0);
    }
    M[] measures = array.apply(classes.size());
    present.forEach(jobClass -> measures[jobClass] = declare(of(label, jobClass), declaration));
    return measures;
  }
}
