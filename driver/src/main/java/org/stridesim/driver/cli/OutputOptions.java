package org.stridesim.driver.cli;

import org.jspecify.annotations.Nullable;
import org.stridesim.driver.result.ResultFolder;
import picocli.CommandLine.Option;

/** Where a command's results go, and in what form it prints them. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new folder or Hadoop URI for the results. Default: one under runs/.")
  private @Nullable String out;

  @Option(names = "--json", description = "Print one JSON object, not a summary.")
  private boolean json;

  ResultFolder claimFolder(String label) {
    return out != null ? ResultFolder.claim(out) : ResultFolder.claimNew(label);
  }

  boolean json() {
    return json;
  }
}
