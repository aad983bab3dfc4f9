package org.stridesim.driver.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Model;
import org.stridesim.lp.Solvable;
import org.stridesim.lp.internal.description.Declarations;
import org.stridesim.lp.internal.description.Legend;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Setting;

/** A scenario's figures, worked out by its model and not simulated. */
public record Solution(
    String model, Legend legend, List<Metric> metrics, List<String> notes, List<String> warnings) {
  /** Solves a scenario, by the model's choice of method if none is given. */
  public static Solution of(Scenario scenario, @Nullable String method, Remarks remarks) {
    Setting root = scenario.root();
    Model<?> model = Study.modelOf(root);
    if (!(model instanceof Solvable solvable)) {
      throw root.get("model")
          .error(model.name() + " has no analytic solution; simulate it with 'stride run'");
    }
    Run.noteSweep(scenario, remarks);
    // A file is checked as a run would check it; what a run would remark on does not apply.
    new Run(scenario, new Remarks(warning -> {})).close();
    if (method != null) {
      scenario.set("method", method, "--method");
    }
    List<Metric> metrics = new ArrayList<>();
    solvable
        .solve(root, remarks::note)
        .forEach((label, value) -> metrics.add(Metric.of(label, value)));
    root.rejectUnread();
    return new Solution(
        model.name(),
        Declarations.of(model, root).legend(),
        metrics,
        remarks.notes(),
        remarks.warnings());
  }

  /** The object that {@code solve --json} prints. */
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("model", model);
    json.put("metrics", metrics.stream().map(FinishedRun::toJson).toList());
    json.put("notes", notes);
    json.put("warnings", warnings);
    return json;
  }
}
