package org.stridesim.lp.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Runs a window LP by LP: each LP's events are sorted and run before the next LP is touched. */
final class Sweep {
  /** An exact window of fewer blocks than this is run where it lies in the calendar. */
  private static final int FEW_BLOCKS = 8;

  private final Kernel kernel;
  private final Router router;
  private final EventHeap heap;
  private final Dispatcher<?> dispatcher;
  private final Agenda agenda;
  private final EventSorter sorter = new EventSorter();
  private final EventList block;
  private int[] offsets = new int[0];

  /** How many events had run when the LPs were last cut into blocks. */
  private long cutAt;

  Sweep(Kernel kernel) {
    this.kernel = kernel;
    this.router = kernel.router;
    this.heap = kernel.heap;
    this.dispatcher = kernel.dispatcher;
    this.agenda = new Agenda(kernel.directory);
    this.block = new EventList(kernel.definition.stride());
  }

  /** Runs the events before a barrier; the next barrier is expected one window later. */
  void run(double barrier, double window) {
    int count = kernel.take(barrier);
    router.acrossProcesses = false;
    Calendar calendar = kernel.calendar;
    Blocks blocks = blocksFor(count);
    if (blocks == null) {
      run(calendar.words(), calendar.taken(), count, 0, kernel.directory.size());
      return;
    }
    for (int i = 0; i < count; i++) {
      router.addToBlock(blocks, calendar.words(), calendar.taken()[i]);
    }
    router.soon = Records.bits(barrier + window);
    Blocks.Block[] full = blocks.swap();
    for (int i = 0; i < full.length; i++) {
      full[i].moveTo(block);
      int due = listDue();
      run(block.words, offsets, due, blocks.first(i), blocks.first(i + 1));
    }
  }

  /** Runs the events that are pending at an instant. All that they send waits in the calendar. */
  void runGeneration(double time) {
    int count = kernel.take(Math.nextUp(time));
    router.limit = 0;
    run(kernel.calendar.words(), kernel.calendar.taken(), count, 0, kernel.directory.size());
  }

  /** The blocks for a window with so many events from the calendar, cut afresh if they must be. */
  private @Nullable Blocks blocksFor(int taken) {
    Blocks blocks = router.blocks;
    int wanted = Blocks.suiting(taken + (blocks == null ? 0 : blocks.size()), block.stride);
    // Where messages are late, all that a window sends is due in the next, however few ran in it.
    if (wanted < (blocks == null ? FEW_BLOCKS : 2) && dispatcher.isExact()) {
      router.dropBlocks();
      return null;
    }
    if (blocks == null) {
      blocks = new Blocks(kernel.directory.size(), block.stride);
      router.blocks = blocks;
    }
    boolean sharesAreStale = blocks.count() > 1 && dispatcher.events > 4 * cutAt;
    if (wanted > 2 * blocks.count() || sharesAreStale) {
      cutAt = dispatcher.events;
      for (Blocks.Block old : blocks.cut(kernel.population, wanted)) {
        old.moveTo(block);
        for (int at = 0; at < block.length; at += block.stride) {
          router.addToBlock(blocks, block.words, at);
        }
      }
    }
    return blocks;
  }

  /** Lists the block's events that are before the barrier; any others go to the calendar. */
  private int listDue() {
    if (offsets.length < block.length / block.stride) {
      offsets = new int[block.words.length / block.stride];
    }
    int count = 0;
    for (int at = 0; at < block.length; at += block.stride) {
      if (block.words[at + Records.TIME] < router.limit) {
        offsets[count++] = at;
      } else {
        kernel.calendar.add(block.words, at);
      }
    }
    return count;
  }

  private void run(long[] words, int[] places, int count, int firstProcess, int endProcess) {
    int active = agenda.group(words, places, count, firstProcess, endProcess);
    int[] events = agenda.events();
    for (int turn = 0, from = 0; turn < active; turn++) {
      int process = agenda.process(turn);
      int to = agenda.strike(process);
      if (to - from > 1) {
        sorter.sort(words, events, from, to);
      }
      runProcess(process, words, events, from, to);
      from = to;
    }
  }

  /** Runs one LP's sorted events, merged with those that it sends itself on the way. */
  private void runProcess(int process, long[] words, int[] events, int from, int to) {
    for (int next = from; next < to || heap.size() > 0; ) {
      boolean own = next == to || heap.hasEventBefore(words, events[next]);
      int at = own ? heap.removeFirst() : events[next++];
      dispatcher.run(process, own ? heap.words() : words, at);
    }
  }
}
