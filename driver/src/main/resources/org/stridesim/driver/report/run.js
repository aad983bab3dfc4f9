// The page of one run.

const BARS = 50;
const MOST_TIME_CHARTS = 8;
const LIGHT_LOAD = 0.1;

function runPage({ run, metrics, series, histogram, fits, nodes, supersteps }) {
  const leading = headline(metrics);
  const busiest = bottleneck(metrics);
  const bins = mainLatency(histogram);
  const exact = ["sequential", "conservative", "timewarp"].includes(run.protocol);
  const how = exact ? "exact" : `approximate, ${percent(run.stragglers / run.events)} stragglers`;
  return {
    about: `${run.protocol} (${how}) · ${duration(run.model_seconds)} simulated`,
    answer: runAnswer(leading, run),
    because: [busiest && bottleneckSentence(busiest, nodes), delaySentence(leading)].filter(Boolean).join(" "),
    tiles: [...new Set([...leading.slice(0, 4), busiest])].filter(Boolean).map(metricTile),
    sections: [
      chartSection("Latency", bins.length > 0 && histogramChart(bins, fits), tailChart(bins, titleOf)),
      chartSection("Over time", seriesCharts(series, run.warmup)),
      chartSection("Utilisation", nodeChart(nodes), loadChart(metrics)),
      chartSection("The engine", !["sequential", "time-parallel"].includes(run.protocol) && engineCharts(supersteps, run.model_seconds)),
      metrics.length > 0 && [
        element("h2", "All metrics"),
        table(
          ["Metric", "Scope", "Value", "95% interval"],
          metrics.filter((row) => !isNoShare(row)).map((row) => [row.name, partOf(row), figure(row), interval(row)]),
        ),
      ],
    ],
  };
}

function runAnswer([first, second], run) {
  if (!first) return `${digits(run.events)} events ran in ${duration(run.loop_seconds)}.`;
  if (isQuantile(first) && second) {
    return `99% of responses take under ${figure(first)}; the mean is ${figure(second)}.`;
  }
  const said = [first, second].filter(Boolean).map((row) => `${titleOf(row)}: ${figure(row)}`);
  return `${capital(said.join("; "))}.`;
}

/** A closed class's response time is its whole cycle, which a reader may not expect. */
function delaySentence(leading) {
  const delays = Object.keys(stored.legend.places).filter((scope) => placeOf({ scope }) === "unlimited");
  const named = delays.length > 3 ? "its delays" : delays.join(", ");
  return delays.length > 0 && leading.some(hasRole("response_time")) && `Response times include the time at ${named}.`;
}

const hasPartitions = (nodes) => nodes.some((node) => node.partition > 0);
const namesAmong = (nodes) =>
  hasPartitions(nodes)
    ? (node) => `${node.kind} ${node.partition}.${node.replica}`
    : (node) => `${node.kind} ${node.replica}`;

function bottleneckSentence(busiest, nodes) {
  const own = nodes.filter((node) => node.kind === busiest.scope);
  const node = own.length > 1 && largest(own, (one) => one.utilization);
  return (
    `The ${busiest.value < LIGHT_LOAD ? "busiest part" : "bottleneck"} is ${busiest.scope}, which is ${figure(busiest)} busy.` +
    (node ? ` Over the whole run its busiest node, ${namesAmong(nodes)(node)}, is at ${percent(node.utilization)}.` : "")
  );
}

/** The stored bins widen as they go; these are of one width, up to the slowest thousandth. */
function histogramChart(bins, fits) {
  const total = totalOf(bins);
  let seen = 0;
  const last = bins.find((bin) => (seen += bin.count) >= 0.999 * total);
  const width = last.high / BARS || 1;
  const shares = Array(BARS).fill(0);
  for (const bin of bins) {
    const below = (edge) =>
      bin.high > bin.low
        ? Math.min(1, Math.max(0, (edge - bin.low) / (bin.high - bin.low)))
        : Number(edge > bin.low);
    shares.forEach((_, i) => {
      shares[i] += ((below((i + 1) * width) - below(i * width)) * bin.count) / total;
    });
  }
  const fit = largest(fits.filter(sameLabel(bins[0])), (row) => -row.ks);
  const data = shares.map((share, i) => [(i + 0.5) * width, share]);
  return chart(
    "Distribution",
    fit && `nearest fit: ${fit.distribution}, KS distance ${orDash(digits)(fit.ks)}`,
    axis(duration, { name: titleOf(bins[0]), min: 0 }),
    axis(percent),
    [{ type: "bar", name: "share", data, barWidth: "90%" }],
  );
}

/** A chart for each metric, with its p99 if it is of the whole system, or else with each part. */
function seriesCharts(series, warmup) {
  const rank = ([, rows]) => (rows.some(isWhole) || isLoad(rows[0]) ? 0 : 1);
  const known = series.filter((row) => (isWhole(row) || !isQuantile(row)) && !isNoShare(row));
  return groups(known, (row) => meaningOf(row.name).of ?? row.name)
    .filter(([, rows]) => rows.some((row) => row.value))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_TIME_CHARTS)
    .map(([name, rows]) => {
      const lineOf = (row) =>
        isQuantile(row) ? "p99" : isWhole(row) && meaningOf(name).unit === "seconds" ? "mean" : partOf(row);
      return timeChart(words(name), rows, lineOf, warmup);
    });
}

function nodeChart(unsorted) {
  const kinds = groups(unsorted, (node) => node.kind);
  const nodes = kinds.flatMap(([, own]) =>
    own.sort((a, b) => a.partition - b.partition || a.replica - b.replica),
  );
  if (kinds.length === nodes.length) return false;
  const bars = kinds.map(([name]) => ({
    type: "bar",
    name,
    stack: "nodes",
    barCategoryGap: nodes.length > 60 ? 0 : "20%",
    data: nodes.map((node) => (node.kind === name ? node.utilization : null)),
  }));
  const names = categories(nodes.map(namesAmong(nodes)), hasPartitions(nodes) ? "kind partition.replica" : "");
  return chart("By node", "over the whole run", names, axis(percent, { max: 1 }), bars);
}

function loadChart(metrics) {
  const loads = loadsIn(metrics).slice(0, 12);
  if (loads.length < 2) return false;
  const data = loads.map((row) => row.value);
  const bars = { type: "bar", name: "utilisation", barMaxWidth: 60, data };
  const names = categories(loads.map((row) => row.scope));
  return chart("The busiest parts", "after warm-up", names, axis(percent, { max: 1 }), [bars]);
}

function engineCharts(supersteps, end) {
  const bounded = supersteps.filter((step) => step.window !== null);
  const over = (title, remark, format, valueOf) =>
    chart(title, remark, timeAxis(end), axis(format, { min: 0 }), [
      line(title, bounded.map((step) => [step.barrier, valueOf(step)])),
    ]);
  return bounded.length > 1 && [
    over("Window W", "", duration, (step) => step.window),
    over("Stragglers", "share of events", percent, (step) => step.stragglers / (step.events || 1)),
  ];
}
