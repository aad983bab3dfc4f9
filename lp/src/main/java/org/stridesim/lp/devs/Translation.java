package org.stridesim.lp.devs;

import java.io.Serializable;

/**
 * Z: turns a value that leaves one port into the value that enters another.
 *
 * @param <S> the type that leaves
 * @param <T> the type that enters
 */
@FunctionalInterface
public interface Translation<S, T> extends Serializable {
  /** The translated value, which is not null. It must change nothing, its argument included. */
  T apply(S value);
}
