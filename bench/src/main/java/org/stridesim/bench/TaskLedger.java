package org.stridesim.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Adds up Spark's metrics of the tasks from a run's first shuffle to its last. */
final class TaskLedger extends SparkListener {
  /** Milliseconds, summed over the cores. */
  record Account(double all, double work, double serialising, double collecting, double imbalance) {
    double scheduling() {
      return all - work - serialising - collecting - imbalance;
    }
  }

  private final Queue<SparkListenerTaskEnd> ended = new ConcurrentLinkedQueue<>();

  @Override
  public void onTaskEnd(SparkListenerTaskEnd task) {
    ended.add(task);
  }

  Account account(int cores) {
    try {
      SparkContext.getOrCreate().listenerBus().waitUntilEmpty();
    } catch (TimeoutException e) {
      throw new IllegalStateException("Spark did not report all tasks", e);
    }
    LongSummaryStatistics span =
        ended.stream()
            .filter(task -> task.taskType().equals("ShuffleMapTask"))
            .flatMap(task -> Stream.of(task.taskInfo().launchTime(), task.taskInfo().finishTime()))
            .collect(Collectors.summarizingLong(Long::longValue));
    Map<Integer, List<TaskMetrics>> stages = new HashMap<>();
    for (SparkListenerTaskEnd task : ended) {
      long launch = task.taskInfo().launchTime();
      if (launch >= span.getMin() && launch < span.getMax()) {
        stages.computeIfAbsent(task.stageId(), id -> new ArrayList<>()).add(task.taskMetrics());
      }
    }
    long work = 0;
    long serialising = 0;
    long collecting = 0;
    long imbalance = 0;
    for (List<TaskMetrics> stage : stages.values()) {
      long longest = stage.stream().mapToLong(TaskMetrics::executorRunTime).max().orElseThrow();
      for (TaskMetrics task : stage) {
        work += task.executorRunTime() - task.jvmGCTime();
        serialising += task.executorDeserializeTime() + task.resultSerializationTime();
        collecting += task.jvmGCTime();
        imbalance += longest - task.executorRunTime();
      }
    }
    double all = (double) cores * (double) (span.getMax() - span.getMin());
    return new Account(
        all, (double) work, (double) serialising, (double) collecting, (double) imbalance);
  }
}
