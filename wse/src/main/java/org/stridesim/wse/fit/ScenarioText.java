package org.stridesim.wse.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.stridesim.lp.Calibrator;

/** Writes a fitted scenario for a person to read and change, with its costs in files beside it. */
final class ScenarioText {
  static final String QUERIES = "queries.csv";

  private static final int COMMENT_COLUMN = 44;
  private static final int WIDTH = 100;

  private final Path folder;
  private final StringBuilder text = new StringBuilder();

  ScenarioText(Path folder) {
    this.folder = folder;
  }

  /**
   * A collection's name with nothing in it that YAML, CSV, a spreadsheet or a key path would read.
   */
  static String plain(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_.-]|^-", "_");
  }

  /** Adds a paragraph of comment, whose later lines are indented by so much. */
  void comment(String paragraph, String indent) {
    StringBuilder line = new StringBuilder("#");
    for (String word : paragraph.replaceAll("[\\p{C}\\p{Z}]", " ").split(" +", -1)) {
      if (line.length() + word.length() >= WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder("#" + indent);
      }
      line.append(' ').append(word);
    }
    text.append(line.toString().stripTrailing()).append('\n');
  }

  void line(String keyAndValue, String comment) {
    text.append(keyAndValue);
    if (!comment.isEmpty()) {
      text.append(" ".repeat(Math.max(2, COMMENT_COLUMN - keyAndValue.length())))
          .append("# ")
          .append(comment);
    }
    text.append('\n');
  }

  /** Takes the collection's place among them, and its share of the queries if there are several. */
  void collection(String name, int number, Costs costs, int hosts, double traffic)
      throws IOException {
    line("  \"" + plain(name) + "\":", "");
    line("    shards: " + costs.shares.length, "");
    line("    replicas: " + costs.shape.replicas(), "Copies of each shard, the first included.");
    if (hosts > 1) {
      line(
          "    placement: " + costs.shape.placement(hosts),
          "Each host's shards; other counts are spread evenly.");
    }
    if (!costs.isEven) {
      line(
          "    shares: "
              + Arrays.stream(costs.shares).mapToObj(share -> Words.digits(share, 3)).toList(),
          "Each shard's part of the work.");
    }
    if (traffic < 1) {
      line(
          "    traffic: " + Words.digits(traffic, 3),
          "Its share of the queries that name no collection.");
    }
    line(
        "    cache: " + costs.cache.entries(),
        "Results at each replica; "
            + Words.percent(costs.hitRate())
            + " of the logged searches hit.");
    line(
        "    request: " + Words.digits(costs.request, 3) + "ms",
        "For each shard's search, whatever the shard's size.");
    sample("search", number, costs.search, "more for a miss, over all shards");
    sample("cached", number, costs.cached, "more for a hit, over all shards");
    line(
        "    variation: " + Words.digits(costs.variation, 2),
        "How much the shards of one query differ.");
    sample("fetch", number, costs.fetch, "at each shard that is asked");
    line(
        "    fetching: " + Words.digits(100 * costs.fetching, 3) + "%",
        "The queries that fetch any document.");
    line(
        "    rows: " + Words.digits(costs.rows, 3),
        "Documents in an answer, which decide how many shards are asked.");
    sample("coordinate", number, costs.coordinate, "at the coordinator, for each shard");
  }

  private void sample(String key, int collection, Sample sample, String meaning)
      throws IOException {
    if (sample.values().isEmpty()) {
      line("    " + key + ": 0ms", "");
      return;
    }
    String file = "costs/" + key + "-" + (collection + 1) + ".txt";
    Files.createDirectories(folder.resolve("costs"));
    Files.writeString(
        folder.resolve(file),
        sample
            .values()
            .doubleStream()
            .mapToObj(value -> Words.digits(value, 4))
            .collect(Collectors.joining("\n", "ms\n", "\n")));
    line(
        "    " + key + ": empirical(" + file + ")",
        "On average " + Words.millis(sample.mean()) + " " + meaning + ".");
  }

  void save() throws IOException {
    Files.writeString(folder.resolve(Calibrator.SCENARIO), text);
  }
}
