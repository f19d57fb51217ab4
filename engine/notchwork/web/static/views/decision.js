// One decision: its formula, or its table with the rows that fired marked.

import { go } from "../address.js";
import { button, h, table } from "../dom.js";
import { basisTag, formula } from "../figures.js";

export const HITS = {
  unique: "Exactly one row applies.",
  first: "The first row that applies decides.",
  sum: "Every row that applies adds.",
  collect: "Every row that applies is listed.",
};
const MOST_COLUMNS = 2; // a wider table is mostly blanks, so its tests are listed instead

/** `when` holds pairs of a title and its test. */
export function testsView(when, none = "always") {
  const test = ([title, text]) => h("span.test", h("span.quiet", `${title}: `), text);
  return when.length ? when.map(test) : h("span.quiet", none);
}

function ruleTable(rules, citations, fired, hit) {
  const tested = [...new Set(rules.flatMap((rule) => rule.when.map(([title]) => title)))];
  const inColumns = tested.length <= MOST_COLUMNS;
  const tests = ({ when }) =>
    inColumns
      ? tested.map((title) => h("td", new Map(when).get(title) ?? h("span.quiet", "any")))
      : h("td", testsView(when, hit === "first" ? "otherwise" : "always"));
  const headings = ["Row", ...(inColumns ? tested : ["When"]), "Then", "Basis"];
  const rows = (rule, at) => {
    const hasFired = fired.includes(rule.name);
    const kind = hasFired ? ".has-fired" : "";
    const source =
      citations.length > 1 &&
      rule.citation &&
      h("span.quiet", ` [${citations.indexOf(rule.citation) + 1}]`);
    const name = rule.alternative
      ? h("span.quiet", "or")
      : [rule.row, hasFired && h("span.fired-tag", "applies")];
    return [
      h(
        `tr${kind}`,
        { "aria-current": hasFired && "true" },
        h("th", { scope: "row" }, name),
        tests(rule),
        h("td", formula(rule.then)),
        h("td.tight", basisTag(rule.basis), source),
      ),
      rule.note &&
        !rules[at + 1]?.alternative &&
        h(`tr.note${kind}`, h("td", { colspan: headings.length }, rule.note)),
    ];
  };
  return table(".rules", headings, rules.map(rows));
}

/** `display` is that of the answer that holds the decision. `source` is as the inspector takes it. */
export function decisionView(decision, display, source, fired = []) {
  const { hit, subject } = decision;
  const key = `${subject}.${decision.name}`;
  const rules = decision.rules.map((rule, at) => ({
    ...rule,
    ...display.decisions[key].rules[at],
  }));
  const citations = [...new Set(rules.map((rule) => rule.citation).filter(Boolean))];
  const edit = () => go("editor", { in: source.under, decision: key, as: !hit && "yaml" });
  const said = [decision.description, decision.note, !hit && rules[0].note];
  return h(
    "article.decision",
    h(
      "div.headline",
      h("h3", { title: key }, decision.title),
      !source.edited && button("Edit", edit),
    ),
    [...new Set(said.filter(Boolean))].map((text) => h("p", text)),
    decision.like &&
      h("p", `It reuses “${display.titles[`${subject}.${decision.like}`]}” with other facts.`),
    hit
      ? [h("p.quiet", HITS[hit]), ruleTable(rules, citations, fired, hit)]
      : h("p.formula", formula(rules[0].then), basisTag(rules[0].basis)),
    citations.map((text, at) => h("p.citation", citations.length > 1 && `[${at + 1}] `, text)),
    h("p.citation", `${decision.file}, line ${decision.line}`),
  );
}
