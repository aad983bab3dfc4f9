// The page of a plan.

function planPage({ run, metrics }) {
  const keys = Object.keys(run.candidates[0].values);
  const setting = (values) => keys.map((key) => `${key} = ${values[key]}`).join(", ");
  // Only the tables leave out nulls, as the other pages expect.
  const known = (row) => Object.fromEntries(Object.entries(row).filter(([, one]) => one !== null));
  const best = run.metrics.map(known);
  const busiest = bottleneck(best);
  const limited = (candidate) =>
    candidate.metrics.map(known).map((row) => `${titleOf(row)}: ${withInterval(row)}`).join("; ");
  const size = [
    run.nodes && `${digits(run.nodes)} nodes`,
    run.cost && `a cost of ${digits(run.cost)}`,
    run.rate && `${digits(run.rate)}/s`,
  ].filter(Boolean).join(" at ");
  const goal = run.slo + (run.down > 0 ? `, with ${run.down} down` : "");

  const first = run.candidates.flatMap((candidate) => candidate.metrics).map(known)[0];
  const tried = first ? metrics.filter(sameLabel(first)).filter((row) => "value" in row) : [];
  const written = (row, key) => String(run.candidates[row.point].values[key]);
  return {
    about: `${run.candidates.length} candidates in ${run.runs} runs`,
    answer: run.feasible ? `${goal}: ${size || setting(run.answer)}.` : `Nothing meets ${goal}.`,
    because: run.feasible
      ? `It holds with 95% confidence at ${setting(run.answer)}.`
      : capital(run.reason),
    tiles: [...new Set([...headline(best).slice(0, 4), busiest])].filter(Boolean).map(metricTile),
    sections: [
      chartSection(
        "The search",
        keys.length === 1 && tried.length > 1 && sweepChart(titleOf(first), tried, keys, written),
        loadChart(best),
      ),
      element("h2", "Candidates, in the order tried"),
      table(
        [...keys, "Verdict", "Runs", "Figures, with 95% intervals"],
        run.candidates.map((one) => [
          ...keys.map((key) => one.values[key]), one.verdict, one.replications, limited(one),
        ]),
      ),
    ],
  };
}
