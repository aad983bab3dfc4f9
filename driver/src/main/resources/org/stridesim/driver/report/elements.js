// The parts of a page. Strings become text nodes, so nothing that a user wrote is taken as HTML.

/** An element, given as "tag" or "tag.class". Children may be lists; absent ones are skipped. */
function element(kind, ...children) {
  const [tag, className] = kind.split(".");
  const made = Object.assign(document.createElement(tag), className && { className });
  for (const child of children.flat(Infinity).filter(Boolean)) made.append(child);
  return made;
}

const tile = (label, value, detail) =>
  element("div.tile", element("small", label), element("strong", value), element("small", detail));

const metricTile = (metric) =>
  tile(capital(titleOf(metric)), figure(metric), interval(metric) && `95%: ${interval(metric)}`);

function table(headings, rows) {
  const row = (tag, cells) => element("tr", cells.map((cell) => element(tag, String(cell))));
  const all = element("table", row("th", headings), rows.map((cells) => row("td", cells)));
  return element("div.sheet", all);
}

/** A heading over some charts, or nothing if there are none. */
function chartSection(heading, ...charts) {
  const drawn = charts.flat().filter(Boolean);
  return drawn.length > 0 && [element("h2", heading), element("div.charts", drawn)];
}
