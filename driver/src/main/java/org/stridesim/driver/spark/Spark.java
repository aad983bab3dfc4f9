package org.stridesim.driver.spark;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.jars.ModelJars;
import org.stridesim.driver.launch.Interruption;
import org.stridesim.driver.launch.Launch;
import org.stridesim.driver.launch.Logging;
import org.stridesim.driver.result.Location;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.scenario.ScratchFile;
import scala.collection.JavaConverters;

/**
 * A Spark context for supersteps: embedded, or on the cluster that a master names. One that is
 * running already is borrowed as it is, and is neither tuned nor stopped.
 */
public final class Spark implements AutoCloseable {
  private static final long REGISTRATION_MILLIS = 120_000;
  private static final long SETTLING_MILLIS = 3_000;
  private static final long GRANTING_MILLIS = 10_000;
  private static final long REPLACEMENT_MILLIS = 60_000;
  private static final long LATECOMER_MILLIS = 30_000;
  private static final long POLL_MILLIS = 50;
  private static final long PARTING_MILLIS = 500;

  /** Settings that make a stage cheap. Any that the user has set stand. */
  private static final Map<String, String> TUNING =
      Map.ofEntries(
          // Batches are packed already, and one file for each task is quicker than one for each
          // pair.
          Map.entry("spark.shuffle.compress", "false"),
          Map.entry("spark.shuffle.checksum.enabled", "false"),
          Map.entry("spark.shuffle.sort.bypassMergeThreshold", "0"),
          Map.entry("spark.shuffle.reduceLocality.enabled", "false"),
          // Every stage broadcasts its few kilobytes of task, in a buffer of this size.
          Map.entry("spark.broadcast.blockSize", "64k"),
          Map.entry("spark.broadcast.compress", "false"),
          Map.entry("spark.broadcast.checksum", "false"),
          // A task that Spark starts away from its partition can only be handed back.
          Map.entry("spark.locality.wait", "120s"),
          Map.entry("spark.scheduler.minRegisteredResourcesRatio", "1"),
          // A gang that has lost a slot would otherwise wait ten minutes to hear of it.
          Map.entry("spark.scheduler.barrier.maxConcurrentTasksCheck.interval", "1s"),
          Map.entry("spark.scheduler.barrier.maxConcurrentTasksCheck.maxFailures", "3"),
          Map.entry("spark.ui.showConsoleProgress", "false"),
          Map.entry("spark.ui.retainedJobs", "20"),
          Map.entry("spark.ui.retainedStages", "200"),
          Map.entry("spark.driver.maxResultSize", "0"));

  private final SparkContext context;

  /** Null unless executors are allocated dynamically. */
  private final @Nullable Allocation allocation;

  /** Null for a context that Stride has started. */
  private final @Nullable Loan loan;

  private final Set<ScratchFile> shipped = ConcurrentHashMap.newKeySet();
  private @Nullable SparkSession session;
  private int mostSlots;
  private @Nullable String blockage;

  private Spark(SparkContext context, @Nullable Allocation allocation, @Nullable Loan loan) {
    this.context = context;
    this.loan = loan;
    this.allocation = allocation;
  }

  /** The master that runs this many tasks at once in this JVM. */
  public static String embedded(int slots) {
    return "local[" + slots * cpusPerTask(new SparkConf()) + "]";
  }

  /** The master of the user's context or of {@code spark-submit}, or else all cores here. */
  public static String masterAtHand() {
    return Loan.running().map(SparkContext::master).or(Launch::submittedMaster).orElse("local[*]");
  }

  static int cpusPerTask(SparkConf conf) {
    return conf.getInt("spark.task.cpus", 1);
  }

  /** Starts Spark. A {@code local} master runs in this JVM, on loopback and without its UI. */
  public static Spark start(String master) {
    return start(master, 0);
  }

  /** The same for work that needs so many slots, or with 0, can use all that it may have. */
  public static Spark start(String master, int slots) {
    Platform.requireFitting();
    Optional<SparkContext> running = Loan.running();
    if (running.isPresent()) {
      return new Spark(running.get(), null, new Loan(running.get(), master));
    }
    Platform.requireReach(master);
    SparkConf conf = new SparkConf().setMaster(master).setIfMissing("spark.app.name", "stride");
    if (Launch.submittedMaster().isPresent()) {
      conf.initializeLogIfNecessary(false, true);
      Logging.renew();
    }
    boolean isDynamic = Allocation.isDynamic(conf) && !Launch.isLocal(master);
    Allocation allocation = isDynamic ? Allocation.ask(conf, slots) : null;
    TUNING.forEach(conf::setIfMissing);
    conf.set(Loan.NOT_TO_LEND, "true");
    if (Launch.submittedMaster().isEmpty()) {
      conf.setIfMissing("spark.ui.enabled", "false");
      Executors.equip(conf);
    }
    if (master.matches("local.*|spark://(localhost|127\\.0\\.0\\.1):\\d+")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
      conf.setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    try {
      SparkContext context = new SparkContext(conf);
      // Otherwise each RDD walks the stack to name its creator.
      context.setCallSite("stride");
      if (context.ui().isEmpty() && Launch.submittedMaster().isEmpty()) {
        // With no page to show them on, keeping the status of every task is wasted work.
        context.removeSparkListener(context.statusStore().listener().get());
      }
      if (!context.isLocal()) {
        ModelJars.installed().forEach(context::addJar);
      }
      Allocation.allowGangs(context);
      return new Spark(context, allocation, null);
    } catch (Exception e) {
      throw new SimulationException(
          "cannot start Spark on '" + master + "': " + e.getMessage() + "; check --master", e);
    }
  }

  /** The context. */
  public SparkContext context() {
    return context;
  }

  /** Whether it was running already, and is the user's. */
  public boolean isBorrowed() {
    return loan != null;
  }

  /** Whether tasks run in this JVM and on its classes. Local ones may load their own from jars. */
  public boolean sharesClasses() {
    return context.isLocal() && loan == null && Launch.submittedMaster().isEmpty();
  }

  /** Whether Spark would refuse a barrier stage. */
  boolean refusesGangs() {
    return !context.isLocal() && Allocation.isDynamic(context.getConf());
  }

  /** Spark SQL on this context, with settings and views that no other session sees. */
  SparkSession session() {
    if (session == null) {
      SparkSession.Builder first = SparkSession.builder().sparkContext(context);
      if (loan == null) {
        first.config("spark.sql.warehouse.dir", System.getProperty("java.io.tmpdir"));
      }
      session = first.getOrCreate().newSession();
      session.conf().set("spark.sql.shuffle.partitions", context.defaultParallelism());
      session.conf().set("spark.sql.jsonGenerator.ignoreNullFields", false);
      // Spark 4 would otherwise fail on a division by 0, where 3.5 gives null.
      session
          .conf()
          .set("spark.sql.ansi.enabled", context.getConf().get("spark.sql.ansi.enabled", "false"));
    }
    return session;
  }

  /** Opens a Parquet table. */
  public Dataset<Row> read(Location table) {
    return Frames.read(session(), table);
  }

  /** How many tasks can run at once, when the executors that are coming have registered. */
  public int slots() {
    return slots(mostSlots > 0 ? 1 : slotsExpected());
  }

  /** The same, for a gang: it waits a while for all that it needs, whatever was promised. */
  int slotsFor(int partitions) {
    boolean starting = mostSlots == 0;
    int slots = slots();
    return starting && slots < partitions ? slots(partitions) : slots;
  }

  private int slots(int expected) {
    long start = System.currentTimeMillis();
    if (refusesGangs() && slotsNow() == 0) {
      // A session that has given its executors back asks for one only when a task waits.
      Rdds.Body<Boolean> nothing = inputs -> List.of(true).iterator();
      Jobs.collect(Rdds.of(context, 1, List.of(), List.of(), nothing), () -> requireHope(start));
    }
    // A borrowed context has been waiting for its executors since it started.
    long changed = loan == null ? start : context.startTime();
    int slots = slotsNow();
    while (!context.isLocal()) {
      long now = System.currentTimeMillis();
      // Where it is not known how many are coming, they are taken to come close together.
      long patience =
          expected > 0 ? LATECOMER_MILLIS : allocation == null ? SETTLING_MILLIS : GRANTING_MILLIS;
      boolean isMet =
          expected > 0 ? slots >= expected : allocation != null && allocation.isMet(context, slots);
      if (slots > 0 && (now - changed > patience || isMet)) {
        break;
      }
      requireHope(start);
      sleep(POLL_MILLIS);
      changed = slotsNow() == slots ? changed : now;
      slots = slotsNow();
    }
    mostSlots = Math.max(mostSlots, slots);
    return slots;
  }

  private void requireHope(long waitingSince) {
    Interruption.check();
    if (context.isStopped() || System.currentTimeMillis() - waitingSince > REGISTRATION_MILLIS) {
      throw new SimulationException(
          "no executor came from '"
              + context.master()
              + "'; check that it is up, runs Spark "
              + context.version()
              + ", and has free cores and memory");
    }
  }

  /**
   * Waits for the cluster to replace lost executors, until there are as many slots as are wanted or
   * as there ever were, and returns how many there are.
   */
  public int awaitSlots(int wanted) {
    // A gang hears of a death before the driver does.
    sleep(SETTLING_MILLIS);
    long deadline = System.currentTimeMillis() + REPLACEMENT_MILLIS;
    while (slotsNow() < Math.min(wanted, mostSlots) && System.currentTimeMillis() < deadline) {
      Interruption.check();
      if (allocation != null) {
        allocation.renew(context);
      }
      sleep(POLL_MILLIS);
    }
    return slots();
  }

  private static void sleep(long millis) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
  }

  private int slotsNow() {
    return context.maxNumConcurrentTasks(context.resourceProfileManager().defaultResourceProfile());
  }

  /** How many slots the cluster has promised or been asked for; 0 if that is not known. */
  private int slotsExpected() {
    SparkConf conf = context.getConf();
    int cpus = cpusPerTask(conf);
    if (allocation != null || refusesGangs()) {
      return 0;
    } else if (!context.master().startsWith("spark:")) {
      return conf.getInt("spark.executor.instances", 2)
          * (conf.getInt("spark.executor.cores", 1) / cpus);
    }
    // A task cannot span executors, so each one's spare cores are no use.
    int each = conf.getInt("spark.executor.cores", cpus);
    return conf.getInt("spark.cores.max", 0) / each * (each / cpus);
  }

  /** The bytes of heap for each task that can run at once. */
  public long heapPerSlot() {
    if (context.isLocal()) {
      return Runtime.getRuntime().maxMemory() / slots();
    }
    long executors = Math.max(1, context.getExecutorIds().size());
    return ((long) context.executorMemory() << 20) * executors / Math.max(1, slotsNow());
  }

  /** Why a gang failed to connect, if one has. No other is then tried. */
  public Optional<String> blockage() {
    return Optional.ofNullable(blockage);
  }

  void noteBlockage(String cause) {
    blockage = cause;
  }

  /** Puts a copy of each file in the working directory of every executor. */
  public void ship(List<ScratchFile> files) {
    if (!context.isLocal()) {
      files.forEach(file -> context.addFile(file.path().toUri().toString()));
      shipped.addAll(files);
    }
  }

  /**
   * Takes files off the context's list, which must be done before they are deleted: every later
   * task of an executor that has yet to fetch one would fail.
   */
  public void recall(Collection<ScratchFile> files) {
    for (ScratchFile file : List.copyOf(files)) {
      String name = "/" + file.path().getFileName();
      for (var listed : JavaConverters.mapAsJavaMap(context.addedFiles()).values()) {
        JavaConverters.mapAsJavaMap(listed).keySet().stream()
            .filter(uri -> uri.endsWith(name))
            .toList()
            .forEach(listed::remove);
      }
      shipped.remove(file);
    }
  }

  @Override
  public void close() {
    if (loan != null) {
      recall(shipped);
      loan.close();
      return;
    }
    if (!context.isLocal()) {
      // Executors answer requests to free state and shuffle files. An answer that comes after the
      // stop has Spark print a stack trace.
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PARTING_MILLIS));
    }
    context.stop();
  }
}
