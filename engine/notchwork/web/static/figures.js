// A value in a table: its text, the mark of its basis, and the way to its trace.

import { button, h } from "./dom.js";
import { emit } from "./events.js";
import { state } from "./state.js";

const marks = () => state.workspace.display.marks;

export function markOf(basis) {
  const known = marks()[basis];
  return h("span.mark", { title: known?.meaning }, known?.mark);
}

export const basisTag = (basis) => basis && h(`span.basis.${basis}`, basis);

/** A formula in the parts that the server gives: text, and terms that stand for names. */
export const formula = (parts) =>
  parts.map((it) =>
    it.term ? h(parts.length > 3 ? "span.term" : "span", { title: it.hint }, it.term) : it,
  );

/** `source` is where the value comes from, as the inspector takes it. */
export function figure(value, source) {
  const items = value.items && [...value.items, ...(value.status === "known" ? [] : [value.text])];
  const text = items ? items.map((item) => h("span.item", item)) : value.text;
  const kind = `.value.is-${value.status}${items || value.text.length > 28 ? ".words" : ""}`;
  if (!value.reference || !source) return [h(`span${kind}`, text), markOf(value.mark)];
  const open = () => emit("trace", { ...source, trace: value.reference });
  const title =
    value.message ?? value.measure ?? (value.needs && `Needs ${value.needs.join(", ")}`);
  const names = { "data-value": value.reference, "data-under": source.under };
  return [button(text, open, kind, { title, ...names }), markOf(value.mark)];
}

export const figureCell = (...content) => h("td.figure", h("div", content));

/** The meanings of the marks that these values carry. */
export function legend(values, ...more) {
  const used = Object.entries(marks()).filter(([basis]) =>
    values.some((it) => (it?.mark ?? it?.basis) === basis),
  );
  const entries = [...more, ...used.map(([, it]) => [it.mark, it.meaning])];
  return h(
    "p.legend",
    entries.map(([mark, meaning]) => h("span", h("b", mark), ` ${meaning}`)),
  );
}

/** A sentence for each row whose values measure different things. */
export function measureNotes(rows, labels) {
  const said = (values) =>
    values.flatMap((it, at) => (it?.measure ? [`in ${labels[at]}, ${it.measure}`] : []));
  const isMixed = ({ values }) => new Set(values.map((it) => it?.measure).filter(Boolean)).size > 1;
  const sentence = ({ title, values }) =>
    `${title} has different measures, which cannot be subtracted: ${said(values).join("; ")}.`;
  return [...new Set(rows.filter(isMixed).map(sentence))];
}

/** A heading row wherever the subject changes, and `draw(row)` for each row. */
export function bySubject(rows, width, draw) {
  return rows.map((row, at) => [
    row.subject !== rows[at - 1]?.subject &&
      h("tr.subject", h("th", { colspan: width, scope: "rowgroup" }, row.subject)),
    draw(row),
  ]);
}

/** Makes a table one stop for the Tab key. The arrow keys then move between its figures. */
export function walkable(table) {
  const figuresIn = (parent) => [...parent.querySelectorAll("button.value")];
  figuresIn(table).forEach((it, at) => (it.tabIndex = at ? -1 : 0));
  table.addEventListener("focusin", ({ target }) => {
    if (!target.matches("button.value")) return;
    for (const other of table.querySelectorAll("button.value[tabindex='0']")) other.tabIndex = -1;
    target.tabIndex = 0;
  });
  table.addEventListener("keydown", (event) => {
    const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[
      event.key
    ];
    if (!step || !event.target.matches("button.value")) return;
    event.preventDefault();
    const grid = [...table.rows].map(figuresIn).filter((row) => row.length);
    const at = grid.findIndex((row) => row.includes(event.target));
    const row = grid[at + step[0]];
    row?.[Math.min(grid[at].indexOf(event.target) + step[1], row.length - 1)]?.focus();
  });
  return table;
}
