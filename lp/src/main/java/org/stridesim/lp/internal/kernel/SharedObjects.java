package org.stridesim.lp.internal.kernel;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/** The objects that a model's definition reaches. They never change, so copies may share them. */
final class SharedObjects {
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final List<Object> objects = new ArrayList<>();

  private record Reference(int number) implements Serializable {}

  SharedObjects(Serializable... roots) {
    write(
        roots,
        OutputStream.nullOutputStream(),
        object -> {
          numbers.put(object, objects.size());
          objects.add(object);
          return object;
        });
  }

  boolean contains(Object object) {
    return numbers.containsKey(object);
  }

  /** Copies all but the shared parts of an object by Java serialisation. */
  @SuppressWarnings({"unchecked", "BanSerializableRead"}) // It reads back what it just wrote.
  <T> T reserialise(T original) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(
        original,
        bytes,
        object -> {
          Integer number = numbers.get(object);
          return number == null ? object : new Reference(number);
        });
    try (ObjectInputStream in =
        new ModelInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          {
            enableResolveObject(true);
          }

          @Override
          protected Object resolveObject(Object object) {
            return object instanceof Reference shared ? objects.get(shared.number()) : object;
          }
        }) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot copy a " + original.getClass().getName(), e);
    }
  }

  private static void write(Object root, OutputStream sink, UnaryOperator<Object> substitute) {
    try (ObjectOutputStream out =
        new ObjectOutputStream(sink) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object object) {
            return substitute.apply(object);
          }
        }) {
      out.writeObject(root);
    } catch (NotSerializableException e) {
      throw new SimulationException(
          "the model holds a " + e.getMessage() + ", which cannot be saved; make it Serializable",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
