package org.stridesim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stridesim.driver.cli.Cli;
import org.stridesim.driver.launch.Interruption;
import org.stridesim.lp.SimulationException;

/** An embedded session. The Python package's tests have sessions on clusters, and on Spark 4. */
@Tag("conformance")
class BorrowedSessionTest {
  private static SparkSession session;
  private static List<Object> before;

  @TempDir Path temp;

  @BeforeAll
  static void start(@TempDir Path warehouse) {
    session =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.warehouse.dir", warehouse.toString())
            .getOrCreate();
    session.sparkContext().setJobGroup("mine", "the user's work", false);
    session.range(5).createOrReplaceTempView("nodes");
    before = state();
  }

  @AfterAll
  static void stop() {
    session.sparkContext().clearJobGroup();
    session.stop();
  }

  private static List<Object> state() {
    SparkContext context = session.sparkContext();
    // This query itself leaves a property, so it comes first.
    long rows = session.table("nodes").count();
    return List.of(
        context.getConf().toDebugString(),
        session.conf().getAll(),
        context.getLocalProperties().clone(),
        context.getPersistentRDDs().size(),
        context.listJars().size(),
        SparkSession.active(),
        rows);
  }

  @AfterEach
  void isUsableAndUnchanged() {
    assertThat(state()).isEqualTo(before);
  }

  private Experiment search() {
    return Experiment.load(Cli.example("search.yaml").toString())
        .option("window", "5s")
        .out(temp.resolve(UUID.randomUUID().toString()).toString());
  }

  private Object digestOnThreads() {
    return search().option("transport", "threads").run().fields().get("digest");
  }

  @Test
  void aRunBorrowsTheSessionEvenIfItIsNotLent() {
    assertThat(search().run().fields())
        .containsEntry("transport", "stage")
        .containsEntry("digest", digestOnThreads());
  }

  @Test
  void tablesAreDataFramesAndQueriesLeaveTheUsersViewsAlone() {
    Result result = search().spark(session).run();
    Object events = result.fields().get("events");

    assertThat(result.fields())
        .containsEntry("transport", "gang")
        .containsEntry("digest", digestOnThreads());
    assertThat(result.dataFrame("nodes", session).groupBy().sum("events").first().get(0))
        .isEqualTo(events);
    assertThat(result.sql("select sum(events) from nodes", null).values())
        .containsExactly(Arrays.asList(events));
  }

  @Test
  void aGraphTooLargeForTheDriverIsPlacedInTheSession() {
    Result result =
        search()
            .option("placement", "bisection")
            .set("engine.driver_edges", 10)
            .spark(session)
            .run();

    assertThat(result.fields()).containsEntry("digest", digestOnThreads());
  }

  private static Listener atProgress(Runnable action) {
    return new Listener() {
      @Override
      public void progress(double share, double seconds, String detail) {
        action.run();
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"threads", "stage", "gang"})
  void anInterruptLeavesACheckpoint(String transport) {
    Thread caller = Thread.currentThread();
    Experiment run = search().option("transport", transport).spark(session);
    // Waiting for the interrupt to be taken keeps the run from ending first.
    run.listener(
        atProgress(
            () -> {
              caller.interrupt();
              while (caller.isInterrupted() || !Interruption.isPending()) {
                Thread.onSpinWait();
              }
            }));

    assertThatThrownBy(run::run).hasMessageContainingAll("interrupted after superstep", "--resume");
    assertThat(Thread.interrupted()).isTrue();
    Result resumed = run.listener(new Listener() {}).resume().run();
    assertThat(resumed.summary()).contains("went on from the checkpoint");
    assertThat(resumed.fields()).containsEntry("digest", digestOnThreads());
  }

  @Test
  void cancellingTheUsersJobGroupEndsARunWithoutRecovery() {
    SparkContext context = session.sparkContext();
    SparkListener canceller =
        new SparkListener() {
          @Override
          public void onTaskStart(SparkListenerTaskStart started) {
            context.cancelJobGroup("mine");
          }
        };
    context.addSparkListener(canceller);
    try {
      assertThatThrownBy(
              search().option("window", "1ms").option("transport", "stage").spark(session)::run)
          .isExactlyInstanceOf(SimulationException.class)
          .hasMessageContainingAll("interrupted: ", "job group mine");
    } finally {
      context.removeSparkListener(canceller);
    }
  }
}
