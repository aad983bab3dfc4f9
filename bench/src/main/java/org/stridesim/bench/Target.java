package org.stridesim.bench;

import java.math.BigDecimal;

/** The range that a ratio is meant to lie in. */
record Target(double least, double most) {
  static final Target NONE = new Target(0, Double.POSITIVE_INFINITY);

  static Target atLeast(double ratio) {
    return new Target(ratio, Double.POSITIVE_INFINITY);
  }

  static Target atMost(double ratio) {
    return new Target(0, ratio);
  }

  /** The target in words, which say so if a ratio misses it. */
  String judge(double ratio) {
    if (equals(NONE)) {
      return "";
    }
    String bound = least > 0 ? "≥ " + plain(least) : "≤ " + plain(most);
    return ratio >= least && ratio <= most ? bound : bound + ", **missed**";
  }

  private static String plain(double ratio) {
    return BigDecimal.valueOf(ratio).stripTrailingZeros().toPlainString() + "×";
  }
}
