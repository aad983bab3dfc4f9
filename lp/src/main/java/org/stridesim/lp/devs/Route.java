package org.stridesim.lp.devs;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;

/**
 * What a path of couplings does to a value, on its way from one atomic model to another.
 *
 * @param port the number of the receiver's port
 * @param codec for that port's values
 * @param delay the sum of the couplings' delays, in seconds
 * @param translations those of the couplings that have one, in order
 */
record Route(int port, Codec codec, double delay, List<Translation<Object, Object>> translations)
    implements Serializable {
  Object translate(Object value) {
    Object translated = value;
    for (int i = 0; i < translations.size(); i++) {
      translated =
          Objects.requireNonNull(translations.get(i).apply(translated), "a translation gave null");
    }
    return translated;
  }
}
