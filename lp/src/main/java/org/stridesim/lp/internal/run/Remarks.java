package org.stridesim.lp.internal.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a run has to tell its user besides figures. A warning is passed on as soon as it is made.
 */
public final class Remarks {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Consumer<String> onWarning;

  /** No remarks yet. */
  public Remarks(Consumer<String> onWarning) {
    this.onWarning = onWarning;
  }

  /** Adds a fact for the summary, unless it is there already. */
  public void note(String text) {
    notes.add(text);
  }

  /** Adds a reason to doubt the figures, or to run another way, unless it is there already. */
  public void warn(String text) {
    if (warnings.add(text)) {
      onWarning.accept(text);
    }
  }

  /** The notes so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
