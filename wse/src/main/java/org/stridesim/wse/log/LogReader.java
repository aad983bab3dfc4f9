package org.stridesim.wse.log;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.TextFile;

/** One pass over a log's text: finds its format, parses its lines and accounts for the bad ones. */
final class LogReader {
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_WIDTH = 2_000;
  private static final int HEAD_LINES = 100_000;
  private static final int HEAD_CHARACTERS = 1 << 22;
  private static final int MAX_MALFORMED_PERCENT = 10;

  private final TextFile text;
  private final Path file;
  private final LogFormat format;
  private final LineSyntax syntax;
  private final Row row = new Row();

  /** The lines read for detection, kept because a pipe cannot be read twice. */
  private final List<String> head = new ArrayList<>();

  private long lineNumber;
  private long rows;
  private long malformed;
  private long firstMalformedLine;
  private String firstFault = "";

  /** Detects the format unless one is {@code chosen}. */
  LogReader(TextFile text, Path file, @Nullable LogFormat chosen) {
    this.text = text;
    this.file = file;
    format = chosen != null ? chosen : LogFormat.detect(sample(), file);
    syntax = format.syntax();
  }

  LogFormat format() {
    return format;
  }

  /** Passes on every row in file order, then fails if too many lines were malformed. */
  void readInto(RowSink sink, Consumer<String> warnings) throws IOException {
    for (String line : head) {
      parse(line, sink);
    }
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      parse(line, sink);
    }
    if (malformed > 0) {
      reportMalformed(warnings);
    }
    if (text.legacyLines() > 0) {
      warnings.accept(
          file
              + ":"
              + text.firstLegacyLine()
              + ": not valid UTF-8; read "
              + lines(text.legacyLines())
              + " as windows-1252");
    }
    if (format == LogFormat.LINES
        && !head.isEmpty()
        && head.get(0).matches("(?i)\\W*(query|queries|keywords?|search.terms?)\\W*")) {
      warnings.accept(
          file
              + ":1: '"
              + head.get(0).strip()
              + "' was read as a query; delete the line if it is a heading");
    }
  }

  private List<String> sample() {
    List<String> sample = new ArrayList<>();
    int characters = 0;
    while (sample.size() < SAMPLE_LINES
        && head.size() < HEAD_LINES
        && characters < HEAD_CHARACTERS) {
      String line = text.readLine();
      if (line == null) {
        break;
      }
      head.add(line);
      characters += line.length();
      if (!line.isBlank()) {
        sample.add(line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)));
      }
    }
    return sample;
  }

  private void parse(String line, RowSink sink) throws IOException {
    lineNumber++;
    Row.Kind kind = syntax.parse(line, row);
    if (kind == Row.Kind.QUERY) {
      rows++;
      sink.add(row.time, row.key, row.asker);
    } else if (kind == Row.Kind.MALFORMED && malformed++ == 0) {
      firstMalformedLine = lineNumber;
      firstFault = row.fault.replaceAll("\\p{Cntrl}", " ");
    }
  }

  private void reportMalformed(Consumer<String> warnings) {
    String first = file + ":" + firstMalformedLine + ": " + firstFault;
    long total = rows + malformed;
    if (100 * malformed > MAX_MALFORMED_PERCENT * total) {
      throw new BadInputException(
          first
              + ". Read as "
              + format.spelling()
              + ", the log is malformed on "
              + malformed
              + " of "
              + lines(total)
              + ", over "
              + MAX_MALFORMED_PERCENT
              + "%; mend them, or set workload.format to the right one of excite, aol, trec,"
              + " lines");
    }
    warnings.accept(
        first
            + ". Skipped as malformed: "
            + malformed
            + " of "
            + lines(total)
            + (malformed > 1 ? ", of which this is the first" : ""));
  }

  private static String lines(long count) {
    return count + (count == 1 ? " line" : " lines");
  }
}
