package org.stridesim.driver.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.Dependency;
import org.apache.spark.OneToOneDependency;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import org.jspecify.annotations.Nullable;
import scala.collection.JavaConverters;
import scala.collection.immutable.Seq;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * Makes RDDs from plain functions. Spark's own transformations would parse the bytecode of a
 * closure for each, which costs more than the rest of a superstep's scheduling.
 */
final class Rdds {
  private Rdds() {}

  /** Computes one partition of an RDD from the same partition of each parent. */
  @FunctionalInterface
  interface Body<T> extends Serializable {
    Iterator<T> compute(Inputs inputs);
  }

  /** A task's view of its RDD's parents. */
  record Inputs(int partition, @Nullable Home home, RDD<?> child, TaskContext task) {
    /** See {@link Home#insist}. */
    void insistOnHome(Duration patience) {
      if (home != null) {
        home.insist(task, patience);
      }
    }

    @SuppressWarnings("unchecked") // The caller built the child from these parents.
    <P> Iterator<P> parent(int number) {
      RDD<P> parent = (RDD<P>) child.dependencies().apply(number).rdd();
      return JavaConverters.asJavaIterator(parent.iterator(parent.partitions()[partition], task));
    }
  }

  /** An RDD whose partitions are dealt to some homes in turn, if any are given. */
  static <T> RDD<T> of(
      SparkContext context, int size, List<RDD<?>> parents, List<Home> homes, Body<T> body) {
    List<Dependency<?>> dependencies = new ArrayList<>();
    parents.forEach(parent -> dependencies.add(new OneToOneDependency<>(parent)));
    return new Computed<>(context, size, dependencies, homes, body);
  }

  static <T> ClassTag<T> tag() {
    return ClassTag$.MODULE$.apply(Object.class);
  }

  private record Split(int index, @Nullable Home home) implements org.apache.spark.Partition {}

  private static final class Computed<T> extends RDD<T> {
    private static final long serialVersionUID = 1;

    private final int size;

    /** Null on executors: a task hears of its own home alone, in its split. */
    private final transient @Nullable List<Home> homes;

    private final Body<T> body;

    Computed(
        SparkContext context,
        int size,
        List<Dependency<?>> parents,
        List<Home> homes,
        Body<T> body) {
      super(context, JavaConverters.asScalaBuffer(parents).toList(), tag());
      this.size = size;
      this.homes = homes;
      this.body = body;
    }

    @Override
    public Seq<String> getPreferredLocations(org.apache.spark.Partition split) {
      Home home = ((Split) split).home();
      List<String> locations = home == null ? List.of() : List.of(home.location());
      return JavaConverters.asScalaBuffer(locations).toList();
    }

    @Override
    public org.apache.spark.Partition[] getPartitions() {
      return IntStream.range(0, size).mapToObj(this::split).toArray(Split[]::new);
    }

    private Split split(int index) {
      return new Split(
          index, homes == null || homes.isEmpty() ? null : homes.get(index % homes.size()));
    }

    @Override
    public scala.collection.Iterator<T> compute(
        org.apache.spark.Partition split, TaskContext task) {
      Inputs inputs = new Inputs(split.index(), ((Split) split).home(), this, task);
      return JavaConverters.asScalaIterator(body.compute(inputs));
    }
  }
}
