package org.stridesim.lp.internal.kernel;

/** Some events, grouped by LP with a counting sort. Events are not moved, only their offsets. */
final class Agenda {
  private final Directory directory;

  /** For each LP, how many events it has; then, where they end in {@link #events}. */
  private final int[] ends;

  private final int[] processes;
  private int[] events = new int[0];
  private int[] owners = new int[0];

  Agenda(Directory directory) {
    this.directory = directory;
    this.ends = new int[directory.size()];
    this.processes = new int[directory.size() + 1];
  }

  /**
   * Groups the events at the given offsets, and returns how many LPs have any.
   *
   * @param first the lowest number that one of those LPs can have
   * @param end one more than the highest
   */
  int group(long[] words, int[] offsets, int count, int first, int end) {
    if (events.length < count) {
      events = new int[offsets.length];
      owners = new int[offsets.length];
    }
    int active = countByProcess(words, offsets, count);
    if (active > (end - first) / 4) {
      listInMemoryOrder(first, end);
    }
    for (int i = 0, start = 0; i < active; i++) {
      int size = ends[processes[i]];
      ends[processes[i]] = start;
      start += size;
    }
    for (int i = 0; i < count; i++) {
      events[ends[owners[i]]++] = offsets[i];
    }
    return active;
  }

  private int countByProcess(long[] words, int[] offsets, int count) {
    int active = 0;
    for (int i = 0; i < count; i++) {
      int process = directory.locate(Records.target(words, offsets[i]));
      owners[i] = process;
      processes[active] = process;
      active += 1 - Integer.signum(ends[process]++);
    }
    return active;
  }

  /** When most LPs run, taking them in order lets the processor fetch their state ahead. */
  private void listInMemoryOrder(int first, int end) {
    for (int process = first, listed = 0; process < end; process++) {
      processes[listed] = process;
      listed += Integer.signum(ends[process]);
    }
  }

  /** The offsets of all events, those of each LP together and the LPs in turn. */
  int[] events() {
    return events;
  }

  /** The LP whose turn this is. */
  int process(int turn) {
    return processes[turn];
  }

  /** Strikes an LP off, and returns where its events end. */
  int strike(int process) {
    int end = ends[process];
    ends[process] = 0;
    return end;
  }
}
