package org.stridesim.driver.fuzz;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.checkpoint.DamagedCheckpointException;
import org.stridesim.lp.scenario.BadInputException;

/** How the reading of one input ended. */
record Verdict(Kind kind, @Nullable Throwable failure) {
  enum Kind {
    ACCEPTED,
    REFUSED,
    /** It named something outside the campaign's folder, and was stopped there. */
    FENCED,
    /** It asks for a model that is too large for the capped heap, and was not defined. */
    LARGE,
    UNCLEAR,
    CRASHED,
    HUNG
  }

  /** Ends the reading of a {@link Kind#LARGE} input. */
  static final class LargeModel extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  static final Verdict ACCEPTED = new Verdict(Kind.ACCEPTED, null);
  static final Verdict FENCED = new Verdict(Kind.FENCED, null);

  private static final int LONGEST_MESSAGE = 2_000;
  private static final Pattern PLACE = Pattern.compile("--[a-z]+[ :]|[\\w.-]*/|\\w+\\.\\w+:");
  private static final Pattern NOISE =
      Pattern.compile("[\\p{Cc}&&[^\\n]]|\\.[A-Z]\\w+(Exception|Error)\\b|: null(;|$)|\\(null\\)");

  static Verdict of(Throwable failure) {
    if (failure instanceof LargeModel) {
      return new Verdict(Kind.LARGE, null);
    } else if (!(failure instanceof BadInputException
        || failure instanceof DamagedCheckpointException)) {
      return new Verdict(Kind.CRASHED, failure);
    }
    String message = failure.getMessage();
    boolean isClear =
        message.length() <= LONGEST_MESSAGE
            && PLACE.matcher(message).lookingAt()
            && !NOISE.matcher(message).find();
    return new Verdict(isClear ? Kind.REFUSED : Kind.UNCLEAR, failure);
  }

  boolean isFault() {
    return kind.compareTo(Kind.UNCLEAR) >= 0;
  }

  /** The same for failures that probably have one cause. */
  String signature() {
    return failure.getClass() + Arrays.stream(ownFrames()).limit(3).toList().toString();
  }

  StackTraceElement[] ownFrames() {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("org.stridesim."))
        .toArray(StackTraceElement[]::new);
  }
}
