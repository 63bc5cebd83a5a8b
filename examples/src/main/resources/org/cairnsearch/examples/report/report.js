// Lays a report out: a comparison, one instance, or a table of instances with one of them open.

const LONG = 26;

function label(name) {
  if (name === "millis") return "time";
  return name.startsWith("-") ? name : name.replace(/([a-z])([A-Z])/g, "$1 $2").replace(".", ": ").toLowerCase();
}

function shown(name, value) {
  if (name === "status") return html("span", { class: `badge ${value}` }, value);
  if (name === "millis") return duration(value);
  if (name === "stopReason") return value.replaceAll("-", " ");
  return typeof value === "number" ? number(value) : value;
}

function factList(facts) {
  const isLong = ([, value]) => typeof value === "string" && value.length > LONG;
  const item = (fact) =>
    html("div", { class: isLong(fact) && "long" }, html("dt", {}, label(fact[0])), html("dd", {}, shown(...fact)));
  return html("dl", {}, facts.filter((fact) => !isLong(fact)).map(item), facts.filter(isLong).map(item));
}

/** Counts such as tried.swap and accepted.swap read better as a table, with a row for swap. */
function groupedTable(facts) {
  const part = (i) => [...new Set(facts.map(([name]) => name.split(/\.(.*)/)[i]))];
  const values = new Map(facts);
  return facts.length > 0 && table(["", ...part(0).map(label)], part(1).map((row) =>
    html("tr", {}, html("td", {}, row), part(0).map((column) => html("td", {}, number(values.get(`${column}.${row}`)))))));
}

function showSection(parent, section) {
  const picture = section.picture && { ...section.picture, backdrop: DATA.backdrops[section.backdrop] };
  const grouped = ([name]) => name.includes(".");
  // A picture says it better than a list of cells.
  const facts = section.facts.filter(([name]) => !picture || !["cells", "board", "roster", "path"].includes(name));
  parent.replaceChildren();
  fill(parent, {}, [
    fill(card(DATA.sections.length > 1 ? `Outcome: ${section.name}` : "Outcome",
      factList(facts.filter((fact) => !grouped(fact))), groupedTable(facts.filter(grouped)),
      !section.charts && html("p", { class: "note" }, "There was no room for this instance's charts and picture.")),
    { id: "outcome" }, []),
  ]);
  appendCharts(parent, section.charts ?? [], false);
  if (picture && frameCount(picture) > 0) {
    fill(parent, {}, [endsCard(picture), picture.replay && frameCount(picture) > 1 && replayCard(picture)]);
  }
}

function indexCard(open) {
  const all = DATA.sections.map((section) => new Map(section.facts));
  const short = (name) => all.every((facts) => String(facts.get(name) ?? "").length <= LONG);
  // What is the same in every row is still shown below, for the chosen one.
  const routine = (name) =>
    ["status", "stopReason", "seed"].includes(name) && all.every((facts) => facts.get(name) === all[0].get(name));
  const columns = [...new Set(all.flatMap((facts) => [...facts.keys()]))]
    .filter((name) => short(name) && !routine(name) && !["line", "players", "error", "board", "moves", "path"].includes(name));
  const rows = DATA.sections.map((section, i) =>
    html("tr", { click: () => choose(i) },
      html("td", {}, html("button", { class: "link" }, section.name)),
      all[i].has("error")
        ? html("td", { colspan: Math.max(1, columns.length), class: "error" }, all[i].get("error"))
        : columns.map((name) => html("td", {}, all[i].has(name) ? shown(name, all[i].get(name)) : "–"))));
  const choose = (i) => {
    rows.forEach((row, j) => row.classList.toggle("chosen", i === j));
    open(DATA.sections[i]);
  };
  const total = Object.values(DATA.statuses).reduce((a, b) => a + b);
  const tally = Object.entries(DATA.statuses).map(([status, count]) => `${number(count)} ${status}`).join(", ");
  const element = card(`${plural(total, "result")}: ${tally}`, table(["", ...columns.map(label)], rows),
    html("p", { class: "note" }, total > rows.length && `The first ${number(rows.length)} are listed. `, "Choose a row to see it below."));
  return [fill(element, { id: "index" }, []), choose];
}

function comparisonCard({ measure, rows }) {
  const values = rows.flatMap((row) => [row.best, row.median, row.worst]).filter((value) => value != null);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const wide = low > 0 && high > 100 * low;
  const to = wide ? Math.log : (value) => value;
  const at = (value) => 6 + (high > low ? (148 * (to(value) - to(low))) / (to(high) - to(low)) : 74);
  const spread = (row, color) =>
    svg("svg", { width: 160, height: 14, class: "spread" },
      svg("path", { d: "M6 7H154", stroke: "#e3e7ec" }),
      row.best != null && svg("path", { d: `M${at(row.best)} 7H${at(row.worst ?? row.median ?? row.best)}`, stroke: color, "stroke-width": 4, opacity: 0.45 }),
      row.median != null && svg("circle", { cx: at(row.median), cy: 7, r: 4.5, fill: color }));
  const measured = (value) => (measure === "millis" && value != null ? duration(value) : number(value));
  const line = (row, i) =>
    html("tr", {}, [
      [html("i", { class: "swatch", style: `background: ${COLORS[i % COLORS.length]}` }), row.variant],
      measured(row.best), measured(row.median), measured(row.worst), spread(row, COLORS[i % COLORS.length]),
      `${row.found}/${row.runs}`, `${row.solved}/${row.runs}`, number(row.steps), duration(row.millis),
    ].map((cell) => html("td", {}, cell)));
  const headings = ["variant", "best", "median", "worst", wide ? "spread (log)" : "spread", "found", "solved", "steps", "time"];
  const element = card(`Compared by ${label(measure)}`, table(headings, rows.map(line)),
    html("p", { class: "note" }, "Found: runs with a solution. Solved: runs that proved their answer or reached their goal. " +
      "Steps and time are medians. The curves are of the runs with the first seed."));
  return fill(element, { id: "comparison" }, []);
}

const main = html("main", {}, masthead(DATA.title));
document.body.append(main);
const detail = html("div", { id: "detail" });
if (DATA.comparison.rows) {
  const { rows, charts } = DATA.comparison;
  main.append(comparisonCard(DATA.comparison));
  for (const curve of charts.flatMap((chart) => chart.curves)) {
    curve.color = rows.findIndex((row) => row.variant === curve.name);
  }
  appendCharts(main, charts, true);
} else if (DATA.sections.length > 1) {
  const [index, choose] = indexCard((section) => showSection(detail, section));
  main.append(index, detail);
  // The hardest instance has the most to show.
  const work = DATA.sections.map((section) => (section.charts && new Map(section.facts).get("steps")) || 0);
  choose(work.indexOf(Math.max(...work)));
  const [list, row] = [index.querySelector(".scroll"), index.querySelector(".chosen")];
  list.scrollTop = row.offsetTop - list.clientHeight / 2;
} else if (DATA.sections.length === 1) {
  main.append(detail);
  showSection(detail, DATA.sections[0]);
} else {
  main.append(card("Outcome", html("p", {}, "The run was stopped before it had a result.")));
}
main.append(fill(card("Settings", factList(DATA.settings),
  html("h3", {}, "To repeat this run"), html("pre", { id: "command" }, DATA.command.split(/(?<= )/).map((word) => html("span", {}, word))),
  DATA.notes.map((note) => html("p", { class: "note" }, note))), { id: "settings" }, []));
