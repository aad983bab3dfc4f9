package org.stridesim.lp.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stridesim.lp.random.Distribution;

/** The sizes here are such that a reader of quadratic cost would never end, or fill the heap. */
class ExtremeInputTest {
  private static Scenario parse(String yaml) {
    return Scenario.parse(yaml, Path.of("s.yaml"));
  }

  private static Setting value(String text) {
    return parse("k: " + text).root().get("k");
  }

  @Test
  void aMessageKeepsItsPlaceAndMendHoweverMuchItQuotes() {
    assertThat(value("1").error("'\33[2J" + "x".repeat(100_000) + "' is odd; mend it").getMessage())
        .startsWith("s.yaml:1:4: k: ' [2Jxxx")
        .endsWith("xxx' is odd; mend it")
        .hasSizeLessThan(2_000);
  }

  @Test
  void theDeepestKeysCanBeRead() {
    Setting setting = value("{a: ".repeat(49) + "7" + "}".repeat(49));
    for (int depth = 0; depth < 49; depth++) {
      setting = setting.get("a");
    }
    assertThat(setting.count(0)).isEqualTo(7);
  }

  @Test
  void aliasesCountTowardsNesting() {
    StringBuilder yaml = new StringBuilder("a0: &a0 [1]\n");
    for (int i = 1; i < 60; i++) {
      yaml.append("a" + i + ": &a" + i + " [*a" + (i - 1) + "]\n");
    }
    assertThatThrownBy(() -> parse(yaml.toString()))
        .hasMessageContainingAll("s.yaml:1:", "more than 50 deep");
  }

  @Test
  void anAliasOfALongTextCountsForItsLength() {
    assertThatThrownBy(
            () -> parse("a: &a " + "x".repeat(64_000) + "\nb: [" + "*a, ".repeat(600) + "]"))
        .hasMessageContainingAll("s.yaml:2:", "aliases expand");
  }

  @Test
  void aLongKeyIsNotCopiedForEachValueBeneathIt() {
    String key = "k".repeat(1_000_000);
    assertThat(parse("? " + key + "\n: [" + "1, ".repeat(50_000) + "]").resolved()).hasSize(1);
  }

  @Test
  void aValueHasALengthThatEveryReaderCanBear() {
    assertThat(value("x".repeat(10_000)).text()).hasSize(10_000);
    assertThatThrownBy(value("x".repeat(10_001))::text)
        .hasMessageContaining("over 10000 characters");
    assertThatThrownBy(() -> Distribution.of(value("gamma(1s" + ",".repeat(9_000) + "2)")))
        .hasMessageContaining("needs two arguments");
  }

  @Test
  void timesAndRatesWhoseDrawsWouldOverflowAreRefused() {
    assertThat(value("1e100s").duration()).isEqualTo(1e100);
    assertThatThrownBy(value("1.7e308s")::duration).hasMessageContaining("beyond the range");
    assertThatThrownBy(value("1e-320/s")::rate).hasMessageContaining("beyond the range");
  }

  @Test
  void anImportedNumberIsNotSpeltOutToABillionDigits() {
    Scenario imported =
        Scenario.imported(Map.of("k", new BigDecimal("1e-999999999")), Path.of("m.xml"));
    assertThatThrownBy(imported.root().get("k")::number)
        .hasMessageStartingWith("m.xml: k: '1E-999999999'");
  }

  @Test
  void anEscapeBeyondUnicodeIsRefusedWithAMend() {
    assertThatThrownBy(() -> parse("a: 1\nb: 2\nk: \"\\UFFFFFFFF\""))
        .hasMessageContainingAll("s.yaml:3:", "stands for no character");
  }

  @Test
  void aPatternThatWouldBacktrackForEverIsRefused(@TempDir Path folder) throws IOException {
    Files.createFile(folder.resolve("a".repeat(100)));
    Setting log =
        Scenario.parse("k: " + "a*".repeat(30) + "b", folder.resolve("s.yaml")).root().get("k");
    assertThatThrownBy(log::files).hasMessageContaining("over 6 stars");
  }
}
