package org.stridesim.lp.scenario;

/**
 * Input that its author can mend. The message names the place, the cause and the mend. It may quote
 * the input: control characters become spaces, and a very long one loses its middle.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The place comes first and the mend last, so this much of each end is kept. */
  private static final int END_CHARACTERS = 950;

  /** An error whose message is fit to show as it is. */
  public BadInputException(String message) {
    super(legible(message));
  }

  /** An error whose message is fit to show as it is, with the failure behind it. */
  public BadInputException(String message, Throwable cause) {
    super(legible(message), cause);
  }

  private static String legible(String message) {
    String text = String.valueOf(message);
    if (text.length() > 2 * END_CHARACTERS) {
      text =
          text.substring(0, END_CHARACTERS)
              + " ... "
              + text.substring(text.length() - END_CHARACTERS);
    }
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }
}
