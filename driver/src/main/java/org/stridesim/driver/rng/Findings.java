package org.stridesim.driver.rng;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.stridesim.lp.internal.generator.Battery;
import org.stridesim.lp.internal.generator.Lehmer;
import org.stridesim.lp.internal.generator.LehmerStreams;
import org.stridesim.lp.internal.generator.Verdict;
import org.stridesim.lp.random.RandomStream;

/**
 * What the tests found of one generator.
 *
 * @param lines facts about it, in words
 * @param facts the same, by the names that they have in JSON
 */
public record Findings(List<String> lines, Map<String, Object> facts, List<Verdict> verdicts) {
  /** The place of the value that is customarily published to check an implementation. */
  private static final int CHECK_PLACE = 10_000;

  private Findings(String generator) {
    this(new ArrayList<>(), new LinkedHashMap<>(Map.of("generator", generator)), new ArrayList<>());
  }

  /** Tests so many streams of the default generator. */
  public static Findings ofSplitMix(long seed, int streams) {
    RandomStream random = new RandomStream(seed);
    Battery.Streams numbers = (stream, index) -> random.select(stream, index).uniform();
    Findings findings = new Findings("splitmix");
    findings.lines.add("splitmix, the default generator");
    findings.verdicts.addAll(Battery.spectral(numbers));
    findings.verdicts.addAll(Battery.extremes(numbers, streams));
    return findings;
  }

  /**
   * Tests a Lehmer generator whose cycle is cut into so many streams.
   *
   * @param search whether to list all the multipliers that are full-period and modulus-compatible
   */
  public static Findings ofLehmer(Lehmer lehmer, int seed, int streams, boolean search) {
    LehmerStreams cycle = new LehmerStreams(lehmer, seed, streams);
    Findings findings = new Findings("lehmer");
    findings.describe(lehmer, streams, cycle.value(0, CHECK_PLACE - 1));
    if (search) {
      findings.list(Lehmer.search());
    }
    boolean full = lehmer.isFullPeriod();
    String period = full ? "full, 2^31 - 2" : "not full, so streams repeat each other";
    findings.verdicts.add(new Verdict("period", full, period, Map.of()));
    findings.verdicts.addAll(Battery.spectral(lehmer));
    Battery.Streams numbers =
        (stream, index) -> cycle.value(stream, index) / (double) Lehmer.MODULUS;
    findings.verdicts.addAll(Battery.extremes(numbers, streams));
    return findings;
  }

  private void describe(Lehmer lehmer, int streams, int checkValue) {
    Lehmer.Jump jump = lehmer.jump(streams);
    facts.put("multiplier", lehmer.multiplier());
    facts.put("modulus_compatible", lehmer.isModulusCompatible());
    facts.put("value_10000", checkValue);
    facts.put("jump", jump.length());
    facts.put("jump_multiplier", jump.multiplier());
    lines.add(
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
  }

  private void list(int[] multipliers) {
    facts.put("multipliers_found", multipliers.length);
    facts.put("multipliers", Arrays.stream(multipliers).boxed().toList());
    lines.add(
        String.format(
            Locale.ROOT,
            "%,d multipliers are full-period and modulus-compatible; --json lists them",
            multipliers.length));
  }

  /** Whether the generator passed every test. */
  public boolean passed() {
    return verdicts.stream().allMatch(Verdict::passed);
  }

  /** The generator's entry in what {@code rng-test --json} prints. */
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>(facts);
    json.put("tests", verdicts.stream().map(Findings::jsonOf).toList());
    return json;
  }

  private static Map<String, Object> jsonOf(Verdict verdict) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("test", verdict.test());
    json.put("passed", verdict.passed());
    json.putAll(new TreeMap<>(verdict.figures()));
    return json;
  }
}
