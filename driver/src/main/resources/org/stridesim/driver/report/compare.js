// The page of a comparison, whose first run is the exact one.

const ERRORS = [
  ["response_time_error", "mean"],
  ["response_time_p99_error", "p99"],
  ["throughput_error", "throughput"],
];

function comparePage({ run, metrics, series, histogram }) {
  const all = run.protocols;
  const [exact, ...others] = all;
  const protocolOf = (row) => row.protocol;
  const names = (rows) => categories(rows.map(protocolOf));
  const bars = (rows, column, name) => ({
    type: "bar", name, barMaxWidth: 60, data: rows.map((row) => row[column]),
  });
  const truth = headline(metrics.filter((row) => row.protocol === exact.protocol)).slice(0, 4);
  const measured = others.filter((row) => worstError(row) > 0);
  const closest = largest(measured, (row) => -worstError(row));
  return {
    about: `${all.length} protocols compared`,
    answer: compareAnswer(largest(others, (row) => row.speedup), exact),
    because: [
      measured.length > 1 && `The closest approximation is ${closest.protocol}, within ${percent(worstError(closest))}. `,
      truth.length > 0 && "The figures below are the exact run's.",
    ],
    tiles: truth.map(metricTile),
    sections: [
      element("h2", "Protocols"),
      protocolTable(all),
      chartSection(
        "Speed and error",
        chart("Speed-up", `over ${exact.protocol}`, names(all), axis((x) => `${digits(x)}×`), [
          bars(all, "speedup", "speed-up"),
        ]),
        measured.length > 0 &&
          chart("Error", "against the exact run", names(others), axis(percent),
            ERRORS.map(([column, name]) => bars(others, column, name))),
      ),
      chartSection(
        "The runs side by side",
        tailChart(mainLatency(histogram), protocolOf),
        runsOverTime(series, truth.slice(0, 3), protocolOf),
      ),
    ],
  };
}

function worstError(row) {
  return largest(ERRORS.map(([column]) => row[column]).filter(Number.isFinite), (error) => error);
}

function compareAnswer(fastest, exact) {
  if (!fastest) return `Only the exact run was made, in ${duration(exact.loop_seconds)}.`;
  const error = worstError(fastest);
  const accuracy =
    fastest.digest === exact.digest
      ? " with the same result"
      : error === undefined ? "" : ` with errors of up to ${percent(error)}`;
  return fastest.speedup > 1
    ? `The fastest is ${fastest.protocol}: ${digits(fastest.speedup)}× ${exact.protocol}${accuracy}.`
    : `None is faster than ${exact.protocol}; ${fastest.protocol} comes nearest${accuracy}.`;
}

function protocolTable(rows) {
  const columns = [
    ["Time", "loop_seconds", duration],
    ["Speed-up", "speedup", digits],
    ["Supersteps", "supersteps", digits],
    ["Stragglers", "straggler_rate", percent],
    ["Peak memory", "peak_memory_bytes", (bytes) => `${digits(bytes / 1e6)} MB`],
    ...ERRORS.map(([column, name]) => [`Error of ${name}`, column, percent]),
  ];
  return table(
    ["Protocol", "On", ...columns.map(([heading]) => heading)],
    rows.map((row) => [
      row.protocol,
      `${row.partitions} × ${row.transport}`,
      ...columns.map(([, column, format]) => orDash(format)(row[column])),
    ]),
  );
}
