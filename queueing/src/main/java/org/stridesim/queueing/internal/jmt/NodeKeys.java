package org.stridesim.queueing.internal.jmt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The keys of one node: those that hold for all classes, and each class's own. */
final class NodeKeys {
  // Every node has a strategy for each class, and a class switch one for each pair of them.
  private static final int MOST_CLASSES = 1000;
  private static final int MOST_VISITS = 1_000_000;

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

  /** Refuses a model whose nodes would have too many keys. */
  static void checkSize(Element model, long classes, long nodes) {
    if (classes == 0) {
      throw model.error("the model has no classes; define one in JMT");
    } else if (classes > MOST_CLASSES || classes * nodes > MOST_VISITS) {
      throw model.error(
          "the model has "
              + classes
              + " classes, and may have "
              + MOST_CLASSES
              + ", or "
              + MOST_VISITS
              + " divided by its nodes if that is fewer; merge some classes");
    }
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
    perClass(each);
  }

  /** The same for keys that are at hand, in the order of the classes. */
  void perClass(List<Keys> each) {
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
