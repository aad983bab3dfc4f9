package org.stridesim.lp.devs;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;

/**
 * A named input or output. Ports with the same name, direction and type are equal, so one constant
 * serves every model of a class.
 *
 * @param <T> the type of its values, which must be serialisable
 */
public final class Port<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final Class<T> type;
  private final boolean isInput;

  private Port(String name, Class<T> type, boolean isInput) {
    if (!type.isInterface() && type != Object.class && !Serializable.class.isAssignableFrom(type)) {
      String mend = type.isPrimitive() ? "use its wrapper class" : "make it Serializable";
      throw new BadInputException(
          "port '" + name + "' cannot carry a " + type.getName() + "; " + mend);
    }
    this.name = name;
    this.type = type;
    this.isInput = isInput;
  }

  /** An input port. */
  public static <T> Port<T> input(String name, Class<T> type) {
    return new Port<>(name, type, true);
  }

  /** An output port. */
  public static <T> Port<T> output(String name, Class<T> type) {
    return new Port<>(name, type, false);
  }

  /** So many ports like this one, named {@code name[0]} and on, for choosing among receivers. */
  public List<Port<T>> times(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Port<>(name + "[" + i + "]", type, isInput))
        .toList();
  }

  Class<T> type() {
    return type;
  }

  boolean isInput() {
    return isInput;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Port<?> port
        && isInput == port.isInput
        && type == port.type
        && name.equals(port.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return (isInput ? "input '" : "output '") + name + "' of " + type.getSimpleName();
  }
}
