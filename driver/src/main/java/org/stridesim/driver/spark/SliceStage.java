package org.stridesim.driver.spark;

import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.apache.spark.SparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.stridesim.lp.internal.slicing.SliceCrew;
import org.stridesim.lp.internal.slicing.SliceJob;
import org.stridesim.lp.internal.slicing.SliceTask;

/** Runs time slices as the tasks of one stage. They keep no state, so Spark may repeat any. */
public record SliceStage(Spark spark) implements SliceCrew {
  @Override
  public void run(
      SliceJob job,
      List<SliceTask> tasks,
      BiConsumer<SliceTask, byte[]> done,
      DoubleConsumer progress) {
    SparkContext context = spark.context();
    Broadcast<byte[]> shared = context.broadcast(SerialForm.of(job), Rdds.tag());
    Slices slices = new Slices(shared, List.copyOf(tasks), JvmTuning.of(spark));
    int[] finished = {0};
    try {
      Jobs.stream(
          Rdds.of(context, tasks.size(), List.of(), List.of(), slices),
          (reply, number) -> {
            done.accept(tasks.get(number), Reply.values(List.of(reply)).get(0));
            progress.accept(++finished[0]);
          },
          () -> progress.accept(finished[0]));
    } finally {
      if (!context.isStopped()) {
        shared.unpersist(false);
      }
    }
  }

  private record Slices(Broadcast<byte[]> job, List<SliceTask> tasks, JvmTuning.Order tuning)
      implements Rdds.Body<Reply<byte[]>> {
    @Override
    public Iterator<Reply<byte[]>> compute(Rdds.Inputs inputs) {
      tuning.carryOut();
      SliceJob own = SerialForm.read(job.value());
      SliceTask task = tasks.get(inputs.partition());
      return List.of(Reply.of(() -> own.run(task, share -> inputs.task().killTaskIfInterrupted())))
          .iterator();
    }
  }
}
