package org.stridesim.driver.cli;

import java.util.Locale;
import org.stridesim.driver.result.Json;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.run.Durations;
import org.stridesim.driver.run.PlacementContest;
import org.stridesim.driver.run.PlacementReport;
import org.stridesim.driver.run.PlacementScore;
import org.stridesim.driver.run.Site;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stride partition}. */
@Command(
    name = "partition",
    description = {
      "Measure traffic between LPs, and compute and score placements.",
      "SCENARIO may also be a METIS graph file, named *.graph. All five placements are scored,"
          + " unless --placement lists some, or files, with commas between them."
    },
    sortOptions = false)
final class PartitionCommand extends Subcommand {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  void execute(Terminal terminal) {
    Remarks remarks = new Remarks(terminal::warn);
    boolean isGraph = scenario.namesGraph();
    Scenario read =
        isGraph
            ? scenario.applyTo(Scenario.parse("seed: 1", scenario.path()))
            : scenario.read(remarks::warn);
    try (ResultFolder folder = output.claimFolder(scenario.label() + "-partition");
        Site site = new Site()) {
      PlacementContest contest = new PlacementContest(read, folder, remarks);
      PlacementReport report = isGraph ? contest.ofGraph(scenario.path()) : contest.ofModel(site);
      terminal.print(
          output.json()
              ? Json.compact(report.toJson(folder.name()))
              : heading(report) + "\n\n" + table(report) + "\n\nResults are in " + folder.name());
    }
  }

  private static String heading(PlacementReport report) {
    PlacementReport.Origin survey = report.survey();
    if (survey == null) {
      return String.format(
          Locale.ROOT,
          "%,d vertices in %d partitions; the edges weigh %,d",
          report.lps(),
          report.partitions(),
          report.messages());
    }
    return String.format(
        Locale.ROOT,
        "%s, %,d LPs in %d partitions\n%s surveyed in %s: %,d events, %,d messages between %,d"
            + " pairs\nStragglers are those of sync with a window of %s",
        survey.model(),
        report.lps(),
        report.partitions(),
        Durations.format(survey.modelSeconds()),
        Durations.format(survey.wallSeconds()),
        survey.events(),
        report.messages(),
        survey.pairs(),
        Durations.format(survey.window()));
  }

  private static TextTable table(PlacementReport report) {
    TextTable table =
        new TextTable().add("placement", "cut", "share", "balance", "stragglers", "time");
    for (PlacementScore score : report.scores()) {
      Double stragglers = score.stragglerFraction();
      table.add(
          score.name(),
          String.format(Locale.ROOT, "%,d", score.cut()),
          String.format(Locale.ROOT, "%.1f%%", 100 * score.cutFraction()),
          String.format(Locale.ROOT, "%.3f", score.balance()),
          stragglers == null ? "-" : String.format(Locale.ROOT, "%.2f%%", 100 * stragglers),
          Durations.format(score.seconds()));
    }
    return table;
  }
}
