package org.stridesim.lp.devs;

import java.io.Serializable;
import java.util.Objects;

/**
 * A path of couplings from one atomic model's output to another's input.
 *
 * @param target the receiver's address
 * @param port the number of the receiver's port
 * @param codec for that port's values
 * @param delay the sum of the couplings' delays, in seconds
 * @param translations those of the couplings that have one, in order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read for every value sent.
record Route(
    int target, int port, Codec codec, double delay, Translation<Object, Object>[] translations)
    implements Serializable {
  Object translate(Object value) {
    Object translated = value;
    for (Translation<Object, Object> translation : translations) {
      translated = Objects.requireNonNull(translation.apply(translated), "a translation gave null");
    }
    return translated;
  }
}
