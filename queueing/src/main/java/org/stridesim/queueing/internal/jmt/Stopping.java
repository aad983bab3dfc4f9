package org.stridesim.queueing.internal.jmt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.stridesim.queueing.internal.network.MeasuredQuantity;

/** Translates a model's measures, and its rules for when to stop. */
final class Stopping {
  private static final double USUAL_PRECISION = 0.03;
  private static final double USUAL_ALPHA = 0.01;
  private static final double USUAL_SAMPLES = 1_000_000;

  /** Names that older versions used. */
  private static final Map<String, String> RENAMED =
      Map.of(
          "queue_length", "number_of_customers", "customer_number", "system_number_of_customers");

  private Stopping() {}

  /** One run must serve all the measures, so the strictest precision and confidence count. */
  static Keys of(Element sim, Consumer<String> warnings) {
    List<Element> measures = sim.all("measure");
    Keys keys = new Keys(sim);
    double samples = sim.number("maxSamples", USUAL_SAMPLES);
    if (sim.optional("disableStatisticStop").equals("true")) {
      keys.put("samples", samples);
    } else {
      keys.put(
          "precision",
          measures.stream()
              .mapToDouble(measure -> measure.number("precision", USUAL_PRECISION))
              .min()
              .orElse(USUAL_PRECISION));
      keys.put(
          "confidence",
          measures.stream()
              .mapToDouble(measure -> measure.number("alpha", USUAL_ALPHA))
              .map(alpha -> Math.max(alpha, 1 - alpha))
              .max()
              .orElse(1 - USUAL_ALPHA));
      keys.put("max_samples", samples);
    }
    if (sim.number("maxSimulated", -1) > 0) {
      keys.put("duration", Keys.seconds(sim.number("maxSimulated", -1)));
    }
    List<Keys> requests = new ArrayList<>();
    Map<String, Element> lacking = new LinkedHashMap<>();
    for (Element measure : measures) {
      request(measure)
          .ifPresentOrElse(
              requests::add, () -> lacking.putIfAbsent(measure.required("type"), measure));
    }
    lacking.forEach(
        (type, first) ->
            warnings.accept(
                first.at("Stride has no measure '" + type + "', so the results lack it")));
    return requests.isEmpty() ? keys : keys.put("measures", requests);
  }

  private static Optional<Keys> request(Element measure) {
    String written = measure.required("type").toLowerCase(Locale.ROOT).replace(' ', '_');
    String place = measure.optional("referenceNode");
    String name = RENAMED.getOrDefault(written, written);
    String metric = place.isEmpty() && !name.startsWith("system_") ? "system_" + name : name;
    Optional<MeasuredQuantity> known =
        Arrays.stream(MeasuredQuantity.values())
            .filter(quantity -> quantity.metric().equals(metric))
            .findFirst();
    if (known.isEmpty()) {
      return Optional.empty();
    }
    Keys request = new Keys(measure).put("name", metric);
    if (!known.get().isOfSystem()) {
      request.put("at", place);
    }
    String jobClass = measure.optional("referenceUserClass");
    return Optional.of(
        jobClass.isEmpty()
            ? request
            : request.put(
                known.get() == MeasuredQuantity.FIRING_THROUGHPUT ? "mode" : "class", jobClass));
  }
}
