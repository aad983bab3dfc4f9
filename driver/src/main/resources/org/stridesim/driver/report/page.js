// Lays out any kind of page: the answer first, then what casts doubt on it, then the detail.

const MOST_WARNINGS = 5;

function layOut(data) {
  const { run } = data;
  const pages = {
    run: runPage, compare: comparePage, sweep: sweepPage, plan: planPage, calibration: calibrationPage,
  };
  const page = pages[run.kind ?? "run"](data);
  const about = [run.out, run.model, "seed" in run && `seed ${run.seed}`, page.about];
  const warnings = [...(run.warnings ?? []), ...(page.warnings ?? [])].map((text) =>
    element("p.warning", text),
  );
  const further = warnings.splice(MOST_WARNINGS);
  const folded = (summary, content) => element("details", element("summary", summary), content);
  document.title = `Stride: ${run.out}`;
  return element(
    "main",
    element("p.quiet", about.filter(Boolean).join(" · ")),
    element("h1", page.answer),
    element("p", page.because),
    warnings,
    further.length > 0 && folded(`${further.length} more warnings`, further),
    page.tiles && element("div.tiles", page.tiles),
    [...(run.notes ?? []), ...data.omissions].map((text) => element("p.quiet", text)),
    page.sections,
    folded("The scenario", element("pre", JSON.stringify(run.scenario, null, 2))),
  );
}

const stored = JSON.parse(document.getElementById("data").textContent);
document.querySelector("main").replaceWith(layOut(stored));
drawCharts();
