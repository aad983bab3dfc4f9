package org.stridesim.wse.log.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.stridesim.lp.scenario.BadInputException;

/** Finds how a text file of a log is written, from its first lines. */
public final class Detection {
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_WIDTH = 2_000;

  private static final Pattern JSON_LINE =
      Pattern.compile("^\\s*\\{\\s*\".*}\\s*+,?\\s*+$|^\\{\".{1990}");
  private static final Pattern JSON_PART =
      Pattern.compile("^\\s*+(\\[?\\s*\\{\\s*\"|\\[\\s*\"|\"[^\"]*\"\\s*:|\".*\",$)");
  private static final Pattern PREFIXED_JSON =
      Pattern.compile("^[^{]++\\{\\s*+\"[^\"]*+\"\\s*+:[^,]*+,.*}$");
  private static final Pattern MARKUP = Pattern.compile("^\\s*<[/?!]?[a-zA-Z][^>]*>");
  private static final Pattern TAB = Pattern.compile("\\S[\\s&&[^\t]]*+\t\\s*+\\S");
  private static final Pattern TIGHT_SEPARATOR = Pattern.compile("[,;|]\\S");
  private static final Pattern SEPARATOR = Pattern.compile("[,;|]");
  private static final Pattern TIMESTAMP =
      Pattern.compile(
          "\\d:\\d\\d:\\d\\d|\\b\\d{4}[-/]\\d\\d[-/]\\d\\d|\\b\\d\\d?[./]\\d\\d?[./]\\d{4}\\b|\\b\\d{10,14}\\b");

  private final Path file;
  private final List<String> head;
  private final List<String> sample;
  private final LogOptions options;

  /** For a file that starts with some lines. */
  public Detection(Path file, List<String> head, LogOptions options) {
    this.file = file;
    this.head = head;
    this.options = options;
    sample =
        head.stream()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)))
            .toList();
  }

  /** The syntax of the format that the options name, or else of the one that the lines show. */
  public LineSyntax syntax() {
    LogFormat format = options.format();
    if (format == null) {
      return detect();
    }
    return switch (format) {
      case TREC -> new TrecSyntax(sample, options);
      case LINES -> new PlainSyntax();
      case SOLR -> new SolrSyntax(head, options);
      case ACCESS -> new AccessSyntax(options);
      case JSONL -> new JsonSyntax(file, head, options);
      case EXCITE, AOL, CSV -> new TableFinder(head, options).find().orElseThrow(this::noColumns);
      case SLOWLOG ->
          throw new BadInputException(
              file
                  + ": a slow log is replayed only by 'model: search-cluster', and only if it has"
                  + " timings; see stride calibrate");
      case PARQUET ->
          throw new BadInputException(file + ": is not a Parquet file; remove workload.format");
    };
  }

  private LineSyntax detect() {
    if (isOn(0.5, JSON_LINE.asPredicate())) {
      return json();
    }
    return server().or(() -> new TableFinder(head, options).find()).orElseGet(this::list);
  }

  /** Requests may be a small part of a server's log, among start-up lines and stack traces. */
  private Optional<LineSyntax> server() {
    if (head.stream().anyMatch(SolrSyntax::isTypical)) {
      return Optional.of(new SolrSyntax(head, options));
    }
    return isOn(0.1, AccessSyntax::isTypical)
        ? Optional.of(new AccessSyntax(options))
        : Optional.empty();
  }

  /** Objects with no field for the query may each hold a line of a server's log, with its time. */
  private LineSyntax json() {
    try {
      return new JsonSyntax(file, head, options);
    } catch (BadInputException noQuery) {
      return new Detection(file, head.stream().map(WrappedSyntax::unwrap).toList(), options)
          .server()
          .filter(inner -> inner.hasTimes() && !options.namesColumns())
          .map(WrappedSyntax::new)
          .orElseThrow(() -> noQuery);
    }
  }

  /** Refuses other structures, lest their lines be taken for queries. */
  private LineSyntax list() {
    Predicate<String> topic = line -> TrecSyntax.isTypical(line, options);
    boolean isTrec = isOn(0.5, topic) || (sample.size() >= 80 && isOn(0.25, topic));
    if (options.namesColumns()) {
      throw noColumns();
    } else if (isTrec) {
      return new TrecSyntax(sample, options);
    } else if (isOn(0.3, JSON_PART.asPredicate())) {
      throw foreign("a JSON document", "write one object a line, as jq -c '.[]' does");
    } else if (isOn(0.5, PREFIXED_JSON.asPredicate())) {
      throw foreign("JSON lines behind a prefix", "cut that off, as sed 's/^[^{]*//' does");
    } else if (isOn(0.3, MARKUP.asPredicate())) {
      throw foreign("XML or HTML", "convert it to CSV");
    } else if (isOn(0.49, TAB.asPredicate())
        || isOn(0.6, TIGHT_SEPARATOR.asPredicate())
        || isOn(0.9, SEPARATOR.asPredicate())) {
      throw noColumns();
    } else if (isOn(0.5, TIMESTAMP.asPredicate())) {
      throw foreign("a log with timestamps of an unknown layout", "convert it to CSV");
    }
    return new PlainSyntax();
  }

  private boolean isOn(double shareOfLines, Predicate<String> sign) {
    return sample.stream().filter(sign).count() > shareOfLines * sample.size();
  }

  private BadInputException noColumns() {
    String first = sample.get(0);
    return foreign(
        "a table, which starts '" + first.substring(0, Math.min(first.length(), 120)) + "'",
        Columns.missing(options));
  }

  private BadInputException foreign(String kind, String mend) {
    return new BadInputException(
        file
            + ": this looks like "
            + kind
            + "; "
            + mend
            + ". If each line is just a query, set workload.format to lines");
  }
}
