package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir Path temp;

  @Test
  void everyListedTemplateGivesAValidScenario() {
    JsonNode templates = Cli.stride("init", "--json").json().get("templates");
    assertThat(templates.findValuesAsText("name")).contains("search", "phold");
    for (JsonNode template : templates) {
      Cli cli = Cli.stride("init", template.get("name").asText(), "--out", "-");
      assertThat(cli.err()).isEmpty();
      assertThat(cli.out()).startsWith("# ").doesNotContain("${");
    }
  }

  @Test
  void parametersReachTheRunEvenWithCommasInThem() {
    Cli.stride(
        "init", "search", "--out", temp, "--set", "queries=2000", "--set", "service=gamma(9ms, 2)");
    assertThat(Cli.metric(Cli.run(temp.resolve("search.yaml"), temp, ""), "queries"))
        .isEqualTo(2000);
    Cli.stride("init", "phold", "--out", temp, "--set", "lps=10");
    assertThat(Cli.metric(Cli.run(temp.resolve("phold.yaml"), temp, ""), "throughput"))
        .isCloseTo(10, withinPercentage(3));
  }

  @Test
  void aFileIsNeverOverwritten() throws IOException {
    Path mine = Files.writeString(temp.resolve("search.yaml"), "mine");
    assertThat(Cli.stride("init", "search", "--out", mine).status()).isEqualTo(2);
    assertThat(mine).hasContent("mine");
  }

  @Test
  void badParametersWriteNothing() {
    assertThat(Cli.stride("init", "search", "--out", temp, "--set", "rat=1/s").err())
        .contains("no such parameter; use rate, ");
    assertThat(Cli.stride("init", "search", "--out", temp, "--set", "rate=fast").err())
        .contains("workload.rate: 'fast' is not a rate");
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void aUsersTemplateRepeatsLinesAndListsAndQuotesText() throws IOException {
    Files.writeString(
        temp.resolve("mine.yaml"),
        "#: Mine.\r\n#: n = 2\r\n#: text = a # any\r\nall: [${d#n}]\r\nd${#n}: ${text}\r\n",
        StandardCharsets.UTF_16);
    Cli cli = Cli.stride("init", "mine", "--templates", temp, "--out", "-", "--set", "text=a: $1");
    assertThat(cli.out()).isEqualTo("all: [d1, d2]\nd1: \"a: $1\"\nd2: \"a: $1\"\n");
    assertThat(cli.err()).contains("does not run yet");
  }

  @Test
  void aFaultyTemplateIsNamedAndHidesNoOther() throws IOException {
    Files.writeString(temp.resolve("bad.yaml"), "#: Bad.\n#: no default\n");
    Cli cli = Cli.stride("init", "--templates", temp);
    assertThat(cli.err()).contains("bad.yaml:2: this is no parameter");
    assertThat(cli.out()).contains("search: ");
  }
}
