package org.stridesim.lp.devs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;

/** An atomic or coupled model as a part of a larger one. */
public abstract sealed class Component permits Coupled, Leaf {
  final String name;
  final Map<Port<?>, Pin<?>> pins = new LinkedHashMap<>();
  @Nullable Coupled parent;

  Component(String name, List<? extends Port<?>> ports) {
    this.name = name;
    for (Port<?> port : ports) {
      if (pins.put(port, new Pin<>(this, port)) != null) {
        throw new BadInputException("'" + name + "' declares " + port + " twice; rename one");
      }
    }
  }

  /** One of its ports, to connect. */
  @SuppressWarnings("unchecked") // A pin is filed under its own port.
  public final <T> Pin<T> pin(Port<T> port) {
    Pin<?> pin = pins.get(port);
    if (pin == null) {
      throw new BadInputException(this + " has no " + port + "; declare it among its ports");
    }
    return (Pin<T>) pin;
  }

  @Override
  public final String toString() {
    return "'" + name + "'" + (parent == null ? "" : " in '" + parent.name + "'");
  }
}
