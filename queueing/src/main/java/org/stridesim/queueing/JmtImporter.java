package org.stridesim.queueing;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.stridesim.lp.Importer;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.queueing.internal.jmt.ModelTranslation;

/**
 * Reads the models that JMT's JSIMgraph, JSIMwiz and JMVA save, as scenarios of {@link
 * QueueingModel}.
 */
public final class JmtImporter implements Importer {
  @Override
  public Optional<Scenario> read(Path file, Consumer<String> warnings) {
    boolean isJmt =
        String.valueOf(file.getFileName()).matches("(?i).*\\.(jsim[gw]?|jmva|pnml|xml)(\\.gz)?");
    return isJmt ? Optional.of(ModelTranslation.of(file, warnings)) : Optional.empty();
  }
}
