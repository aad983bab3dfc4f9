package org.stridesim.queueing.internal.jmt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Translates one finite capacity region. */
final class RegionTranslation {
  private final Keys region;
  private final List<String> nodes = new ArrayList<>();
  private final Map<String, Keys> classes = new LinkedHashMap<>();
  private final Map<String, Keys> groups = new LinkedHashMap<>();
  private final Map<String, List<String>> members = new LinkedHashMap<>();

  private RegionTranslation(Element element) {
    this.region = new Keys(element);
  }

  static Keys of(Element element) {
    RegionTranslation translation = new RegionTranslation(element);
    element.children().forEach(translation::add);
    Keys byClass = new Keys(element);
    translation.classes.forEach(byClass::putUnlessEmpty);
    Keys byGroup = new Keys(element);
    translation.groups.forEach(
        (name, limits) ->
            byGroup.put(
                name, limits.put("classes", translation.members.getOrDefault(name, List.of()))));
    return new Keys(element)
        .put("nodes", translation.nodes)
        .putAll(translation.region)
        .putUnlessEmpty("classes", byClass)
        .putUnlessEmpty("groups", byGroup);
  }

  private void add(Element rule) {
    switch (rule.tag()) {
      case "regionNode" -> nodes.add(rule.required("nodeName"));
      case "globalConstraint" -> region.putLimit("jobs", rule.number("maxJobs", -1));
      case "globalMemoryConstraint" -> region.putLimit("memory", rule.number("maxMemory", -1));
      case "classConstraint" -> classOf(rule).putLimit("jobs", rule.number("maxJobsPerClass", -1));
      case "classMemoryConstraint" ->
          classOf(rule).putLimit("memory", rule.number("maxMemoryPerClass", -1));
      case "groupConstraint" -> groupOf(rule).putLimit("jobs", rule.number("maxJobsPerGroup", -1));
      case "groupMemoryConstraint" ->
          groupOf(rule).putLimit("memory", rule.number("maxMemoryPerGroup", -1));
      case "classWeight" -> unlessOne(rule, "weight");
      case "classSize" -> unlessOne(rule, "size");
      case "dropRules" -> {
        if (rule.optional("dropThisClass").equals("true")) {
          classOf(rule).put("when_full", "drop");
        }
      }
      case "groupClassList" -> rule.children().forEach(this::add);
      case "groupClass" ->
          members
              .computeIfAbsent(rule.required("jobGroup"), name -> new ArrayList<>())
              .add(rule.required("jobClass"));
      default -> {
        // Soft deadlines only feed measures of tardiness, which are warned of.
        if (!rule.tag().toLowerCase(Locale.ROOT).contains("softdeadline")) {
          throw rule.unsupported("<" + rule.tag() + "> in a region");
        }
      }
    }
  }

  private void unlessOne(Element rule, String key) {
    if (rule.number(key, 1) != 1) {
      classOf(rule).put(key, rule.number(key, 1), rule);
    }
  }

  private Keys classOf(Element rule) {
    return classes.computeIfAbsent(rule.required("jobClass"), name -> new Keys(rule));
  }

  private Keys groupOf(Element rule) {
    return groups.computeIfAbsent(rule.required("jobGroup"), name -> new Keys(rule));
  }
}
