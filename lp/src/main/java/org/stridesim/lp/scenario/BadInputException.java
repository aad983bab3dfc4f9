package org.stridesim.lp.scenario;

/** Input that its author can mend. The message names the place, the cause and the mend. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An error whose message is fit to show as it is. */
  public BadInputException(String message) {
    super(message);
  }

  /** An error whose message is fit to show as it is, with the failure behind it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
