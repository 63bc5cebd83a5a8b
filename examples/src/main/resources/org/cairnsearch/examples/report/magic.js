// Magic cubes and squares. A square is a cube with one layer, and no lines across layers.

const LINE_KINDS = ["rows", "columns", "pillars", "diagonals", "space diagonals"];

/** Returns every line, as its kind and its cells. */
function magicLines(order, layers) {
  const lines = [];
  const starts = (at, step) => step === 0 || at === (step > 0 ? 0 : order - 1);
  // The digits of a direction in base 3 are its steps plus one; those above 17 change the layer.
  for (let direction = 14; direction < (layers > 1 || order === 1 ? 27 : 18); direction++) {
    const steps = [Math.floor(direction / 9), Math.floor(direction / 3) % 3, direction % 3].map((d) => d - 1);
    const stride = (steps[0] * order + steps[1]) * order + steps[2];
    const axes = steps.filter((step) => step !== 0).length;
    const kind = LINE_KINDS[axes > 1 ? axes + 1 : steps[2] ? 0 : steps[1] ? 1 : 2];
    for (let cell = 0; cell < layers * order * order; cell++) {
      const place = [Math.floor(cell / order / order), Math.floor(cell / order) % order, cell % order];
      if (place.every((at, axis) => starts(at, steps[axis]))) {
        lines.push({ kind, cells: range(order, (i) => cell + i * stride) });
      }
    }
  }
  return lines;
}

function drawMagic(picture, index) {
  const { order, layers } = picture;
  const cells = picture.frames[index];
  const target = (order * (cells.length + 1)) / 2;
  const total = (line) => line.reduce((sum, cell) => sum + cells[cell], 0);
  picture.lines ??= magicLines(order, layers);
  const magic = picture.lines.filter((line) => total(line.cells) === target);
  const wrong = cells.map(() => 0);
  const through = cells.map(() => 0);
  for (const line of picture.lines) {
    const off = total(line.cells) === target ? 0 : 1;
    for (const cell of line.cells) {
      through[cell]++;
      wrong[cell] += off;
    }
  }
  const size = Math.max(30, 9 * String(target).length + 3);
  const middle = (i) => (i + 0.5) * size;

  const layer = (z) => {
    const at = (row, column) => (z * order + row) * order + column;
    const sum = (line, row, column) =>
      svg("text", { x: middle(column), y: middle(row), class: total(line) === target ? "sum right" : "sum wrong" },
        total(line));
    const boxes = range(order * order, (i) => {
      const [row, column, cell] = [Math.floor(i / order), i % order, z * order * order + i];
      const share = 1 - wrong[cell] / through[cell];
      const shade = share === 1 ? "#8fd6ae" : `rgba(60,180,115,${0.33 * share})`;
      return svg("g", { class: "cell" },
        svg("title", {}, `${through[cell] - wrong[cell]} of its ${through[cell]} lines are magic`),
        svg("rect", { x: column * size, y: row * size, width: size, height: size, fill: shade }),
        svg("text", { x: middle(column), y: middle(row) }, cells[cell]));
    });
    const pillars = magic
      .filter((line) => line.kind === "pillars")
      .map(({ cells: [top] }) =>
        svg("circle", { cx: ((top % order) + 1) * size - 4, cy: Math.floor(top / order) * size + 4, r: 1.8 }));
    const side = (order + 1) * size;
    return html("div", { class: "layer", style: `flex: 0 1 ${side * (layers > 1 ? 1.06 : 1.3)}px` },
      svg("svg", { viewBox: `-1 ${-size} ${side + 1} ${side + size}`, role: "img" },
        layers > 1 && svg("text", { x: (order * size) / 2, y: -11, class: "label" }, `Layer ${z + 1}`),
        boxes, pillars,
        range(order, (row) => sum(range(order, (i) => at(row, i)), row, order)),
        range(order, (column) => sum(range(order, (i) => at(i, column)), order - 0.15, column)),
        sum(range(order, (i) => at(i, i)), order - 0.15, order),
        sum(range(order, (i) => at(i, order - 1 - i)), -0.85, order)));
  };

  const tally = LINE_KINDS.map((kind) => [kind, picture.lines.filter((line) => line.kind === kind).length])
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => `${kind} ${magic.filter((line) => line.kind === kind).length}/${count}`);
  return html("div", { class: "magic" },
    html("p", { class: "tally" },
      html("strong", {}, `${magic.length} of ${picture.lines.length} lines`),
      ` sum to ${number(target)}: ${tally.join(", ")}`),
    html("div", { class: "layers" }, range(layers, layer)));
}

function magicNote(picture) {
  return "The sums of rows, columns and diagonals stand in the margins, green where they are magic. " +
    "The greener a cell, the more of its lines are magic." +
    (picture.layers > 1 ? " A dot marks a magic pillar." : "");
}
