package org.stridesim.queueing.internal.jmt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The keys of one node: those that hold for all classes, and each class's own. */
final class NodeKeys {
  private final Element node;
  private final List<String> classes;
  private final Keys shared;
  private final Map<String, Keys> own = new LinkedHashMap<>();

  NodeKeys(Element node, List<String> classes) {
    this.node = node;
    this.classes = classes;
    this.shared = new Keys(node);
    classes.forEach(name -> own.put(name, new Keys(node)));
  }

  /** The node's name. */
  String node() {
    return node.name();
  }

  List<String> classes() {
    return classes;
  }

  Keys shared() {
    return shared;
  }

  Keys of(String jobClass) {
    return Objects.requireNonNull(own.get(jobClass));
  }

  /** Translates an array's item for each class, and writes the result once if all are alike. */
  void perClass(Element array, Function<Element, Keys> translation) {
    List<Keys> each =
        IntStream.range(0, classes.size())
            .mapToObj(
                i ->
                    array
                        .forClass(classes.get(i), i)
                        .map(translation)
                        .orElseGet(() -> new Keys(array)))
            .toList();
    if (each.stream().map(Keys::meaning).allMatch(each.get(0).meaning()::equals)) {
      shared.putAll(each.get(0));
    } else {
      IntStream.range(0, classes.size()).forEach(i -> of(classes.get(i)).putAll(each.get(i)));
    }
  }

  /** Sets {@code service} or {@code arrivals} from an array of strategies. */
  void times(String key, Element array) {
    perClass(
        array,
        strategy ->
            Timings.of(strategy, key.equals("arrivals"))
                .map(time -> new Keys(strategy).put(key, time))
                .orElse(new Keys(strategy)));
  }

  /** All of them, as one mapping. */
  Keys merged() {
    Keys byClass = new Keys(node);
    // A class with a dot in its name needs an entry, for a key path to be matched against.
    classes.stream()
        .filter(name -> name.contains("."))
        .forEach(name -> byClass.put(name, of(name)));
    own.forEach(byClass::putUnlessEmpty);
    return shared.putUnlessEmpty("classes", byClass);
  }
}
