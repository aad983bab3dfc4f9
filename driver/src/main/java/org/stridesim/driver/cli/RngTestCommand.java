package org.stridesim.driver.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.result.Json;
import org.stridesim.lp.internal.generator.Battery;
import org.stridesim.lp.internal.generator.Lehmer;
import org.stridesim.lp.internal.generator.LehmerStreams;
import org.stridesim.lp.internal.generator.Verdict;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.scenario.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Option;

/** {@code stride rng-test}. */
@Command(
    name = "rng-test",
    description = "Test the generators of random numbers. Exits with 1 if a test fails.",
    sortOptions = false)
final class RngTestCommand extends Subcommand implements IExitCodeGenerator {
  private static final String LEHMER = "lehmer";
  private static final String SPLITMIX = "splitmix";
  private static final int FEWEST_STREAMS = 2;

  /** The place of the value that is customarily published to check an implementation. */
  private static final int CHECK_PLACE = 10_000;

  @Option(
      names = "--generator",
      paramLabel = "NAME",
      description = "splitmix (what runs use by default) or lehmer. Default: both.")
  private @Nullable String generator;

  @Option(
      names = "--multiplier",
      paramLabel = "A",
      description = "Test Lehmer with this multiplier (default 50812).")
  private @Nullable Long multiplier;

  @Option(names = "--streams", paramLabel = "N", description = "Streams to test (default 256).")
  private int streams = Lehmer.STREAMS;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 123456789.")
  private long seed = 123_456_789;

  @Option(
      names = "--search",
      description = "Also find Lehmer's full-period, modulus-compatible multipliers.")
  private boolean search;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  private boolean passed = true;

  /** What was found of one generator: facts in words and by name, and the tests' outcomes. */
  private record Findings(List<String> lines, Map<String, Object> facts, List<Verdict> verdicts) {
    Findings(String generator) {
      this(new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
      facts.put("generator", generator);
    }
  }

  @Override
  void execute(Terminal terminal) {
    checkRange("--streams", streams, FEWEST_STREAMS, Battery.MOST_STREAMS);
    List<Findings> all =
        chosen().stream().map(name -> name.equals(LEHMER) ? lehmer() : splitMix()).toList();
    passed = all.stream().flatMap(one -> one.verdicts().stream()).allMatch(Verdict::passed);
    if (json) {
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("passed", passed);
      result.put("seed", seed);
      result.put("streams", streams);
      result.put("generators", all.stream().map(RngTestCommand::toJson).toList());
      terminal.print(Json.compact(result));
    } else {
      all.forEach(findings -> terminal.print(summary(findings) + "\n"));
      terminal.print(passed ? "All tests passed." : "Some tests FAILED.");
    }
  }

  @Override
  public int getExitCode() {
    return passed ? 0 : 1;
  }

  private List<String> chosen() {
    boolean aboutLehmer = multiplier != null || search;
    if (generator == null) {
      return aboutLehmer ? List.of(LEHMER) : List.of(SPLITMIX, LEHMER);
    } else if (generator.equalsIgnoreCase(LEHMER)) {
      return List.of(LEHMER);
    } else if (!generator.equalsIgnoreCase(SPLITMIX) && !generator.equalsIgnoreCase("default")) {
      throw new BadInputException(
          "--generator: there is no such generator; use splitmix or lehmer");
    } else if (aboutLehmer) {
      throw new BadInputException("--multiplier and --search apply only to lehmer; drop them");
    }
    return List.of(SPLITMIX);
  }

  private Findings splitMix() {
    RandomStream random = new RandomStream(seed);
    Battery.Streams numbers = (stream, index) -> random.select(stream, index).uniform();
    Findings findings = new Findings(SPLITMIX);
    findings.lines().add("splitmix, the default generator");
    findings.verdicts().addAll(Battery.spectral(numbers));
    findings.verdicts().addAll(Battery.extremes(numbers, streams));
    return findings;
  }

  private Findings lehmer() {
    long asked = multiplier == null ? Lehmer.MULTIPLIER : multiplier;
    Lehmer lehmer = new Lehmer(checkRange("--multiplier", asked, 2, Lehmer.PERIOD));
    LehmerStreams cycle =
        new LehmerStreams(lehmer, checkRange("--seed", seed, 1, Lehmer.PERIOD), streams);
    Findings findings = describe(lehmer, cycle.value(0, CHECK_PLACE - 1));
    if (search) {
      int[] found = Lehmer.search();
      findings.facts().put("multipliers_found", found.length);
      findings.facts().put("multipliers", Arrays.stream(found).boxed().toList());
      findings
          .lines()
          .add(
              String.format(
                  Locale.ROOT,
                  "%,d multipliers are full-period and modulus-compatible; --json lists them",
                  found.length));
    }
    boolean full = lehmer.isFullPeriod();
    String period = full ? "full, 2^31 - 2" : "not full, so streams repeat each other";
    findings.verdicts().add(new Verdict("period", full, period, Map.of()));
    findings.verdicts().addAll(Battery.spectral(lehmer));
    Battery.Streams numbers =
        (stream, index) -> cycle.value(stream, index) / (double) Lehmer.MODULUS;
    findings.verdicts().addAll(Battery.extremes(numbers, streams));
    return findings;
  }

  private Findings describe(Lehmer lehmer, int checkValue) {
    Lehmer.Jump jump = lehmer.jump(streams);
    Findings findings = new Findings(LEHMER);
    Map<String, Object> facts = findings.facts();
    facts.put("multiplier", lehmer.multiplier());
    facts.put("modulus_compatible", lehmer.isModulusCompatible());
    facts.put("value_10000", checkValue);
    facts.put("jump", jump.length());
    facts.put("jump_multiplier", jump.multiplier());
    findings
        .lines()
        .add(
            String.format(
                Locale.ROOT,
                "lehmer, multiplier %d (%smodulus-compatible): value 10,000 is %d%n"
                    + "%d streams: jump multiplier %d, for a jump of %,d",
                lehmer.multiplier(),
                lehmer.isModulusCompatible() ? "" : "not ",
                checkValue,
                streams,
                jump.multiplier(),
                jump.length()));
    return findings;
  }

  private static int checkRange(String option, long value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          option + ": " + value + " is out of range; give " + least + " to " + most);
    }
    return (int) value;
  }

  private static String summary(Findings findings) {
    TextTable table = new TextTable();
    for (Verdict verdict : findings.verdicts()) {
      table.add("", verdict.passed() ? "pass" : "FAIL", verdict.test(), verdict.finding());
    }
    return String.join("\n", findings.lines()) + "\n" + table;
  }

  private static Map<String, Object> toJson(Findings findings) {
    List<Map<String, Object>> tests = new ArrayList<>();
    for (Verdict verdict : findings.verdicts()) {
      Map<String, Object> test = new LinkedHashMap<>();
      test.put("test", verdict.test());
      test.put("passed", verdict.passed());
      test.putAll(new TreeMap<>(verdict.figures()));
      tests.add(test);
    }
    Map<String, Object> json = new LinkedHashMap<>(findings.facts());
    json.put("tests", tests);
    return json;
  }
}
