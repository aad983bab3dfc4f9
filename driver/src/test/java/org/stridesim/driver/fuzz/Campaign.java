package org.stridesim.driver.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Gives one parser a numbered range of mutated inputs. An input depends only on the seed and its
 * number, so any one can be had again alone.
 */
final class Campaign {
  /** Most inputs take a millisecond. Processor time does not grow on a busy machine. */
  private static final long HANG_PROCESSOR_NANOS = TimeUnit.SECONDS.toNanos(10);

  private static final long HANG_WALL_SECONDS = 120;

  private final Target target;
  private final Path findings;
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final PrintStream out = new PrintStream(System.out, true, UTF_8);
  private final Map<Verdict.Kind, Integer> counts = new EnumMap<>(Verdict.Kind.class);
  private final Set<String> faults = new HashSet<>();

  private Campaign(Target target, Path findings) {
    this.target = target;
    this.findings = findings;
  }

  /**
   * Takes the checkout, the target, the seed, the first number and the one after the last. The
   * working directory must be an empty folder, and {@code java.io.tmpdir} the same.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path checkout = Path.of(arguments[0]);
    Campaign campaign =
        new Campaign(Target.valueOf(arguments[1]), checkout.resolve("driver/target/fuzz"));
    boolean passed =
        campaign.run(
            campaign.target.samples(new Samples(checkout)),
            Long.parseLong(arguments[2]),
            Long.parseLong(arguments[3]),
            Long.parseLong(arguments[4]));
    System.exit(passed ? 0 : 1);
  }

  private boolean run(List<Input> samples, long seed, long from, long to)
      throws IOException, InterruptedException {
    // A sample that is refused as it stands would keep its mutants from the deeper checks.
    for (Input sample : samples) {
      target.read(sample);
    }
    Fence fence = Fence.around(Path.of("").toAbsolutePath());
    for (long number = from; number < to && !counts.containsKey(Verdict.Kind.HUNG); number++) {
      Dice dice = new Dice(seed, number);
      Input sample = dice.among(samples);
      Input input = target.mutate(sample, samples, dice);
      Files.write(input.file(), input.content());
      Verdict verdict = attempt(input, fence);
      Files.write(sample.file(), sample.content());
      counts.merge(verdict.kind(), 1, Integer::sum);
      if (verdict.isFault() && faults.add(verdict.signature())) {
        save(input, target + "-" + seed + "-" + number, verdict);
      }
    }
    out.println(target + " " + counts);
    return faults.isEmpty()
        && counts.keySet().containsAll(List.of(Verdict.Kind.ACCEPTED, Verdict.Kind.REFUSED));
  }

  private Verdict attempt(Input input, Fence fence) throws InterruptedException {
    FutureTask<Boolean> reading = new FutureTask<>(() -> target.read(input), true);
    Thread reader = fence.threadFor(reading);
    reader.start();
    // Nothing is allocated while waiting, for the reader may have filled the heap.
    for (long waited = 0; reader.isAlive(); waited++) {
      if (waited > HANG_WALL_SECONDS
          || threads.getThreadCpuTime(reader.getId()) > HANG_PROCESSOR_NANOS) {
        TimeoutException hang = new TimeoutException("still reading after " + waited + " s");
        hang.setStackTrace(reader.getStackTrace());
        return new Verdict(Verdict.Kind.HUNG, hang);
      }
      reader.join(1000);
    }
    try {
      reading.get();
      return fence.wasReached() ? Verdict.FENCED : Verdict.ACCEPTED;
    } catch (ExecutionException e) {
      return fence.wasReached() ? Verdict.FENCED : Verdict.of(e.getCause());
    }
  }

  private void save(Input input, String name, Verdict verdict) throws IOException {
    Path folder = Files.createDirectories(findings.resolve(name));
    Files.write(folder.resolve(input.file().getFileName()), input.content());
    Files.write(folder.resolve("overrides"), String.join("\n", input.overrides()).getBytes(UTF_8));
    String said = String.valueOf(verdict.failure());
    out.println(verdict.kind() + " " + folder);
    out.println("  " + said.substring(0, Math.min(said.length(), 400)));
    Arrays.stream(verdict.ownFrames()).limit(4).forEach(frame -> out.println("    at " + frame));
  }
}
