// The page of a scenario that was fitted to logs.

function calibrationPage({ run }) {
  const signed = (share) => `${share < 0 ? "−" : "+"}${Math.abs(Math.round(100 * share))}%`;
  const perSecond = FORMATS.get("per_second");
  const [fitted, ...checked] = groups(run.backtest, (row) => row.log).map(([, rows]) => rows);
  const off = (rows) => percent(Math.max(...rows.map((row) => Math.abs(Number(row.error.toFixed(2))))));
  const { rate } = fitted[0];
  return {
    answer: `It saturates at about ${perSecond(run.saturation)}, ${digits(run.saturation / rate)} times the log's load.`,
    because: `The model is off by up to ${off(fitted)} on the log that it was fitted to` +
      (checked.length > 0
        ? `, and by up to ${off(checked.flat())} on the checked ${checked.length > 1 ? "logs" : "log"}.`
        : ". No other log was checked: give --check one of another load."),
    tiles: fitted.map((row) =>
      tile(`Measured ${words(row.name)}`, formatOf(row.name)(row.measured), `predicted: ${formatOf(row.name)(row.predicted)}`),
    ),
    sections: [
      chartSection("Latency against load", fitted.map((row) => loadCurve(run, row.name))),
      element("h2", "Predicted beside measured"),
      table(
        ["Log", "Rate", "Figure", "Measured", "Predicted, with 95% intervals", "Error"],
        run.backtest.map((row) => [
          row.log, perSecond(row.rate), words(row.name), formatOf(row.name)(row.measured),
          withInterval({ ...row, value: row.predicted }), signed(row.error),
        ]),
      ),
      element("h2", "What was assumed"),
      element("ul", run.assumptions.map((text) => element("li", text))),
    ],
  };
}

function loadCurve(run, name) {
  const points = (rows, value) => rows.filter((row) => row.name === name).map((row) => [row.rate, row[value]]);
  const isFitted = (row) => row.log === run.backtest[0].log;
  const measured = [
    dots("Fitted log", points(run.backtest.filter(isFitted), "measured")),
    dots("Checked logs", points(run.backtest.filter((row) => !isFitted(row)), "measured"), { symbol: "diamond", symbolSize: 12 }),
    dots("Parts of the log", points(run.periods, "measured"), { symbolSize: 5 }),
  ].filter((series) => series.data.length > 0);
  const most = Math.max(run.saturation, ...measured.flatMap((series) => series.data.map(([rate]) => rate)));
  const model = line("Model", points(run.curve, "predicted"), rule({ xAxis: run.saturation }, "saturated"));
  const rates = axis(FORMATS.get("per_second"), { name: "load", min: 0, max: 1.05 * most });
  rates.axisLabel.showMaxLabel = false;
  return chart(words(name), "log scale", rates, axis(formatOf(name), { type: "log" }), [model, ...measured]);
}
