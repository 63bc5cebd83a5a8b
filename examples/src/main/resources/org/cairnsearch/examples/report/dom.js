// What every page needs: its data, elements, and numbers in words. Nothing here parses HTML.
"use strict";

const DATA = JSON.parse(document.getElementById("data").textContent);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child !== false && child != null && child !== "") element.append(child);
  }
  return element;
}

/** Makes an element. An attribute whose value is a function is a listener. */
function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function range(count, each = (i) => i) {
  return Array.from({ length: count }, (_, i) => each(i));
}

function number(value) {
  if (value == null) return "–";
  if (value !== 0 && Math.abs(value) < 1e-4) return value.toExponential(2);
  return value.toLocaleString("en-GB", Number.isInteger(value) ? {} : { maximumSignificantDigits: 7 });
}

function duration(millis) {
  const rounded = (value) => value.toLocaleString("en-GB", { maximumSignificantDigits: 3 });
  return millis < 1000 ? rounded(millis) + " ms" : rounded(millis / 1000) + " s";
}

function plural(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}

function card(title, ...children) {
  return html("section", { class: "card" }, title && html("h2", {}, title), children);
}

function table(headings, rows) {
  return html("div", { class: "scroll" },
    html("table", { class: "figures" },
      html("thead", {}, html("tr", {}, headings.map((heading) => html("th", {}, heading)))), html("tbody", {}, rows)));
}

function masthead(title, ...children) {
  document.title = `${title} · Cairn`;
  return html("header", {}, html("p", { class: "brand" }, "Cairn"), html("h1", {}, title), children);
}
