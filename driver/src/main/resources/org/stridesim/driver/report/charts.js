// Charts, as ECharts options. Each is drawn once its box is on the page and has a size.

const COLOURS = [
  "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9",
  "#5d3a9b", "#444444", "#8c6d31", "#b2182b", "#7f9a1f", "#999999",
];
const undrawn = [];

function axis(format, more) {
  return {
    type: "value",
    axisLabel: { formatter: format, hideOverlap: true },
    axisPointer: { label: { formatter: ({ value }) => format(value) } },
    splitLine: { lineStyle: { color: "#eceef2" } },
    nameLocation: "middle",
    nameGap: 26,
    ...more,
  };
}

/** A few names are all shown, slanted if they are many; of more, ECharts shows those that fit. */
function categories(data, name) {
  const named = axis(String, { type: "category", data, name });
  const rotate = data.join("").length > 45 ? 30 : 0;
  const axisLabel = { formatter: String, interval: 0, rotate };
  return data.length > 12 ? named : { ...named, axisLabel, nameGap: rotate ? 48 : named.nameGap };
}

const line = (name, data, more) => ({ type: "line", name, data, showSymbol: false, ...more });

const dots = (name, data, more) => ({ type: "scatter", name, data, symbolSize: 9, ...more });

/** A dashed line across a chart, at a value of "xAxis" or "yAxis", as a part of a series. */
const rule = (where, text) => ({
  markLine: {
    silent: true,
    symbol: "none",
    // Or ECharts draws it at the nearest hundredth.
    precision: 15,
    lineStyle: { color: "#444444", type: "dashed" },
    label: { formatter: () => text, position: "insideEndTop" },
    data: [where],
  },
});

/** Long runs get ticks at whole minutes, hours or days, and not at round numbers of seconds. */
function timeAxis(max) {
  const steps = [300, 600, 1800, 3600, 10800, 21600, 86400, 7 * 86400, 30 * 86400];
  const interval = max > 600 ? steps.find((step) => max / step <= 7) : undefined;
  return axis(duration, { name: "model time", min: 0, max, interval });
}

function chart(title, remark, xAxis, yAxis, series) {
  const box = element("div.chart");
  const names = [...new Set(series.map((one) => one.name))];
  const colour = (one) => COLOURS[names.indexOf(one.name) % COLOURS.length];
  const option = {
    animation: false,
    grid: { left: 8, right: 28, top: 36, bottom: 24, containLabel: true },
    legend: { show: names.length > 1, type: "scroll", top: 4, icon: "roundRect", itemWidth: 12 },
    tooltip: { trigger: "axis", confine: true, valueFormatter: orDash(yAxis.axisLabel.formatter) },
    xAxis,
    yAxis,
    series: series.map((one) => ({ color: colour(one), ...one })),
  };
  undrawn.push([box, option]);
  const caption = element("figcaption", capital(title), element("small", remark));
  return element("figure", caption, box);
}

function drawCharts() {
  for (const [box, option] of undrawn.splice(0)) {
    const drawn = echarts.init(box, null, { renderer: "svg" });
    drawn.setOption(option);
    new ResizeObserver(() => drawn.resize()).observe(box);
  }
}

/** Rows of the series table over time, with a line for each name that `lineOf` gives. */
function timeChart(title, rows, lineOf, warmup) {
  const lines = groups(rows, lineOf).map(([name, points]) =>
    line(name, points.map((row) => [(row.start_time + row.end_time) / 2, row.value ?? null])),
  );
  if (warmup > 0) {
    const shade = { itemStyle: { color: "#0000000f" }, silent: true };
    lines[0].markArea = { ...shade, data: [[{ xAxis: 0 }, { xAxis: warmup }]] };
  }
  const end = largest(rows, (row) => row.end_time).end_time;
  const remark = warmup > 0 && "warm-up shaded";
  return chart(title, remark, timeAxis(end), axis(formatOf(rows[0].name)), lines);
}

/** A chart of each given metric over time, with a line for each of several runs. */
function runsOverTime(series, metrics, lineOf) {
  return metrics.map((metric) => {
    const rows = series.filter(sameLabel(metric));
    return rows.length > 0 && timeChart(titleOf(metric), rows, lineOf);
  });
}

/** The bins of the latency that matters most: the whole system's, or else the first. */
function mainLatency(histogram) {
  const main = histogram.find(isWhole) ?? histogram[0];
  return main ? histogram.filter(sameLabel(main)) : [];
}

const totalOf = (bins) => bins.reduce((sum, bin) => sum + bin.count, 0);

/** The share that takes longer than each time, on a scale that shows the tail. */
function tailChart(bins, lineOf) {
  if (bins.length === 0) return false;
  const least = 1e-4;
  const lines = groups(bins, lineOf).map(([name, own]) => {
    const total = totalOf(own);
    let slower = total;
    const points = own.map((bin) => [bin.high, (slower -= bin.count) / total]);
    const shown = points.filter(([, share]) => share >= least);
    // A constant latency drops off the scale at once, and ECharts cannot scale a lone point.
    return line(name, [[own[0].low, 1], ...(shown.length > 0 ? shown : [[own[0].high, least]])]);
  });
  const shares = axis(percent, { type: "log", min: least, max: 1 });
  const times = axis(duration, { name: titleOf(bins[0]) });
  return chart("The tail", "share that takes longer", times, shares, lines);
}
