package org.stridesim.driver.checkpoint;

import org.stridesim.lp.internal.kernel.SimulationException;

/** A checkpoint's file is missing, or is not as it was written. An earlier one may still serve. */
public final class DamagedCheckpointException extends SimulationException {
  private static final long serialVersionUID = 1;

  DamagedCheckpointException(String message) {
    super(message);
  }

  DamagedCheckpointException(String message, Throwable cause) {
    super(message, cause);
  }
}
