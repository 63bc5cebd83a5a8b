// One function for each kind of picture. It takes the picture and a frame's index.

const SLIDES = { U: "up", D: "down", L: "left", R: "right" };
const STICKERS = { W: "#ffffff", R: "#d7263d", G: "#1fa84f", Y: "#ffd500", O: "#ff7f11", B: "#1565d8" };

function canvas(width, height, ...children) {
  return svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", class: "drawing" }, children);
}

/** Returns the address of an image whose pixels have the colours [red, green, blue]. */
function bitmap(width, height, color) {
  const element = html("canvas", { width, height });
  const context = element.getContext("2d");
  const image = context.createImageData(width, height);
  for (let i = 0; i < width * height; i++) image.data.set([...color(i), 255], 4 * i);
  context.putImageData(image, 0, 0);
  return element.toDataURL();
}

/** The mark in a cell that is 40 wide. Its letter is X, O or a full stop. */
function mark(letter, x, y, discs) {
  if (discs) return svg("circle", { cx: x + 20, cy: y + 20, r: 16, class: `disc ${letter === "." ? "" : letter}` });
  if (letter === "X") return svg("path", { d: `M${x + 12} ${y + 12}l16 16m0 -16l-16 16`, class: "mark X" });
  return letter === "O" && svg("circle", { cx: x + 20, cy: y + 20, r: 9.5, class: "mark O" });
}

/** One cell of a game's board, which shows whether the last move placed or turned its mark. */
function square(letter, before, x, y, discs) {
  const change = before === letter ? "" : before === "." ? "placed" : "turned";
  return svg("g", { class: `square ${discs ? "slot" : letter} ${change}`, "data-mark": letter },
    svg("rect", { x: x + 1.5, y: y + 1.5, width: 37, height: 37, rx: 4 }), mark(letter, x, y, discs));
}

const DRAW = {
  magic: drawMagic,

  shades({ side, frames }, index) {
    const { cells, rows, columns } = frames[index];
    const color = (i) => [240 - 2.2 * cells[i], 246 - 1.7 * cells[i], 250 - 1.1 * cells[i]];
    const strip = (magic, x, y, width, height) =>
      svg("image", {
        x, y, width, height, preserveAspectRatio: "none",
        href: bitmap(x ? 1 : side, x ? side : 1, (i) => (magic[i] ? [60, 180, 115] : [214, 70, 82])),
      });
    return canvas(100, 100, svg("image", { href: bitmap(side, side, color), width: 94, height: 94 }),
      strip(rows, 96, 0, 4, 94), strip(columns, 0, 96, 94, 4));
  },

  tiles({ columns, slides, frames }, index) {
    const tiles = [...frames[0]];
    const strides = { U: -columns, D: columns, L: -1, R: 1 };
    let blank = tiles.indexOf(0);
    let moved = -1;
    for (let i = 0; i < index; i++) {
      moved = blank;
      blank += strides[slides[i]];
      [tiles[moved], tiles[blank]] = [tiles[blank], 0];
    }
    const tile = (value, cell) => {
      const [x, y] = [2 + (cell % columns) * 40, 2 + Math.floor(cell / columns) * 40];
      return svg("g", { class: `tile ${value ? "" : "blank"} ${cell === moved ? "moved" : ""}` },
        svg("rect", { x: x + 1.5, y: y + 1.5, width: 37, height: 37, rx: 5 }),
        svg("text", { x: x + 20, y: y + 20, "font-size": tiles.length > 100 ? 13 : 17 }, value || ""));
    };
    const drawing = canvas(columns * 40 + 4, (tiles.length / columns) * 40 + 4, tiles.map(tile));
    return fill(drawing, { style: `max-width: ${Math.max(260, columns * 44)}px` }, []);
  },

  rubik({ colors, frames }, index) {
    // Where the faces U R F D L B lie in the net.
    const corners = [[1, 0], [2, 1], [1, 1], [1, 2], [0, 1], [3, 1]];
    const faces = corners.map(([x, y], face) => [
      svg("rect", { x: x * 100, y: y * 100, width: 97, height: 97, rx: 7, fill: "#1d2530" }),
      range(9, (i) => {
        const letter = frames[index][9 * face + i];
        return svg("rect", {
          x: x * 100 + 3.5 + (i % 3) * 31, y: y * 100 + 3.5 + Math.floor(i / 3) * 31, width: 28, height: 28, rx: 4,
          fill: STICKERS[colors["URFDLB".indexOf(letter)]], class: "sticker", "data-face": letter,
        });
      }),
      svg("text", { x: x * 100 + 48.5, y: y * 100 + 48.5, "font-size": 15 }, "URFDLB"[face]),
    ]);
    return canvas(397, 297, faces);
  },

  board({ columns, discs, frames }, index) {
    const before = frames[Math.max(0, index - 1)];
    const cell = (letter, i) => square(letter, before[i], (i % columns) * 40, Math.floor(i / columns) * 40, discs);
    const drawing = canvas(columns * 40, (frames[index].length / columns) * 40, [...frames[index]].map(cell));
    return fill(drawing, { style: "max-width: 360px" }, []);
  },

  tour({ frames }, index) {
    const points = frames[index];
    const count = points.length / 2;
    const extent = (axis) => points.reduce((most, value, i) => (i % 2 === axis ? Math.max(most, value) : most), 0);
    const dots = range(count <= 1500 ? count : 0, (i) =>
      svg("circle", { cx: points[2 * i], cy: points[2 * i + 1], r: count > 300 ? 13 : 26 }));
    return canvas(extent(0) + 120, extent(1) + 120,
      svg("g", { transform: "translate(60 60)" },
        svg("polygon", { points: points.join(" "), class: "route", style: count > 1500 && "stroke-width: .6" }), dots));
  },

  route(picture, index) {
    const { width, height, scale, backdrop, ends, frames } = picture;
    const [columns, rows] = [Math.ceil(width / scale), Math.ceil(height / scale)];
    const bytes = atob(backdrop);
    const color = (i) => ((bytes.charCodeAt(i >> 3) >> (i & 7)) & 1 ? [244, 246, 248] : [120, 132, 148]);
    const end = (i, name) =>
      svg("circle", { cx: ends[i], cy: ends[i + 1], r: Math.max(0.35, Math.max(width, height) / 90), class: name });
    const drawing = canvas(width, height,
      svg("image", { href: bitmap(columns, rows, color), width: columns * scale, height: rows * scale }),
      svg("g", { transform: "translate(.5 .5)" },
        svg("polyline", { points: frames[index].join(" "), class: "route bold" }), end(0, "from"), end(2, "to")));
    return fill(drawing, { style: "max-width: 640px" }, []);
  },

  knapsack({ weights, values, frames }, index) {
    const most = (numbers) => numbers.reduce((a, b) => Math.max(a, b), 0);
    const [heaviest, dearest] = [most(weights), most(values)];
    const dots = (letter, name) => range(weights.length).filter((i) => frames[index][i] === letter).map((i) =>
      svg("circle", {
        cx: 12 + (weights[i] / (heaviest || 1)) * 380, cy: 270 - (values[i] / (dearest || 1)) * 245,
        r: weights.length > 500 ? 1.6 : 3.5, class: name,
      }));
    return canvas(400, 300,
      svg("path", { d: "M6 20V276H398", class: "axes" }), dots("0", "left"), dots("1", "taken"),
      svg("text", { x: 2, y: 9, class: "label start" }, `value, up to ${number(dearest)}`),
      svg("text", { x: 398, y: 290, class: "label end" }, `weight, up to ${number(heaviest)}`));
  },

  layout({ frames }, index) {
    return html("div", { class: "pairs" },
      frames[index].map((site, i) => html("span", {}, html("small", {}, i + 1), site)));
  },

  roster({ frames }, index) {
    const rows = frames[index];
    const day = (i) => (i % 7 >= 5 ? "weekend" : "");
    return html("div", { class: "scroll" },
      html("table", { class: "roster" },
        html("tr", {}, html("th"), range(rows[0].length, (i) => html("th", { class: day(i) }, "MTWTFSS"[i % 7]))),
        rows.map((row, nurse) =>
          html("tr", {}, html("th", {}, `nurse ${nurse + 1}`),
            [...row].map((shift, i) => html("td", { class: shift === "." ? day(i) : shift }, shift !== "." && shift))))));
  },
};

function frameCount(picture) {
  return picture.kind === "tiles" ? picture.slides.length + 1 : picture.frames.length;
}

function caption(picture, index) {
  return picture.kind === "tiles" && index > 0
    ? `Move ${number(index)}: blank ${SLIDES[picture.slides[index - 1]]}`
    : picture.captions[index];
}

function figure(picture, index) {
  return html("figure", {}, html("figcaption", {}, caption(picture, index)), DRAW[picture.kind](picture, index));
}

/** The first and the last frame. */
function endsCard(picture) {
  const last = frameCount(picture) - 1;
  const wide = picture.layers > 1 || (picture.kind === "magic" && picture.order > 12);
  const note = picture.kind === "magic" ? magicNote(picture) : picture.note;
  const section = card(last > 0 ? "Start and end" : "Picture",
    html("div", { class: wide ? "ends wide" : "ends" }, figure(picture, 0), last > 0 && figure(picture, last)),
    note && html("p", { class: "note" }, note));
  return fill(section, { id: "ends" }, []);
}

function replayCard(picture) {
  const last = frameCount(picture) - 1;
  const stage = html("div", { class: "stage" });
  const slider = html("input", { type: "range", id: "slider", min: 0, max: last, value: 0, "aria-label": "Position" });
  const place = html("span", { class: "place" });
  const play = html("button", { id: "play", class: "primary" }, "Play");
  const speed = html("select", { id: "speed", "aria-label": "Speed" },
    [0.5, 1, 2, 4, 16].map((factor) => html("option", { value: factor, selected: factor === 1 }, `${factor}×`)));
  let timer = null;

  const show = (index) => {
    slider.value = index;
    place.textContent = `${number(Number(slider.value))} / ${number(last)}`;
    stage.replaceChildren(figure(picture, Number(slider.value)));
  };
  const pause = () => {
    clearTimeout(timer);
    timer = null;
    play.textContent = "Play";
  };
  const wait = () => {
    timer = setTimeout(() => {
      show(Number(slider.value) + 1);
      if (Number(slider.value) === last || !stage.isConnected) pause();
      else wait();
    }, (last > 80 ? 150 : 500) / speed.value);
  };
  const step = (by, label, sign) =>
    html("button", { "aria-label": label, click: () => (pause(), show(Number(slider.value) + by)) }, sign);

  play.addEventListener("click", () => {
    if (timer !== null) return pause();
    if (Number(slider.value) === last) show(0);
    play.textContent = "Pause";
    wait();
  });
  slider.addEventListener("input", () => (pause(), show(slider.value)));
  show(0);
  const controls = html("div", { class: "controls" }, play, step(-1, "Back", "‹"), step(1, "Forward", "›"), speed, slider, place);
  return fill(card("Replay", controls, stage), { id: "replay" }, []);
}
