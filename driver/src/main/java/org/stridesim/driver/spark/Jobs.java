package org.stridesim.driver.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.rdd.RDD;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.collection.JavaConverters;
import scala.concurrent.ExecutionContext;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Runs Spark jobs whose result has one element in each partition. */
final class Jobs {
  private static final long TICK_MILLIS = 200;

  private Jobs() {}

  /** What the scheduler's threads tell the waiting one: a task's result, or a job's failure. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record News(int partition, byte[] result, @Nullable Throwable failure) {}

  /** The results, in order. */
  static <T> List<T> collect(RDD<T> rdd) {
    return collect(rdd, rdd, () -> {});
  }

  /** The same, for a job that is given up if a tick throws. */
  static <T> List<T> collect(RDD<T> rdd, Runnable tick) {
    return new JobTag(rdd.context()).on(true, () -> collect(rdd, rdd, tick));
  }

  /**
   * The same from a barrier stage, which Spark starts all at once or not at all. It cannot queue
   * one of its tasks again, so a task on the wrong executor gives no element instead. That
   * partition then gets a job of its own, while the others run.
   */
  static <T> List<T> collectTogether(RDD<T> rdd) {
    return collect(rdd.barrier().mapPartitions(new Same<>(), false, Rdds.tag()), rdd, () -> {});
  }

  /**
   * Hands over each result as it comes, with its number, and ticks several times a second. If
   * either throws, the job is cancelled.
   */
  static <T> void stream(RDD<T> rdd, ObjIntConsumer<T> results, Runnable tick) {
    BlockingQueue<News> queue = new LinkedBlockingQueue<>();
    new JobTag(rdd.context())
        .on(
            false,
            () -> {
              submit(rdd, IntStream.range(0, rdd.getNumPartitions()), queue);
              for (int missing = rdd.getNumPartitions(); missing > 0; missing--) {
                News news = next(rdd, queue, tick);
                results.accept(SerialForm.read(news.result()), news.partition());
              }
              return queue;
            });
  }

  private static <T> List<T> collect(RDD<T> first, RDD<T> again, Runnable tick) {
    byte[][] results = new byte[first.getNumPartitions()][];
    BlockingQueue<News> queue = new LinkedBlockingQueue<>();
    submit(first, IntStream.range(0, results.length), queue);
    for (int missing = results.length; missing > 0; ) {
      News news = next(first, queue, tick);
      if (news.result().length == 0) {
        submit(again, IntStream.of(news.partition()), queue);
      } else {
        results[news.partition()] = news.result();
        missing--;
      }
    }
    return Arrays.stream(results).map(SerialForm::<T>read).toList();
  }

  private static News next(RDD<?> rdd, BlockingQueue<News> queue, Runnable tick) {
    try {
      News news;
      while ((news = queue.poll(TICK_MILLIS, TimeUnit.MILLISECONDS)) == null) {
        tick.run();
      }
      if (news.failure() != null) {
        throw SparkFailures.explain(rdd.context(), news.failure());
      }
      return news;
    } catch (InterruptedException e) {
      throw SparkFailures.explain(rdd.context(), e);
    }
  }

  private static <T> void submit(RDD<T> rdd, IntStream partitions, BlockingQueue<News> queue) {
    List<Object> numbers = partitions.<Object>mapToObj(number -> number).toList();
    try {
      rdd.context()
          .<T, byte[], BoxedUnit>submitJob(
              rdd,
              new First<>(),
              JavaConverters.asScalaBuffer(numbers).toVector(),
              (index, result) -> {
                queue.add(new News((int) numbers.get((int) index), result, null));
                return BoxedUnit.UNIT;
              },
              () -> BoxedUnit.UNIT)
          .onComplete(
              end -> end.isFailure() && queue.add(new News(-1, new byte[0], end.failed().get())),
              ExecutionContext.fromExecutor(Runnable::run));
    } catch (IllegalStateException stopped) {
      throw SparkFailures.explain(rdd.context(), stopped);
    }
  }

  private static final class First<T> extends AbstractFunction1<Iterator<T>, byte[]>
      implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public byte[] apply(Iterator<T> elements) {
      return elements.hasNext() ? SerialForm.compact(elements.next()) : new byte[0];
    }
  }

  private static final class Same<T> extends AbstractFunction1<T, T> implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public T apply(T value) {
      return value;
    }
  }
}
