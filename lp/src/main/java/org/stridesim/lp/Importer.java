package org.stridesim.lp;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.stridesim.lp.scenario.Scenario;

/** Reads another tool's file as a scenario. Found through {@link java.util.ServiceLoader}. */
public interface Importer {
  /** The scenario, or nothing if the file is not of this importer's kind. */
  Optional<Scenario> read(Path file, Consumer<String> warnings);
}
