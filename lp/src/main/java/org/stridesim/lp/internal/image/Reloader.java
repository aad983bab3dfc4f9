package org.stridesim.lp.internal.image;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.internal.definition.Definition;

/** Copies a model's state as a checkpoint would: by writing it, and reading it back. */
public final class Reloader {
  private final Landmarks landmarks;

  /** For state that belongs to a model, whose shared objects are not copied. */
  public Reloader(Definition definition) {
    this.landmarks = new Landmarks(definition);
  }

  /** The copy, which lacks what was in transient fields. */
  @SuppressWarnings("unchecked") // It reads back what it just wrote.
  public <T> T reload(T state) throws IOException, ClassNotFoundException {
    return (T) read(write(state));
  }

  /** The first half of that, for any JVM that has the model. */
  public byte[] write(Object state) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutput out = new ImageOutput(bytes, landmarks)) {
      out.writeObject(state);
    }
    return bytes.toByteArray();
  }

  /** The second half. */
  @SuppressWarnings("BanSerializableRead") // The stream has a class filter.
  public Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ImageInput in = new ImageInput(new ByteArrayInputStream(bytes), bytes.length, landmarks)) {
      return in.readObject();
    }
  }

  /** The error where that fails for a model's arrivals. */
  public static SimulationException uncopyableArrivals(Throwable cause) {
    return new SimulationException(
        "the model's arrivals cannot be copied (" + cause + "); 'stride check' says why", cause);
  }
}
