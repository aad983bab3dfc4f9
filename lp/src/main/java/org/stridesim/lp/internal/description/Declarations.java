package org.stridesim.lp.internal.description;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Description;
import org.stridesim.lp.Model;
import org.stridesim.lp.scenario.Setting;

/** Takes down what a model says of one scenario, or of several that are shown together. */
public final class Declarations implements Description {
  private final Map<String, Unit> units = new HashMap<>();
  private final Map<String, Role> roles = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<String, Place> places = new HashMap<>();
  private final Map<String, Service> services = new LinkedHashMap<>();
  private final Controls declared = new Controls();
  private boolean closedLoop;
  private boolean byNames;

  /** What a model says of a scenario. */
  public static Declarations of(Model<?> model, Setting scenario) {
    Declarations declarations = new Declarations();
    declarations.ask(model, scenario);
    return declarations;
  }

  /** Adds what a model says of a scenario. */
  public void ask(Model<?> model, Setting scenario) {
    model.describe(scenario, this);
    if (byNames) {
      assume(scenario);
    }
  }

  /** Adds what the names in a scenario imply, as for a model that says nothing. */
  public void assume(Setting scenario) {
    inferFromNames();
    Conventions.placesIn(scenario).forEach(places::putIfAbsent);
  }

  /** What the metrics mean. */
  public Legend legend() {
    return new Legend(
        Map.copyOf(units),
        Map.copyOf(roles),
        Map.copyOf(aliases),
        Map.copyOf(places),
        closedLoop,
        byNames);
  }

  /** What the keys do, given the scenario with its defaults. */
  public Controls controls(Map<String, Object> resolved) {
    Controls controls = byNames ? Conventions.controlsIn(resolved) : new Controls();
    controls.addAll(declared);
    services.values().forEach(service -> service.addTo(controls));
    return controls;
  }

  @Override
  public void unit(Unit unit, String... metrics) {
    Stream.of(metrics).forEach(metric -> units.put(metric, unit));
  }

  @Override
  public void role(Role role, String... metrics) {
    Stream.of(metrics).forEach(metric -> roles.put(metric, role));
    unit(
        switch (role) {
          case RESPONSE_TIME -> Unit.SECONDS;
          case THROUGHPUT, ARRIVAL_RATE, DROP_RATE -> Unit.PER_SECOND;
          case UTILIZATION, PARTIAL_RESULTS, COMPLETENESS -> Unit.FRACTION;
        },
        metrics);
  }

  @Override
  public void alias(String metric, String alias) {
    aliases.put(metric, alias);
  }

  @Override
  public void place(String scope, Place kind) {
    places.put(scope, kind);
  }

  @Override
  public void closedLoop() {
    closedLoop = true;
  }

  @Override
  public Size size(Setting count, String service) {
    Service added = new Service(count.path(), service);
    services.put(count.path(), added);
    return added;
  }

  @Override
  public void work(Setting key) {
    declared.work.add(key.path());
  }

  @Override
  public void tie(Setting count, Setting other, String reason) {
    declared.ties.put(count.path(), new Controls.Tie(count.path(), other.path(), reason));
  }

  @Override
  public void load(Setting key) {
    declared.loads.add(key.path());
  }

  @Override
  public void factor(Setting key) {
    declared.factors.add(key.path());
  }

  @Override
  public void pace(Setting key) {
    factor(key);
    declared.pace = key.path();
  }

  @Override
  public void inferFromNames() {
    byNames = true;
  }

  private static final class Service implements Size {
    private final String key;
    private final String name;
    private final List<String> ofNodes = new ArrayList<>();
    private final List<String> ofParts = new ArrayList<>();
    private String down = "";
    private boolean usual = true;
    private @Nullable Layouts layouts;

    Service(String key, String name) {
      this.key = key;
      this.name = name;
      ofNodes.add(key);
    }

    @Override
    public Size times(Setting count) {
      ofNodes.add(count.path());
      return this;
    }

    @Override
    public Size each(Setting count) {
      ofParts.add(count.path());
      return this;
    }

    @Override
    public Size down(Setting count) {
      down = count.path();
      return this;
    }

    @Override
    public Size onRequest() {
      usual = false;
      return this;
    }

    @Override
    public Size laidOut(Layouts proposals) {
      layouts = proposals;
      return this;
    }

    void addTo(Controls controls) {
      if (layouts != null) {
        controls.layouts.put(key, layouts);
      }
      List<String> all = Stream.concat(ofNodes.stream(), ofParts.stream()).toList();
      for (String one : all) {
        boolean isMain = one.equals(key);
        controls.services.put(one, name);
        controls.sizes.put(
            one, Controls.Size.among(one, all, ofNodes, isMain && usual, isMain, down));
      }
    }
  }
}
