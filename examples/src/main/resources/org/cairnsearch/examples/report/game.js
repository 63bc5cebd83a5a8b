// The adjacency game. The server holds the game and judges each move; this shows what it says.

const BOT_PAUSE_MILLIS = 350;
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

let state = DATA.state;
let paused = false;
let botTimer = null;
/** Counts requests, so that an answer which a later one has overtaken is dropped. */
let requests = 0;

const cells = range(64, (i) => html("button", { tabindex: i === 27 ? 0 : -1, click: () => choose(i) }));
const scores = html("div", { class: "scores" });
const statusLine = html("p", { id: "status", role: "status" });
const log = html("div", { id: "log" });
const pause = html("button", { type: "button", id: "pause", click: () => ((paused = !paused), show()) });

const isHumanTurn = () => !state.over && state.players[state.toMove] === "human";

async function send(path, fields) {
  const request = ++requests;
  clearTimeout(botTimer);
  try {
    const response = await fetch(path, { method: "POST", body: new URLSearchParams(fields) });
    const answer = await response.json();
    if (request !== requests) return;
    state = answer.state ?? state;
    show();
    if (answer.error) statusLine.textContent = `Refused: ${answer.error}.`;
  } catch {
    if (request === requests) statusLine.textContent = "The game has stopped. Start cairn again, and open its new address.";
  }
}

function focusOn(i) {
  cells.forEach((cell, j) => (cell.tabIndex = i === j ? 0 : -1));
  cells[i].focus();
}

function choose(i) {
  focusOn(i);
  if (!isHumanTurn()) return;
  if (state.board[i] !== ".") statusLine.textContent = "That cell is taken. Choose an empty one.";
  else send("move", { turn: state.turn, row: Math.floor(i / 8) + 1, column: (i % 8) + 1 });
}

function steer(event) {
  if (!(event.key in ARROWS)) return;
  const [down, across] = ARROWS[event.key];
  const at = cells.indexOf(document.activeElement);
  const within = (value) => Math.max(0, Math.min(7, value));
  event.preventDefault();
  focusOn(8 * within(Math.floor(at / 8) + down) + within((at % 8) + across));
}

function verdict() {
  const { X, O } = state.marks;
  if (state.over) return X === O ? `A draw, ${X} to ${O}.` : `${X > O ? "X" : "O"} wins, ${Math.max(X, O)} to ${Math.min(X, O)}.`;
  if (isHumanTurn()) return `${state.toMove} to move: choose an empty cell.`;
  return paused ? "Paused." : `${state.toMove} (${state.players[state.toMove]}) is thinking…`;
}

function logTable() {
  const value = (turn) => turn.value == null ? "" : (turn.value > 0 ? "+" : "") + number(Math.round(100 * turn.value) / 100);
  const row = (turn, i) =>
    html("tr", {}, html("td", {}, i + 1), html("td", { class: turn.side }, turn.side),
      [turn.cell.join(", "), turn.turned].map((text) => html("td", {}, text)),
      turn.fault
        ? html("td", { colspan: 2, class: "error", title: `The player ${turn.fault}` }, "at random")
        : [html("td", { class: "depth" }, turn.depth), html("td", { class: "value" }, value(turn), turn.exact && " exact")]);
  return table(["", "", "cell", "turned", "depth", "value"], state.turns.map(row).reverse());
}

function show() {
  cells.forEach((cell, i) => {
    const letter = state.board[i];
    cell.setAttribute("aria-label", `row ${Math.floor(i / 8) + 1}, column ${(i % 8) + 1}: ${letter === "." ? "empty" : letter}`);
    cell.setAttribute("aria-disabled", letter !== "." || !isHumanTurn());
    cell.replaceChildren(svg("svg", { viewBox: "0 0 40 40" }, square(letter, state.before[i], 0, 0, false)));
  });
  const score = (side) =>
    html("div", { class: `score ${side} ${!state.over && state.toMove === side ? "moving" : ""}` },
      html("strong", {}, `${side} ${state.marks[side]}`), html("small", {}, state.players[side]));
  const rounds = Math.ceil(state.movesLeft / 2);
  scores.replaceChildren(score("X"),
    html("div", { class: "rounds" }, html("strong", {}, rounds), html("small", {}, rounds === 1 ? "round left" : "rounds left")),
    score("O"));
  statusLine.textContent = verdict();
  log.replaceChildren(logTable());
  pause.textContent = paused ? "Resume" : "Pause";
  pause.hidden = state.over || Object.values(state.players).includes("human");
  clearTimeout(botTimer);
  if (!state.over && !isHumanTurn() && !paused) {
    botTimer = setTimeout(() => send("bot", { turn: state.turn }), BOT_PAUSE_MILLIS);
  }
}

function menu(label, name, choices, chosen) {
  return html("label", {}, label,
    html("select", { name }, choices.map((choice) => html("option", { selected: choice === chosen }, choice))));
}

function newGame(event) {
  event.preventDefault();
  paused = false;
  send("new", new FormData(event.target));
}

document.body.append(
  html("main", { style: "max-width: 980px" }, masthead("The adjacency game"),
    html("div", { class: "table" },
      card(null, scores, html("div", { id: "board", role: "group", "aria-label": "Board", keydown: steer }, cells), statusLine,
        html("p", { class: "note" }, "A mark turns the enemy marks above, below, left and right of it. More marks wins. " +
          "Click a cell, or use the arrow keys and Enter.")),
      html("div", {},
        card("New game",
          html("form", { id: "setup", submit: newGame },
            menu("X", "x", DATA.players, state.players.X), menu("O", "o", DATA.players, state.players.O),
            html("label", {}, "Rounds", html("input", { type: "number", name: "rounds", min: 2, max: 28, required: true, value: state.rounds })),
            menu("First to move", "first", ["X", "O"], state.first),
            html("button", { class: "primary", id: "start" }, "Start"), pause)),
        card("Moves", log, html("p", { class: "note" }, "The value is the lead that the bot expects for itself."))))));
show();
cells[27].focus({ preventScroll: true });
