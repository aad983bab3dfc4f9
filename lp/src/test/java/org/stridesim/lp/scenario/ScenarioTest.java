package org.stridesim.lp.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
  @TempDir Path folder;

  private static Scenario parse(String yaml) {
    return Scenario.parse(yaml, Path.of("s.yaml"));
  }

  @Test
  void rejoinsArgumentsThatYamlSplitsAtCommas() {
    Setting root =
        parse("m: {a: &d gamma(1ms, 2), b: gamma(3ms, 2), c: *d}\nl: [uniform(1s,2s), 3s]").root();
    assertThat(root.get("m").get("b").text()).isEqualTo("gamma(3ms, 2)");
    assertThat(root.get("m").get("c").text()).isEqualTo("gamma(1ms, 2)");
    assertThat(root.get("l").items())
        .extracting(Setting::text)
        .containsExactly("uniform(1s,2s)", "3s");
  }

  @Test
  void ownKeysWinOverMergedOnes() {
    assertThat(parse("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}").resolved())
        .containsEntry("b", Map.of("x", 1L, "y", 3L));
  }

  @Test
  void readsTabsThatAreNotIndentation() {
    assertThat(parse("a:\t1\t# one\n\t\nb: 2").resolved())
        .isEqualTo(parse("{\n\t\"a\": 1,\n\t\"b\":2\n}").resolved());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a: 1\\na: 2       | s.yaml:2:1: duplicate key 'a', first given at s.yaml:1:1
          a:\\n\\tb: 1      | s.yaml:2:1: YAML does not allow tabs
          "# nothing"      | s.yaml: the scenario is empty
          - a              | s.yaml:1:1: a scenario is a mapping, not a list
          a: 1\\n---\\nb: 2 | s.yaml:2:1: a second YAML document
          a: &x [*x]       | s.yaml:1:8: no finished value is marked &x
          a: !include b    | s.yaml:1:4: the tag !include
          a: {b: 1         | s.yaml:1:9: not valid YAML
          a: b\\1          | s.yaml:1:5: YAML does not allow the character U+0001
          """)
  void refusesBadDocumentsAtTheirPlace(String yaml, String message) {
    assertThatThrownBy(() -> parse(yaml.translateEscapes()))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void refusesDeepNestingAndRunawayAliases() {
    assertThatThrownBy(() -> parse("a: " + "[".repeat(10_000)))
        .hasMessageContaining("nested more than");
    StringBuilder yaml = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      yaml.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertThatThrownBy(() -> parse(yaml.toString())).hasMessageContaining("aliases expand");
  }

  @Test
  void overridesCreateReplaceAndRemove() {
    Scenario scenario =
        parse("a: {x: 1, y: 2}\nl: [1, 2]")
            .set("a.x=")
            .set("a.y=lognormal(25ms, 2)")
            .set("b.c={d: [1,2.5]}")
            .set("l[1]=7")
            .set("e.w", "[1s", "--window");
    assertThat(scenario.resolved())
        .isEqualTo(
            Map.of(
                "a",
                Map.of("y", "lognormal(25ms, 2)"),
                "l",
                List.of(1L, 7L),
                "b",
                Map.of("c", Map.of("d", List.of(1L, 2.5))),
                "e",
                Map.of("w", "[1s")));
  }

  @Test
  void anOverrideLeavesOtherUsersOfAnAnchorAlone() {
    assertThat(parse("a: &a {x: 1}\nb: *a").set("b.x=2").resolved())
        .containsEntry("a", Map.of("x", 1L));
  }

  @Test
  void blamesAnOverrideForItsValue() {
    assertThatThrownBy(() -> parse("a: 1s").set("a=5").root().get("a").duration())
        .hasMessage("--set a=5: a: '5' has no unit; write 5ms or 5s");
  }

  @Test
  void removingAMisspeltKeyIsAnError() {
    Setting root = parse("rate: 1/s").set("seed=null").set("rat=null").root();
    assertThat(root.get("rate").isPresent()).isTrue();
    assertThat(root.get("seed").isPresent()).isFalse();
    assertThatThrownBy(root::rejectUnread)
        .hasMessage("--set rat=null: unknown key 'rat'; did you mean 'rate'?");
  }

  @Test
  void resolvedHoldsDefaultsAndAbsolutePaths() throws IOException {
    Path log = Files.createFile(folder.resolve("q.log"));
    Scenario scenario =
        Scenario.read(Files.writeString(folder.resolve("s.yaml"), "log: ./q.log\nid: '12'"));
    assertThat(scenario.root().get("log").file()).isEqualTo(log);
    assertThat(scenario.root().get("engine").get("partitions").orElse("2").count(1)).isEqualTo(2);
    assertThat(scenario.root().get("engine").isPresent()).isFalse();
    assertThat(scenario.root().get("other").get("key").isPresent()).isFalse();
    assertThat(scenario.resolved())
        .isEqualTo(Map.of("log", log.toString(), "id", "12", "engine", Map.of("partitions", 2L)));
  }

  @Test
  void pathsFromOptionsStartAtTheWorkingDirectory() {
    Setting log =
        Scenario.parse("a: 1", folder.resolve("s.yaml")).set("log=absent.log").root().get("log");
    assertThatThrownBy(log::file)
        .hasMessageContaining(Path.of("absent.log").toAbsolutePath() + ": no such file");
  }
}
