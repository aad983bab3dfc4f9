package org.stridesim.wse.fit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What a fit has to tell its user beside its figures. Each thing is said once. */
final class Remarks {
  private final Consumer<String> sink;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> assumptions = new LinkedHashSet<>();

  Remarks(Consumer<String> sink) {
    this.sink = sink;
  }

  void warn(String text) {
    if (warnings.add(text)) {
      sink.accept(text);
    }
  }

  /** Notes a whole sentence. */
  void assume(String text) {
    assumptions.add(text);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<String> assumptions() {
    return List.copyOf(assumptions);
  }
}
