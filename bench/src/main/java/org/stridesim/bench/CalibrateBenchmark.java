package org.stridesim.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stridesim.lp.scenario.TextFile;

/**
 * Fits a very long Solr log, which is the sample one over and over; and plans on the sample's fit.
 */
final class CalibrateBenchmark implements Benchmark {
  private static final long LINES = Long.getLong("bench.rows", 10_000_000);
  private static final String SAMPLE = "data/solr/quiet.log.gz";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT);
  private static final int STAMP_LENGTH = 23;

  @Override
  public void run(Findings findings) {
    try (TempFolder temp = new TempFolder()) {
      Path log = temp.path.resolve("solr.log");
      generate(log);
      findings.add(
          String.format(Locale.ROOT, "A Solr log of %,d lines, backtest included", LINES),
          measure(
              "calibrate", log, "--hosts", 1, "--cores", 1, "--out", temp.path.resolve("long")));
      Path fit = temp.path.resolve("fit");
      findings.add(
          "The sample log", measure("calibrate", SAMPLE, "--hosts", 1, "--cores", 1, "--out", fit));
      Path scenario = fit.resolve("scenario.yaml");
      findings.add(
          "A plan of that fit for `p99<200ms` at 10 times its load",
          measure(
              "plan",
              scenario,
              "--set",
              "workload.speedup=10",
              "--slo",
              "p99<200ms",
              "--out",
              temp.path.resolve("plan")));
      findings.add(
          "The same for its highest rate",
          measure(
              "plan",
              scenario,
              "--max-rate",
              "--slo",
              "p99<200ms",
              "--out",
              temp.path.resolve("rate")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void generate(Path log) throws IOException {
    List<String> lines = new ArrayList<>();
    try (TextFile sample = TextFile.open(Path.of(SAMPLE))) {
      for (String line = sample.readLine(); line != null; line = sample.readLine()) {
        lines.add(line);
      }
    }
    List<LocalDateTime> times =
        lines.stream()
            .map(line -> LocalDateTime.parse(line.substring(0, STAMP_LENGTH), STAMP))
            .toList();
    Duration lap = Duration.between(times.get(0), times.get(times.size() - 1)).plusMillis(50);
    try (Writer out = Files.newBufferedWriter(log)) {
      for (long number = 0; number < LINES; number++) {
        int i = (int) (number % lines.size());
        long round = number / lines.size();
        out.write(STAMP.format(times.get(i).plus(lap.multipliedBy(round))));
        out.write(
            lines
                    .get(i)
                    .substring(STAMP_LENGTH)
                    .replace("rid=127.0.0.1-", "rid=127.0.0.1-" + round + "0")
                + "\n");
      }
    }
  }

  /** The wall time of a whole command, and the most memory that Linux saw it hold. */
  private static String measure(Object... arguments) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of("./stride"), Stream.of(arguments).map(String::valueOf))
                    .toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    long kilobytes = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      kilobytes = Math.max(kilobytes, peakOf(process));
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException(arguments[0] + " ended with status " + process.exitValue());
    }
    return String.format(
        Locale.ROOT, "%.0f s, %d MB", (System.nanoTime() - start) / 1e9, kilobytes >> 10);
  }

  private static long peakOf(Process process) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException justEnded) {
      return 0;
    }
  }
}
