// Charts, on uPlot. Logarithmic axes are made here, since uPlot's own cannot show zero.

const COLORS = [
  "#1f6feb", "#e8710a", "#1a9850", "#c2255c", "#7048e8", "#0c8599", "#8d6e00", "#57606a",
  "#f06595", "#82b81e", "#0b2f6b", "#e6b400",
];
const NAMED_COLORS = { current: "#a9bdd9", "local optimum": COLORS[2], best: COLORS[0], incumbent: COLORS[0], bound: COLORS[1], X: COLORS[0], O: COLORS[1] };
const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3]];
const LINEAR = { to: (value) => value, from: (value) => value };

function logarithmic(least) {
  return least > 1e-12
    ? { to: Math.log10, from: (value) => 10 ** value, floor: -12 }
    : {
        to: (value) => Math.sign(value) * Math.log10(1 + Math.abs(value)),
        from: (value) => Math.sign(value) * (10 ** Math.abs(value) - 1),
        floor: 0,
      };
}

function limits(chart, axis) {
  const all = chart.curves.flatMap((curve) => curve[axis]);
  return [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
}

/** Writes ticks with just the digits that tell them apart. */
function tickLabels(values) {
  for (let digits = 3; ; digits++) {
    const format = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: digits });
    const labels = values.map((v) => (v !== 0 && Math.abs(v) < 1e-4 ? v.toExponential(1) : format.format(v)));
    if (digits === 12 || new Set(labels).size === labels.length) return labels;
  }
}

function axisOptions(scale, whole, most) {
  const options = {
    stroke: "#59636e", font: "12px system-ui, sans-serif", ticks: { show: false }, grid: { stroke: "#eceff3", width: 1 },
    values: (plot, splits) => tickLabels(splits.map(scale.from)),
  };
  if (scale === LINEAR) {
    const units = range(16, (power) => [1, 2, 5].map((digit) => digit * 10 ** power)).flat();
    return whole ? { ...options, incrs: units } : options;
  }
  options.splits = (plot, axis, min, max) => {
    const within = (digits) =>
      [0, ...range(31 - scale.floor, (i) => digits.map((digit) => digit * 10 ** (i + scale.floor))).flat()]
        .map(scale.to).filter((at) => at >= min && at <= max);
    const splits = [[1], [1, 2, 5]].map(within).find((found) => found.length >= 3) ??
      range(3, (i) => min + ((max - min) * (i + 0.5)) / 3);
    return splits.filter((_, i) => i % Math.ceil(splits.length / most) === 0);
  };
  return options;
}

/** Puts the curves on one list of positions, as uPlot wants. Steps hold their value in between. */
function aligned(curves, x, y) {
  const positions = [...new Set(curves.flatMap((curve) => curve.x))].sort((a, b) => a - b);
  const columns = curves.map((curve) => {
    const values = new Map(curve.x.map((at, i) => [at, y.to(curve.y[i])]));
    let held = null;
    return positions.map((at) => {
      held = values.get(at) ?? (curve.style === "STEPS" && at < curve.x.at(-1) ? held : null);
      return held;
    });
  });
  return [positions.map(x.to), ...columns];
}

function curveOptions(curve, index, y) {
  const color = NAMED_COLORS[curve.name] ?? COLORS[index % COLORS.length];
  const options = {
    label: curve.name, stroke: color, width: curve.style === "STEPS" ? 2 : 1.5, spanGaps: true,
    dash: DASHES[Math.floor(index / COLORS.length) % DASHES.length],
    points: { show: curve.x.length <= 2, size: 6, fill: color },
    value: (plot, value) => (value == null ? "" : number(Number(y.from(value).toPrecision(10)))),
  };
  if (curve.style === "STEPS") options.paths = uPlot.paths.stepped({ align: 1 });
  if (curve.style === "POINTS") Object.assign(options, { paths: () => null, points: { show: true, size: 3.5, width: 0, fill: color } });
  if (curve.style === "BARS") Object.assign(options, { paths: uPlot.paths.bars({ size: [0.7, 48] }), fill: color, width: 0, points: { show: false } });
  return options;
}

/** Returns a chart's card, and the function that draws it once the card has a width. */
function chartCard(given, overlay) {
  const brief = given.axis === "seconds" && limits(given, "x")[1] < 1;
  const inMillis = (curve) => ({ ...curve, x: curve.x.map((seconds) => 1000 * seconds) });
  const chart = brief ? { ...given, axis: "milliseconds", curves: given.curves.map(inMillis) } : given;
  const [[left, right], [low, high]] = [limits(chart, "x"), limits(chart, "y")];
  const bars = chart.curves.some((curve) => curve.style === "BARS");
  const whole = (axis) => chart.curves.every((curve) => curve[axis].every(Number.isInteger));
  const falls = chart.curves.some((curve) => curve.y[0] > 12 * Math.max(curve.y.at(-1), low > 0 ? 0 : 1));
  const toggle = (name, checked) => html("input", { type: "checkbox", checked, change: () => draw(), name });
  const [logX, logY] = [toggle("x", overlay), toggle("y", !bars && low >= 0 && high > 1 && falls)];
  const holder = html("div", { class: "plot" });
  // The current cost is noisy, so it goes behind the others.
  const curves = [...chart.curves].sort((a, b) => (b.name === "current") - (a.name === "current"));
  let plot = null;

  function draw() {
    const x = logX.checked ? logarithmic(left) : LINEAR;
    const y = logY.checked ? logarithmic(low) : LINEAR;
    const margin = bars || left === right ? 0.6 : 0;
    plot?.destroy();
    plot = new uPlot({
      width: holder.clientWidth, height: overlay ? 300 : 230, padding: [10, 18, 0, 0],
      scales: {
        x: { time: false, range: (_, min, max) => [min - margin, max + margin] },
        y: { range: (_, min, max) => uPlot.rangeNum(bars ? Math.min(0, min) : min, max, 0.06, true) },
      },
      axes: [
        { ...axisOptions(x, whole("x"), 6), size: 28, space: 64, label: chart.axis, labelSize: 18, labelFont: "12px system-ui, sans-serif" },
        { ...axisOptions(y, whole("y"), 7), size: (_, labels) => 16 + 7.5 * Math.max(4, ...(labels ?? []).map((l) => l.length)) },
      ],
      series: [
        { label: chart.axis, value: (_, at) => (at == null ? "" : number(Number(x.from(at).toPrecision(10)))) },
        ...curves.map((curve, i) => curveOptions(curve, curve.color ?? i, y)),
      ],
    }, aligned(curves, x, y), holder);
  }

  new ResizeObserver(() => {
    if (plot && holder.clientWidth > 0 && plot.width !== holder.clientWidth) {
      requestAnimationFrame(() => plot.setSize({ width: holder.clientWidth, height: plot.height }));
    }
  }).observe(holder);
  const toggles = !bars && html("span", { class: "toggles" }, html("label", {}, logX, "log x"), html("label", {}, logY, "log y"));
  return [html("section", { class: "card chart" }, html("div", { class: "head" }, html("h2", {}, chart.title), toggles), holder), draw];
}

/** Adds the charts to an element that is in the page. */
function appendCharts(parent, charts, overlay) {
  const cards = charts.map((chart) => chartCard(chart, overlay));
  if (cards.length > 0) parent.append(html("div", { class: "charts" }, cards.map(([element]) => element)));
  cards.forEach(([, draw]) => draw());
}
