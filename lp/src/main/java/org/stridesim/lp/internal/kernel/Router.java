package org.stridesim.lp.internal.kernel;

import org.jspecify.annotations.Nullable;
import org.stridesim.lp.DoubleField;
import org.stridesim.lp.LongField;
import org.stridesim.lp.Message;

/** Puts each new event where it has to wait: in the heap, a block, the calendar or a batch. */
final class Router implements Message {
  private final Directory directory;
  private final Calendar calendar;
  private final EventHeap heap;
  private final int stride;
  private final long end;

  /** Takes the fields of events that will never run here. */
  private final long[] bin;

  Batch[] outbox = new Batch[0];

  /** The time word before which an event runs in the current pass, and so goes to the heap. */
  long limit;

  /** Whether events for other LPs of this partition may run in the current pass. */
  boolean acrossProcesses;

  /** Whether this partition's later events must stay out of the calendar until a commit. */
  boolean tentative;

  /** Where a wide window's events gather, if windows are wide. */
  @Nullable Blocks blocks;

  /** The time word before which events go to the blocks; 0 if there are none. */
  long soon;

  // Where the event last sent lies.
  private long[] words;
  private int at;

  Router(Definition definition, Directory directory, Calendar calendar, EventHeap heap) {
    this.directory = directory;
    this.calendar = calendar;
    this.heap = heap;
    this.stride = definition.stride();
    this.end = Records.bits(definition.end());
    this.bin = new long[stride];
    this.words = bin;
  }

  /** Routes an event that an LP sends. */
  Message send(long time, long order, long route, int target, boolean toSelf) {
    int location = directory.locate(target);
    long[] store;
    int place;
    if (time >= end) {
      place = 0;
      store = bin;
    } else if (location < 0 || (tentative && time >= limit)) {
      Batch batch = outbox[location < 0 ? ~location : directory.partition()];
      place = batch.reserve(time);
      store = batch.fresh.words;
    } else if (time < limit && (toSelf || acrossProcesses)) {
      place = heap.add(time, order, route);
      store = heap.words();
    } else if (time < soon && blocks != null) {
      Blocks.Block block = blocks.of(location);
      place = block.reserve(time);
      store = block.page;
    } else {
      place = calendar.reserve(time);
      store = calendar.words();
    }
    return write(store, place, time, order, route);
  }

  /** Routes an event that the running LP sends itself for its current time and depth. */
  void sendInThisPass(long time, long order, long route) {
    int place = heap.add(time, order, route);
    write(heap.words(), place, time, order, route);
  }

  /** Routes events for this partition's LPs that are already made. */
  void deliver(EventList events) {
    for (int from = 0; from < events.length; from += stride) {
      if (events.words[from + Records.TIME] < soon && blocks != null) {
        addToBlock(blocks, events.words, from);
      } else {
        calendar.add(events.words, from);
      }
    }
  }

  void addToBlock(Blocks target, long[] source, int from) {
    Blocks.Block block = target.of(directory.locate(Records.target(source, from)));
    int place = block.reserve(source[from + Records.TIME]);
    Records.copy(source, from, block.page, place, stride);
  }

  /** Moves any events in blocks to the calendar, and stops using blocks. */
  void dropBlocks() {
    if (blocks != null) {
      Blocks.Block[] full = blocks.swap();
      blocks = null;
      soon = 0;
      EventList events = new EventList(stride);
      for (Blocks.Block block : full) {
        block.moveTo(events);
        deliver(events);
      }
    }
  }

  /** Routes an event from outside. Every partition sees those, and keeps only its own. */
  Message admit(long time, long sequence, int kind, int target) {
    long order = Records.order(0, Records.OUTSIDE, sequence);
    long route = Records.route(sequence, kind, target);
    if (time >= end || directory.locate(target) < 0) {
      return write(bin, 0, time, order, route);
    }
    int place = calendar.reserve(time);
    return write(calendar.words(), place, time, order, route);
  }

  private Message write(long[] target, int place, long time, long order, long route) {
    target[place + Records.TIME] = time;
    target[place + Records.ORDER] = order;
    target[place + Records.ROUTE] = route;
    Records.clearFields(target, place, stride);
    words = target;
    at = place;
    return this;
  }

  @Override
  public Message with(LongField field, long value) {
    words[at + ((Field) field).offset()] = value;
    return this;
  }

  @Override
  public Message with(DoubleField field, double value) {
    words[at + ((Field) field).offset()] = Double.doubleToRawLongBits(value);
    return this;
  }
}
