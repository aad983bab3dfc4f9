package org.stridesim.lp.devs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;

/**
 * A coupled model: components, nested to any depth, and the couplings between their ports. What the
 * formalism does not allow is refused at once with a {@link BadInputException}.
 */
public final class Coupled extends Component {
  final List<Component> components = new ArrayList<>();

  /** An empty coupled model with ports of its own. */
  public Coupled(String name, Port<?>... ports) {
    super(name, List.of(ports));
  }

  /**
   * Adds an atomic model. All that share a name, anywhere in the hierarchy, form one group of LPs,
   * and results call them {@code name[0,0]}, {@code name[1,0]} and so on.
   */
  public Component add(String name, Atomic.Factory factory) {
    Atomic sample = factory.create();
    if (isSame(sample, factory.create())) {
      throw new BadInputException(
          "the factory of '" + name + "' gives the same object twice; have it create a new one");
    }
    return adopt(new Leaf(name, sample.ports(), factory));
  }

  /** Adds a coupled model, and returns it. */
  public Coupled add(Coupled part) {
    if (part.parent != null) {
      throw new BadInputException(part + " cannot also be in " + this + "; build a second one");
    }
    for (Coupled outer = this; outer != null; outer = outer.parent) {
      if (isSame(outer, part)) {
        throw new BadInputException(part + " cannot be a part of itself; build a second one");
      }
    }
    return adopt(part);
  }

  private <C extends Component> C adopt(C part) {
    part.parent = this;
    components.add(part);
    return part;
  }

  /**
   * Couples this model's input to a component's input, a component's output to another's input, or
   * a component's output to this model's output.
   */
  public <T> Coupling connect(Pin<T> from, Pin<? super T> to) {
    if (!to.port.type().isAssignableFrom(from.port.type())) {
      throw refusal(from, to, "their types differ; give the coupling a translation");
    }
    return couple(from, to, null);
  }

  /** The same, translating each value on its way. */
  @SuppressWarnings("unchecked") // It is only ever given values of the port that it starts at.
  public <S, T> Coupling connect(
      Pin<S> from, Pin<T> to, Translation<? super S, ? extends T> translation) {
    return couple(from, to, (Translation<Object, Object>) translation);
  }

  private Coupling couple(
      Pin<?> from, Pin<?> to, @Nullable Translation<Object, Object> translation) {
    for (Component end : List.of(from.owner, to.owner)) {
      if (!isSame(end, this) && !isSame(end.parent, this)) {
        throw refusal(
            from, to, end + " is not its component; add it, or go through the ports in between");
      }
    }
    if (from.port.isInput() != isSame(from.owner, this)) {
      throw refusal(from, to, "start at a component's output or at the coupled model's input");
    }
    if (to.port.isInput() == isSame(to.owner, this)) {
      throw refusal(from, to, "end at a component's input or at the coupled model's output");
    }
    if (isSame(from.owner, to.owner)) {
      throw refusal(from, to, "a model may not feed itself; put a component in between");
    }
    Coupling coupling = new Coupling(to, translation);
    if (from.couplings.putIfAbsent(to, coupling) != null) {
      throw refusal(from, to, "they are coupled already; remove one of the two couplings");
    }
    return coupling;
  }

  private static boolean isSame(@Nullable Object one, Object other) {
    return one == other;
  }

  private BadInputException refusal(Pin<?> from, Pin<?> to, String causeAndMend) {
    return new BadInputException(
        this + " cannot couple " + from + " to " + to + ": " + causeAndMend);
  }
}
