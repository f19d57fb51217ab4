// Named figures, each with a box in which to try another value.

import { linkTo } from "../address.js";
import { fill, h, select, table, textInput } from "../dom.js";
import { on } from "../events.js";
import { basisTag } from "../figures.js";
import { amend, amendmentsTo } from "./amendments.js";

function valueBox({ name, title, text, options }, methodology) {
  const write = (typed) => {
    const change = ({ set }) =>
      ["", text].includes(typed.trim()) ? delete set[name] : (set[name] = typed);
    if (!amend(methodology, change)) box.value = text;
    box.classList.toggle("changed", name in amendmentsTo(methodology).set);
  };
  const value = amendmentsTo(methodology).set[name] ?? text;
  const attributes = {
    "aria-label": title,
    "data-parameter": name,
    class: value !== text && "changed",
  };
  const box = options.length
    ? select(options, value, write, attributes)
    : textInput(value, write, { ...attributes, placeholder: text, size: 8 });
  return box;
}

/** `titles` are those of the facts, by key. */
export function parametersTable(parameters, methodology, titles) {
  const reader = (rule) =>
    linkTo(titles[rule], "rulebook", { in: methodology, page: rule }, { tabindex: -1 });
  const row = (it) =>
    h(
      "tr",
      h(
        "th",
        { scope: "row" },
        h("b", it.title),
        it.change && h("div.warning", `Yours: ${it.change}.`),
        it.note && h("div.quiet", it.note),
        it.citation && h("div.citation", it.citation),
        h("div.related.citation", "Used in", it.read_by.map(reader)),
        h("div.said"),
      ),
      h("td.tight", valueBox(it, methodology), it.unit && h("span.quiet", ` ${it.unit}`)),
      h("td", basisTag(it.basis), it.plausible && h("div.quiet", `plausibly ${it.plausible}`)),
    );
  return table(".rules.parameters", ["Parameter", "Value", "Basis"], parameters.map(row));
}

on("findings", (findings) => {
  for (const box of document.querySelectorAll("[data-parameter]")) {
    const own = findings.filter((it) => it.parameters?.includes(box.dataset.parameter));
    box.setAttribute("aria-invalid", own.length > 0);
    fill(
      box.closest("tr").querySelector(".said"),
      own.map((it) => h("p.error", it.message)),
    );
  }
});
