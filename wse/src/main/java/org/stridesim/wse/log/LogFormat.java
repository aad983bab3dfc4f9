package org.stridesim.wse.log;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.stridesim.lp.scenario.BadInputException;

/** The formats that can be read, in the order that detection tries them. */
enum LogFormat {
  EXCITE,
  AOL,
  TREC,
  LINES;

  /** The format of a log whose first lines, without blank ones, are {@code sample}. */
  static LogFormat detect(List<String> sample, Path file) {
    for (LogFormat format : values()) {
      if (sample.isEmpty() || !format.syntax().recognises(sample)) {
        continue;
      }
      String foreign =
          switch (format) {
            case EXCITE, AOL -> null;
            // A server's line may open with an IPv6 address, which passes for an id.
            case TREC -> ForeignFormats.serverLog(sample);
            case LINES -> ForeignFormats.any(sample);
          };
      if (foreign != null) {
        throw new BadInputException(
            file
                + ": this looks like "
                + foreign
                + ", which Stride does not read; convert it to Excite, AOL, TREC or one query a"
                + " line. If it is one of those, set workload.format to excite, aol, trec or"
                + " lines");
      }
      return format;
    }
    return LINES;
  }

  LineSyntax syntax() {
    return switch (this) {
      case EXCITE -> new ExciteSyntax();
      case AOL -> new AolSyntax();
      case TREC -> new TrecSyntax();
      case LINES -> new PlainSyntax();
    };
  }

  /** The name as a scenario spells it. */
  String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }
}
