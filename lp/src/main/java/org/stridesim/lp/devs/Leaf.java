package org.stridesim.lp.devs;

import java.util.List;

/** An atomic model's place in the hierarchy. */
final class Leaf extends Component {
  final Atomic.Factory factory;

  Leaf(String name, List<Port<?>> ports, Atomic.Factory factory) {
    super(name, ports);
    this.factory = factory;
  }
}
