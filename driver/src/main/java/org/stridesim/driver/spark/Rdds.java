package org.stridesim.driver.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.Dependency;
import org.apache.spark.OneToOneDependency;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import scala.collection.JavaConverters;
import scala.collection.Seq;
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
  record Inputs(int partition, RDD<?> child, TaskContext task) {
    @SuppressWarnings("unchecked") // The caller built the child from these parents.
    <P> Iterator<P> parent(int number) {
      RDD<P> parent = (RDD<P>) child.dependencies().apply(number).rdd();
      return JavaConverters.asJavaIterator(parent.iterator(parent.partitions()[partition], task));
    }
  }

  static <T> RDD<T> of(SparkContext context, int size, List<RDD<?>> parents, Body<T> body) {
    List<Dependency<?>> dependencies = new ArrayList<>();
    parents.forEach(parent -> dependencies.add(new OneToOneDependency<>(parent)));
    return new Computed<>(context, size, dependencies, List.of(), body);
  }

  /** An RDD without parents, whose partitions are dealt to some locations in turn, if any. */
  static <T> RDD<T> dealt(SparkContext context, int size, List<String> homes, Body<T> body) {
    return new Computed<>(context, size, List.of(), homes, body);
  }

  static <T> ClassTag<T> tag() {
    return ClassTag$.MODULE$.apply(Object.class);
  }

  private record Split(int index) implements org.apache.spark.Partition {}

  private static final class Computed<T> extends RDD<T> {
    private static final long serialVersionUID = 1;

    private final int size;
    private final transient List<String> homes;
    private final Body<T> body;

    Computed(
        SparkContext context,
        int size,
        List<Dependency<?>> parents,
        List<String> homes,
        Body<T> body) {
      super(context, JavaConverters.asScalaBuffer(parents).toList(), tag());
      this.size = size;
      this.homes = homes;
      this.body = body;
    }

    @Override
    public Seq<String> getPreferredLocations(org.apache.spark.Partition split) {
      List<String> home =
          homes.isEmpty() ? homes : List.of(homes.get(split.index() % homes.size()));
      return JavaConverters.asScalaBuffer(home).toList();
    }

    @Override
    public org.apache.spark.Partition[] getPartitions() {
      return IntStream.range(0, size).mapToObj(Split::new).toArray(Split[]::new);
    }

    @Override
    public scala.collection.Iterator<T> compute(
        org.apache.spark.Partition split, TaskContext task) {
      return JavaConverters.asScalaIterator(body.compute(new Inputs(split.index(), this, task)));
    }
  }
}
