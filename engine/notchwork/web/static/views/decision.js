// One decision: its formula, or its table with the rows that fired marked.

import { go } from "../address.js";
import { button, h, table } from "../dom.js";
import { basisTag } from "../figures.js";

const HITS = {
  unique: "Exactly one row matches.",
  first: "The first row that matches decides.",
  sum: "Every row that matches adds.",
  collect: "Every row that matches is listed.",
};
const MOST_COLUMNS = 2; // a wider table is mostly blanks, so its tests are listed instead

/** Code that may break after a dot or an underscore, so that long names fit narrow columns. */
const code = (text) =>
  h(
    "code",
    text.split(/(?<=[._])(?=[a-z])/).map((part) => [part, h("wbr")]),
  );

export function testsView(when) {
  const test = ([fact, text]) => h("span.test", code(fact), `: ${[text].flat().join(", ")}`);
  return Object.keys(when).length ? Object.entries(when).map(test) : h("span.quiet", "always");
}

function ruleTable(rules, citations, fired) {
  const tested = [...new Set(rules.flatMap((rule) => Object.keys(rule.when)))];
  const inColumns = tested.length <= MOST_COLUMNS;
  const tests = ({ when }) =>
    inColumns
      ? tested.map((fact) => h("td", when[fact] ?? h("span.quiet", "any")))
      : h("td", testsView(when));
  const headings = [
    "Rule",
    ...(inColumns ? tested.map((it) => h("th", code(it))) : ["When"]),
    "Then",
    "Basis",
  ];
  const rows = (rule) => {
    const hasFired = fired.includes(rule.name);
    const kind = hasFired ? ".has-fired" : "";
    const source =
      citations.length > 1 &&
      rule.citation &&
      h("span.quiet", ` [${citations.indexOf(rule.citation) + 1}]`);
    return [
      h(
        `tr${kind}`,
        { "aria-current": hasFired && "true" },
        h(
          "th",
          { scope: "row" },
          rule.name.split(".").at(-1),
          hasFired && h("span.fired-tag", "fired"),
        ),
        tests(rule),
        h("td", code(rule.then)),
        h("td.tight", basisTag(rule.basis), source),
      ),
      rule.note && h(`tr.note${kind}`, h("td", { colspan: headings.length }, rule.note)),
    ];
  };
  return h("div.scrolls", table(".rules", headings, rules.map(rows)));
}

/** `source` names the methodology, and any unsaved edit of it. */
export function decisionView(decision, display, source, fired = []) {
  const { rules, hit } = decision;
  const key = `${decision.subject}.${decision.name}`;
  const citations = [...new Set(rules.map((rule) => rule.citation).filter(Boolean))];
  const edit = () => go("editor", { in: source.under, decision: key });
  const said = [decision.description, decision.note, !hit && rules[0].note];
  return h(
    "article.decision",
    h(
      "div.headline",
      h("h3", decision.title, h("code", key)),
      !source.edited && button("Edit", edit),
    ),
    [...new Set(said.filter(Boolean))].map((text) => h("p", text)),
    decision.like && h("p", "It reuses ", h("code", decision.like), " with other facts."),
    hit
      ? [h("p.quiet", HITS[hit]), ruleTable(rules, citations, fired)]
      : h("p.formula", h("code", rules[0].then), basisTag(rules[0].basis)),
    citations.map((text, at) => h("p.citation", citations.length > 1 && `[${at + 1}] `, text)),
    h("p.citation", h("code", `${decision.file}:${decision.line}`)),
  );
}
