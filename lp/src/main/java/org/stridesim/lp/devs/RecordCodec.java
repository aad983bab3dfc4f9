package org.stridesim.lp.devs;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record, component by component. One that is not primitive follows a word that says if null. */
final class RecordCodec implements Codec {
  private static final long serialVersionUID = 1;

  private final Class<?> type;
  private final transient Constructor<?> constructor;
  private final transient Method[] accessors;
  private final transient Codec[] codecs;

  RecordCodec(Class<?> type) {
    this.type = type;
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types =
        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
    accessors = Arrays.stream(components).map(RecordComponent::getAccessor).toArray(Method[]::new);
    codecs = Arrays.stream(types).map(Codec::of).toArray(Codec[]::new);
    try {
      constructor = type.getDeclaredConstructor(types);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(type + " has no canonical constructor", e);
    }
    constructor.setAccessible(true);
    Method.setAccessible(accessors, true);
  }

  /** Whether a type is a record with components, none of which can hold its own type. */
  static boolean covers(Class<?> type) {
    return type.isRecord()
        && type.getRecordComponents().length > 0
        && !recurs(type, new HashSet<>());
  }

  private static boolean recurs(Class<?> type, Set<Class<?>> enclosing) {
    if (!type.isRecord()) {
      return false;
    }
    boolean recurs =
        !enclosing.add(type)
            || Arrays.stream(type.getRecordComponents())
                .anyMatch(component -> recurs(component.getType(), enclosing));
    enclosing.remove(type);
    return recurs;
  }

  @Override
  public void write(Object value, Words words) {
    try {
      for (int i = 0; i < codecs.length; i++) {
        Object component = accessors[i].invoke(value);
        if (isNullable(i)) {
          words.add(component == null ? 0 : 1);
        }
        if (component != null) {
          codecs[i].write(component, words);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot read a " + type.getName(), e);
    }
  }

  @Override
  public Object read(Words words) {
    @Nullable Object[] components = new Object[codecs.length];
    for (int i = 0; i < codecs.length; i++) {
      components[i] = isNullable(i) && words.next() == 0 ? null : codecs[i].read(words);
    }
    try {
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot rebuild a " + type.getName(), e);
    }
  }

  @Override
  public int usualWords() {
    int words = 0;
    for (int i = 0; i < codecs.length; i++) {
      words += codecs[i].usualWords() + (isNullable(i) ? 1 : 0);
    }
    return words;
  }

  private boolean isNullable(int component) {
    return !accessors[component].getReturnType().isPrimitive();
  }

  private Object readResolve() {
    return new RecordCodec(type);
  }
}
