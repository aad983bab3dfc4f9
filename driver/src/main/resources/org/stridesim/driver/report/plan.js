// The page of a plan.

const MOST_LIMITS = 5;

// Only the tables leave out nulls, as the other pages expect.
const known = (row) => Object.fromEntries(Object.entries(row).filter(([, one]) => one !== null));

const sizeOf = (answer) =>
  [
    answer.nodes && `${digits(answer.nodes)} ${answer.nodes === 1 ? "node" : "nodes"}`,
    answer.cost && `a cost of ${digits(answer.cost)}`,
    answer.rate ? `${digits(answer.rate)}/s` : answer.scale && `${digits(answer.scale)} times the load`,
  ].filter(Boolean).join(" at ");

function planPage({ run }) {
  const keys = Object.keys(run.candidates[0].values);
  const setting = (values) => keys.map((key) => `${key} = ${values[key]}`).join(", ");
  const best = run.metrics.map(known);
  const busiest = bottleneck(best);
  const limited = (candidate) =>
    candidate.metrics.map(known).map((row) => `${titleOf(row)}: ${withInterval(row)}`).join("; ");
  const goal = run.slo + (run.down > 0 ? `, with ${run.down} down` : "");

  return {
    about: `${run.candidates.length} candidates in ${run.runs} runs${run.sensitivity?.length > 0 ? ", with those for other costs" : ""}`,
    answer: run.feasible ? `${goal}: ${sizeOf(run) || setting(run.answer)}.` : `Nothing meets ${goal}.`,
    because: run.feasible
      ? `It holds with 95% confidence at ${setting(run.answer)}.`
      : capital(run.reason),
    tiles: [...new Set([...headline(best).slice(0, 4), busiest])].filter(Boolean).map(metricTile),
    sections: [
      run.feasible && changesOf(run, keys),
      chartSection(
        "The candidates against the objective",
        limitsOf(run).slice(0, MOST_LIMITS).map((limit) => candidateChart(run, limit, keys)),
        loadChart(best),
      ),
      run.sensitivity?.length > 0 && [
        element("h2", "If the costs drift"),
        table(
          ["Costs", "Answer", ...keys],
          [run.sensitivity[0], { ...run, costs: 1 }, run.sensitivity[1]].map((one) => [
            one.costs === 1 ? "as they stand" : `${percent(Math.abs(one.costs - 1))} ${one.costs < 1 ? "lower" : "higher"}`,
            one.feasible ? sizeOf(one) : "none",
            ...keys.map((key) => one.answer?.[key] ?? "–"),
          ]),
        ),
      ],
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

/** The answer beside the scenario. A plan of the first release stored only the scenario itself. */
function changesOf(run, keys) {
  const written = (key) => key.split(/[.[\]]+/).reduce((part, name) => part?.[name], run.scenario) ?? "–";
  const changes = run.changes ?? keys.map((key) => ({ service: "–", key, today: written(key), answer: run.answer[key] }));
  const sized = changes.filter((one) => one.nodes_each > 0);
  const nodes = (one, when) => (one.nodes_each > 0 ? digits(one[when] * one.nodes_each) : "–");
  return [
    element("h2", "The answer beside today"),
    table(
      ["Service", "Key", "Today", "Answer", ...(sized.length > 0 ? ["Nodes today", "Nodes needed"] : [])],
      changes.map((one) => [
        one.service, one.key, one.today, one.answer,
        ...(sized.length > 0 ? [nodes(one, "today"), nodes(one, "answer")] : []),
      ]),
    ),
  ];
}

/** The metrics that the objective limits. A plan of the first release did not store the limits. */
const limitsOf = (run) =>
  (run.limits ?? run.candidates.find((one) => one.metrics.length > 0)?.metrics ?? []).map(known);

function candidateChart(run, limit, keys) {
  const total = ["cost", "nodes", "rate", "scale"].find((name) => name in run.candidates[0]);
  const sizeAt = (one) => (total ? one[total] : parseFloat(one.values[keys[0]]));
  const answer = JSON.stringify(run.answer);
  const points = run.candidates.flatMap((one) =>
    one.metrics.map(known).filter(sameLabel(limit)).filter((row) => "value" in row).map((row) => ({
      verdict: JSON.stringify(one.values) === answer ? "the answer" : one.verdict,
      at: [sizeAt(one), row.value],
    })),
  );
  if (points.length === 0) return false;
  const bound = limit.below ?? limit.above;
  const values = [...points.map(({ at }) => at[1]), bound ?? points[0].at[1]];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  // One overloaded candidate would flatten all the others.
  const isLog = least > 0 && most > 8 * least;
  const format = formatOf(limit.name);
  const looks = { "the answer": "#009e73", meets: "#0072b2", unsure: "#e69f00", misses: "#d55e00", overloaded: "#444444" };
  const series = Object.entries(looks)
    .map(([verdict, color]) =>
      dots(verdict, points.filter((one) => one.verdict === verdict).map(({ at }) => at), {
        color,
        ...(verdict === "the answer" && { symbol: "diamond", symbolSize: 16, z: 3 }),
      }),
    )
    .filter((one) => one.data.length > 0);
  if (bound !== undefined) Object.assign(series[0], rule({ yAxis: bound }, `limit: ${format(bound)}`));
  const name = { scale: "times the load" }[total] ?? total ?? keys[0];
  const xAxis = axis(digits, { name, minInterval: total === "nodes" ? 1 : 0 });
  // An axis would otherwise leave out a limit that no candidate comes near.
  const reach = dots(series[0].name, [[points[0].at[0], bound ?? least]], { symbolSize: 0, tooltip: { show: false } });
  return chart(titleOf(limit), isLog && "log scale", xAxis, axis(format, isLog && { type: "log" }), [...series, reach]);
}
