// A list as a grid: its row of headings, what each column holds, and which rows count.

import { button, counted, h, labelled, select } from "../../dom.js";
import { choose, options, own, pickRows, targetOf } from "./work.js";

const IGNORE = "ignore";

/** A drop-down of inputs by their titles, in groups. */
export function targetSelect(targets, blank, value, onchoose, attributes) {
  const option = (it) => h("option", { value: it.name }, it.title);
  const groups = [...new Set(targets.map((it) => it.group))].map((label) => {
    const members = targets.filter((it) => it.group === label).map(option);
    return label ? h("optgroup", { label }, members) : members;
  });
  const onchange = () => onchoose(element.value);
  const element = h(
    "select",
    { onchange, ...attributes },
    option({ name: "", title: blank }),
    groups,
  );
  element.value = value;
  return element;
}

function columnHead(display, grid, column, key) {
  const told = own(options().columns, column.heading);
  const value = told === IGNORE ? "" : (told ?? column.input);
  const map = (name) => {
    if (!grid.is_read) choose(["header_rows"], grid.header);
    choose(["values", column.name]);
    choose(["columns", column.heading], name || IGNORE);
  };
  const guess = !value && targetOf(display, grid, column.suggestion);
  const sample =
    column.read && column.read !== column.written && `${column.written} is read as ${column.read}`;
  return h(
    `th${value ? "" : ".unused"}`,
    { scope: "col" },
    h("div.heading", h("span.quiet", column.label), " ", column.heading),
    targetSelect(display.targets[grid.subject], "Not used", value, map, {
      "aria-label": `Column ${column.name} holds`,
      "data-key": key,
      disabled: !column.heading,
      title: column.heading ? targetOf(display, grid, value)?.title : "It has no heading.",
    }),
    h(
      "div.sample",
      { title: sample },
      guess
        ? button(`${guess.title}?`, () => map(guess.name), ".link", {
            "aria-label": `Read ${column.name} as ${guess.title}`,
            "data-key": `${key} guess`,
            "data-then": key,
          })
        : sample && `read as ${column.read}`,
    ),
  );
}

function rowOf(grid, row, key) {
  const isHeader = grid.header.includes(row.number);
  const onchange = ({ target }) => pickRows("leave_out", ...row.handle, !target.checked);
  const box = h("input", {
    type: "checkbox",
    checked: row.is_read,
    disabled: !row.handle,
    title: !row.handle && "No cell tells this row from the others. Remove it in the file.",
    tabindex: -1,
    "aria-label": `Read ${grid.sideways ? "column" : "row"} ${row.number}`,
    "data-key": `${key} row ${row.number}`,
    onchange,
  });
  const cell = (column, at) => {
    const kind = row.faulty.includes(at) ? ".faulty" : column.input ? "" : ".unused";
    const text = row.cells[at] ?? "";
    return h(`td${kind}`, { title: text.length > 20 && text }, text);
  };
  const isProse = row.reason && row.cells.slice(1).every((it) => !it);
  return h(
    `tr${isHeader ? ".header" : row.reason ? ".out" : ""}`,
    h(
      "th",
      { scope: "row" },
      h("span.number", row.number),
      (row.is_read || row.handle) && box,
      h("small", isHeader ? "headings" : row.reason),
    ),
    isProse ? h("td", { colspan: grid.columns.length }, row.cells[0]) : grid.columns.map(cell),
  );
}

/** Tab stops once among the rows' boxes, and the arrow keys move between them. */
function roving(body) {
  const boxes = [...body.querySelectorAll("input:enabled")];
  const stopAt = (box) => boxes.forEach((it) => (it.tabIndex = it === box ? 0 : -1));
  stopAt(boxes[0]);
  body.addEventListener("focusin", ({ target }) => stopAt(target));
  body.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    boxes[boxes.indexOf(event.target) + step]?.focus();
  });
  return body;
}

function leaveOutByText(grid, key) {
  const kinds = grid.columns.flatMap((column) => column.texts.map(([text]) => [column.name, text]));
  let at = 0;
  const group = (column) =>
    h(
      "optgroup",
      { label: column.name },
      column.texts.map(([text, count]) =>
        h("option", { value: at++ }, `${text || "(blank)"} (${counted(count, "row")})`),
      ),
    );
  const list = h(
    "select",
    { "data-key": `${key} kind` },
    h("option", { value: "" }, "Choose a value"),
    grid.columns.map(group),
  );
  const leave = () => list.value && pickRows("leave_out", ...kinds[list.value], true);
  return (
    kinds.length > 0 &&
    h(
      "span.choices",
      labelled("Leave out rows with", list),
      button("Leave out", leave, "", { "data-key": `${key} leave` }),
    )
  );
}

function headerSelect(grid, key) {
  const found = grid.is_read && !options().header_rows;
  const unit = grid.sideways ? "column" : "row";
  const rows = grid.headers.map(([number, text]) => [String(number), `${unit} ${number}: ${text}`]);
  const blank = ["", found ? `${unit} ${grid.header.join(" and ")}, as found` : "Find them"];
  const told = options().header_rows?.find((it) => grid.header.includes(it));
  const onchoose = (number) => choose(["header_rows"], number ? [Number(number)] : undefined);
  return labelled(
    "Headings",
    select([blank, ...rows], String(told ?? ""), onchoose, { "data-key": `${key} header` }),
  );
}

function gridOf(display, grid, at) {
  const key = `grid ${at}`;
  const heads = grid.columns.map((it, index) => columnHead(display, grid, it, `${key} ${index}`));
  const rows = grid.rows.map((row) => rowOf(grid, row, key));
  const remarks = [
    grid.sideways && "The list runs across the sheet, so its columns are shown as rows.",
    grid.not_shown > 0 && `Not shown, but in the totals: ${counted(grid.not_shown, "more row")}.`,
  ].filter(Boolean);
  return h(
    "section.listed-sheet",
    h(
      "div.controls",
      grid.sheet && h("h3", grid.sheet),
      headerSelect(grid, key),
      leaveOutByText(grid, key),
    ),
    h(
      "div.cells",
      { tabindex: 0, role: "group", "aria-label": `Cells ${grid.sheet}`, "data-key": key },
      h(
        "table",
        h("thead", h("tr", h("th", { scope: "col" }, grid.sideways ? "Column" : "Row"), heads)),
        roving(h("tbody", rows)),
      ),
    ),
    remarks.length > 0 && h("p.quiet", remarks.join(" ")),
  );
}

function sheetBoxes(display) {
  const read = options().sheets ?? display.grids.filter((it) => it.is_read).map((it) => it.sheet);
  const box = (name) => {
    const onchange = ({ target }) => {
      const others = (options().sheets ?? read).filter((it) => it !== name);
      choose(["sheets"], target.checked ? [...others, name] : others);
    };
    const checked = read.includes(name);
    const attributes = { type: "checkbox", checked, onchange, "data-key": `sheet ${name}` };
    return h("label", h("input", attributes), name);
  };
  return h(
    "div.toggles",
    { role: "group", "aria-label": "Sheets to read" },
    h("span.quiet", "Sheets to read"),
    display.sheets.map(box),
  );
}

export const sheets = (display) => [
  display.sheets.length > 1 && sheetBoxes(display),
  display.grids.map((grid, at) => gridOf(display, grid, at)),
];
