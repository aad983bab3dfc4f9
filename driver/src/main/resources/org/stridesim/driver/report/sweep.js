// The page of a sweep.

const settingBy = (written) => (row, keys) =>
  keys.map((key) => `${key} = ${written(row, key)}`).join(", ");

function sweepPage({ run, metrics, series, histogram }) {
  const valuesOf = new Map(run.points.map((point) => [point.point, point.values]));
  const written = (row, key) => {
    const value = valuesOf.get(row.point)?.[key] ?? "–";
    return typeof value === "object" ? JSON.stringify(value) : String(value);
  };
  const setting = settingBy(written);
  const brieflyOf = (row) => run.keys.map((key) => written(row, key)).join(", ") || "all runs";

  const points = groups(metrics, (row) => row.point).map(([, rows]) => rows);
  const leading = headline(largest(points, (rows) => headline(rows).length) ?? []).slice(0, 4);
  const rowsOf = (metric) => metrics.filter(sameLabel(metric)).filter((row) => "value" in row);
  const loads = points.map(bottleneck).filter(Boolean);
  const [lowest, highest] = [-1, 1].map(
    (sign) => leading[0] && largest(rowsOf(leading[0]), (row) => sign * row.value),
  );
  const load = (metric) => (metric ? `${metric.scope}, ${figure(metric)}` : "–");
  const against = (title, rows) => run.keys.length > 0 && sweepChart(title, rows, run.keys, written);
  return {
    about: `${run.points.length} points · replications: ${run.replications}`,
    answer: sweepAnswer(lowest, highest, run),
    because: lowest !== highest &&
      `It is lowest with ${setting(lowest, run.keys)}, and highest with ${setting(highest, run.keys)}.`,
    warnings: [
      ...run.failures.map((row) => `The run with ${setting(row, run.keys)} failed: ${row.message}`),
      ...run.points.flatMap((row) => row.warnings.map((text) => `${setting(row, run.keys)}: ${text}`)),
    ],
    sections: [
      chartSection(
        "Across the points",
        leading.slice(0, 3).map((metric) => against(titleOf(metric), rowsOf(metric))),
        loads.length > 0 && against("Utilisation of the bottleneck", loads),
      ),
      element("h2", "Points, with 95% intervals"),
      table(
        [...run.keys, ...leading.map((metric) => capital(titleOf(metric))), "Bottleneck"],
        points.map((rows) => [
          ...run.keys.map((key) => written(rows[0], key)),
          ...leading.map((metric) => withInterval(rows.find(sameLabel(metric)))),
          load(bottleneck(rows)),
        ]),
      ),
      chartSection(
        `Each point (${run.keys.join(", ")})`,
        tailChart(mainLatency(histogram), brieflyOf),
        runsOverTime(series, leading.slice(0, 3), brieflyOf),
      ),
    ],
  };
}

function sweepAnswer(lowest, highest, run) {
  if (!lowest) return `${digits(run.events)} events ran; the model has no metrics.`;
  const range = lowest === highest
    ? `is ${figure(lowest)}`
    : `ranges from ${figure(lowest)} to ${figure(highest)}`;
  return `${capital(titleOf(lowest))} ${range}.`;
}

/** A metric against the key with the most values, with a line for each setting of the others. */
function sweepChart(title, rows, keys, written) {
  const setting = settingBy(written);
  const along = largest(keys, (key) => new Set(rows.map((row) => written(row, key))).size);
  const places = groups(rows, (row) => written(row, along)).length;
  // Keys that only move with that one would cut its line into dots.
  const others = keys.filter(
    (key) => groups(rows, (row) => setting(row, [along, key])).length > places,
  );
  const isNumeric = rows.every((row) => typeof row[along] === "number");
  const sorted = isNumeric ? [...rows].sort((a, b) => a[along] - b[along]) : rows;
  const x = (row) => (isNumeric ? row[along] : written(row, along));
  const values = rows.map((row) => row.value);
  // One overloaded point would flatten all the others.
  const isLog = Math.min(...values) > 0 && Math.max(...values) > 30 * Math.min(...values);
  // An interval that starts at 0 reaches to the foot of a log scale.
  const least = Math.min(...rows.map((row) => (row.low > 0 ? row.low : row.value)));
  const foot = isLog ? 10 ** Math.floor(Math.log10(least)) : -Infinity;
  // Names with several keys in them would leave the legend room for one.
  const nameOf = (row) =>
    others.length > 1 ? others.map((key) => written(row, key)).join(", ") : setting(row, others);
  const lines = groups(sorted, (row) => nameOf(row) || title).flatMap(([name, own]) => [
    line(name, own.map((row) => [x(row), row.value]), { showSymbol: true, symbol: "circle", symbolSize: 6 }),
    line(
      name,
      own
        .filter((row) => "low" in row)
        .flatMap((row) => [Math.max(row.low, foot), row.high, null].map((y) => [x(row), y])),
      { tooltip: { show: false }, lineStyle: { width: 5, opacity: 0.35 } },
    ),
  ]);
  const labels = new Map(sorted.map((row) => [x(row), written(row, along)]));
  const xAxis = isNumeric
    ? axis((value) => labels.get(value) ?? digits(value), {
        name: along,
        scale: true,
        minInterval: [...labels.keys()].every(Number.isInteger) ? 1 : 0,
      })
    : categories([...labels.values()], along);
  const yAxis = axis(formatOf(rows[0].name), isLog && { type: "log" });
  const remarks = [isLog && "log scale", others.length > 1 && `by ${others.join(", ")}`, "bars are 95% intervals"];
  return chart(title, remarks.filter(Boolean).join("; "), xAxis, yAxis, lines);
}
