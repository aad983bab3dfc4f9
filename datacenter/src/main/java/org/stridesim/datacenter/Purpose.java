package org.stridesim.datacenter;

/** What each random stream is for. */
final class Purpose {
  static final int SAMPLING = 0;
  static final int PLACEMENT = 1;
  static final int FAILURES = 2;

  private Purpose() {}
}
