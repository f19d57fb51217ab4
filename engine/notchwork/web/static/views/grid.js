// A decision table as a grid: cells to edit, rows to add and remove, and faults marked in place.

import { button, fill, h, table, textInput } from "../dom.js";
import { on } from "../events.js";
import { factSearch } from "../fields.js";
import { basisTag } from "../figures.js";
import { amend, amendmentsTo } from "./amendments.js";
import { HITS } from "./decision.js";

const FAULTS = { gap: "Gap", overlap: "Overlap" };
const MOST_BESIDE_THE_CASE = 4; // columns of tests
const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);
const called = (id) => id.replaceAll("_", " ");
let markFaults = () => {};
on("findings", (findings) => markFaults(findings));

/** The rows on show: the table's own with the unsaved changes made. Removed rows stay, struck out. */
function rowsWith(entries, own) {
  const rows = own.map((row) => ({ ...structuredClone(row), was: row }));
  for (const { before, ...entry } of structuredClone(entries)) {
    const row = rows.find((it) => it.id === entry.id);
    const at = rows.findIndex((it) => it.id === before);
    if (row) Object.assign(row, entry, { then: { ...row.then, ...entry.then } });
    else if (!entry.remove) rows.splice(at < 0 ? rows.length : at, 0, entry);
  }
  return rows;
}

/** The other way: only what differs from the table's own rows. */
function entriesOf(rows) {
  const tests = (when) =>
    when.map((it) =>
      Object.entries(it)
        .filter(([, text]) => text)
        .sort(),
    );
  return rows.flatMap(({ id, when, then, was, remove }, at) => {
    if (remove) return [{ id, remove }];
    if (!was)
      return [{ id, when, then, before: rows.slice(at).find((it) => it.was && !it.remove)?.id }];
    const results = Object.entries(then).filter(([name, text]) => text !== was.then[name]);
    const changes = {
      ...(!same(tests(when), tests(was.when)) && { when }),
      ...(results.length > 0 && { then: Object.fromEntries(results) }),
    };
    return Object.keys(changes).length ? [{ id, ...changes }] : [];
  });
}

export function gridView(grid, methodology) {
  const { key, gives, others, hit } = grid;
  const rows = rowsWith(amendmentsTo(methodology).tables[key] ?? [], grid.rows);
  const used = rows.flatMap((row) => row.when.flatMap(Object.keys));
  const isUnused = (column) => !tests.some((it) => it.name === column.name);
  const tests = [...grid.tests];
  tests.push(...others.filter((it) => used.includes(it.name) && isUnused(it)));
  const holder = h("div.scrolls");

  const changed = () =>
    amend(methodology, ({ tables }) => {
      tables[key] = entriesOf(rows);
      if (tables[key].length === 0) delete tables[key];
    });

  function cell(row, cells, column, was, number) {
    const mark = () =>
      box.classList.toggle("changed", (cells[column.name] ?? "") !== (was?.[column.name] ?? ""));
    const write = (text) => ((cells[column.name] = text), mark(), changed());
    const isResult = gives.includes(column);
    const attributes = {
      "aria-label": `${column.title}, in row ${called(row.id)}${number ? `, alternative ${number + 1}` : ""}`,
      "data-column": column.name,
      placeholder: isResult ? "" : "any",
      disabled: row.remove,
    };
    const text = cells[column.name] ?? "";
    const box = column.options.length
      ? textInput(text, write, { ...attributes, list: `options-${column.name}` })
      : h(
          "textarea",
          {
            ...attributes,
            rows: 1,
            spellcheck: "false",
            oninput: () => write(box.value),
            onkeydown,
          },
          text,
        );
    mark();
    const values = Object.entries(row.values ?? {}).filter(([name]) => text.includes(name));
    const hint = ([name, value]) =>
      h("small", text === name ? `which is ${value}` : `${name} is ${value}`);
    return h(isResult ? "td.result" : "td", box, values.map(hint));
  }

  // As in a spreadsheet, Enter goes down a column.
  function onkeydown(event) {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const column = [...holder.querySelectorAll(":enabled")].filter(
      (it) => it.dataset.column === event.target.dataset.column,
    );
    column[column.indexOf(event.target) + (event.shiftKey ? -1 : 1)]?.select();
  }

  function add(at, when = {}) {
    let number = 1;
    while (rows.some((it) => it.id === `own_${number}`)) number += 1;
    const row = { id: `own_${number}`, when: [when], then: {} };
    rows.splice(at, 0, row);
    changed();
    draw(row, Object.keys(when).length ? ".result > *" : "td > *");
  }

  function remove(row) {
    if (row.was) row.remove = !row.remove;
    else rows.splice(rows.indexOf(row), 1);
    changed();
    draw(row.was ? row : rows.at(-1), "button:last-child");
  }

  function lines(row, at) {
    const [name, rowspan] = [called(row.id), row.when.length];
    const action = (label, what, act) =>
      button(label, act, ".link", { "aria-label": `${what} row ${name}` });
    const word = row.remove ? "Restore" : "Remove";
    return row.when.map((cells, number) =>
      h(
        row.remove ? "tr.removed" : "tr",
        { "data-row": row.id },
        number === 0 &&
          h(
            "th",
            { scope: "row", rowspan, title: row.note },
            name,
            h("div", basisTag(row.was ? row.basis : "assumed")),
          ),
        tests.map((column) => cell(row, cells, column, row.was?.when[number], number)),
        number === 0 && [
          gives.map((column) =>
            ((it) => (it.setAttribute("rowspan", rowspan), it))(
              cell(row, row.then, column, row.was?.then, 0),
            ),
          ),
          h(
            "td.row-actions",
            { rowspan },
            hit === "first" && action("Add above", "Add above", () => add(at)),
            action(word, word, () => remove(row)),
          ),
        ],
      ),
    );
  }

  const linesOf = (id) =>
    [...holder.querySelectorAll("[data-row]")].filter((it) => it.dataset.row === id);

  function draw(focused, what) {
    const heading = (word) => (it) =>
      h("th", { scope: "col" }, h("small", word), it.title, it.unit && h("small", it.unit));
    const choices = (it) =>
      h(
        "datalist",
        { id: `options-${it.name}` },
        it.options.map((value) => h("option", { value })),
      );
    const headings = ["Row", ...tests.map(heading("When")), ...gives.map(heading("Then")), h("td")];
    fill(
      holder,
      table(
        tests.length > MOST_BESIDE_THE_CASE ? ".grid.wide" : ".grid",
        headings,
        rows.map(lines),
      ),
      [...tests, ...gives].map(choices),
    );
    if (focused) linesOf(focused.id)[0].querySelector(what).focus();
  }

  markFaults = (findings) => {
    holder.querySelectorAll(".fault").forEach((it) => it.remove());
    holder.querySelectorAll(".faulty").forEach((it) => it.classList.remove("faulty"));
    for (const found of findings.filter((it) => it.table === key)) {
      const [isGap, concerned] = [found.code === "gap", found.rows.flatMap(linesOf)];
      const above = concerned.at(-1) ?? holder.querySelector("tbody").lastElementChild;
      // Under "first", a row for a gap is safe only at the foot.
      const at =
        hit === "first" ? rows.length : rows.findIndex((it) => it.id === above.dataset.row) + 1;
      const label = FAULTS[found.code] ?? (found.severity === "error" ? "Mistake" : "Warning");
      const said = [h(`strong.${found.severity}`, label), ` ${found.message} `];
      const mend = isGap && button("Add a row for it", () => add(at, found.when), ".link");
      above.after(h("tr.fault", h("td", { colspan: tests.length + gives.length + 2 }, said, mend)));
      if (!isGap) concerned.forEach((it) => it.classList.add("faulty"));
    }
  };

  const addColumn = (column) => (
    tests.push(column),
    draw(
      rows.find((it) => !it.remove),
      `[data-column="${column.name}"]`,
    )
  );
  draw();
  return [
    h(
      "p.quiet",
      `${HITS[hit]} Write a test as “over 5”, “at least 3 and under 10”, or one choice “or” another.`,
    ),
    holder,
    h(
      "div.controls",
      button("Add a row", () => add(rows.length)),
      factSearch("Add a column", () => others.filter(isUnused), addColumn),
    ),
  ];
}
