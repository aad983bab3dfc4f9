package org.stridesim.driver.cli;

import org.stridesim.driver.result.Json;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.run.Result;
import org.stridesim.driver.run.Run;
import org.stridesim.driver.run.Site;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stride run}. */
@Command(name = "run", description = "Simulate a scenario once.", sortOptions = false)
final class RunCommand extends Subcommand {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  void execute(Terminal terminal) {
    Remarks remarks = new Remarks(terminal::warn);
    Scenario read = scenario.read(remarks::warn);
    try (ResultFolder folder = output.claimFolder(scenario.label());
        Run run = new Run(read, remarks);
        Site site = new Site()) {
      Result result = run.simulateInto(folder, site, terminal.progress());
      terminal.print(
          output.json()
              ? Json.compact(result.toJson(folder.name()))
              : Summary.of(result, folder.name()));
    }
  }
}
