// Every decision and input of a methodology, to browse or search.

import { ask } from "../api.js";
import { button, counted, debounced, fill, h, labelled, select, table, textInput } from "../dom.js";
import { answerPanel } from "../problems.js";
import { methodologyOptions, state } from "../state.js";
import { decisionView } from "./decision.js";

const BASES = [["", "any"], "stated", "inferred", "carried", "assumed"];
const asked = { methodology: null, query: "", basis: "" };
const [picker, panel] = [h("span"), answerPanel()];
let shownKey = null;

function inputsTable(inputs) {
  const row = (it) =>
    h(
      "tr",
      h("th", { scope: "row" }, it.title, h("div", h("code", `${it.subject}.${it.name}`))),
      h("td", it.values, h("div.quiet", it.description)),
      h("td", it.if_left_out),
    );
  return table(".rules", ["Input", "Takes", "If left out"], inputs.map(row));
}

function book({ decisions, inputs }, methodology, basis) {
  const page = h("div.page");
  const entries = new Map(decisions.map((it) => [`${it.subject}.${it.name}`, it]));
  const links = new Map();
  const related = (title, keys) =>
    keys.length > 0 &&
    h(
      "p.related",
      h("span.quiet", title),
      keys.map((key) =>
        entries.has(key) ? button(h("code", key), () => turnTo(key), ".link") : h("code", key),
      ),
    );

  function turnTo(key) {
    const decision = entries.get(key);
    shownKey = key;
    for (const [other, link] of links) link.setAttribute("aria-current", other === key);
    requestAnimationFrame(() => links.get(key).scrollIntoView({ block: "nearest" }));
    fill(
      page,
      decision
        ? [
            basis && h("p.remark", `Only its ${basis} rules are shown.`),
            decisionView(decision, null, { under: methodology }),
            related("Reads", decision.reads),
            related(
              "Read by",
              [...entries.keys()].filter((it) => entries.get(it).reads.includes(key)),
            ),
          ]
        : inputsTable(inputs),
    );
  }

  const link = (key, label) =>
    links
      .set(
        key,
        button(label, () => turnTo(key)),
      )
      .get(key);
  const index = h(
    "div.index",
    decisions.map((it, at) => [
      it.file !== decisions[at - 1]?.file && h("h4", it.file),
      link(`${it.subject}.${it.name}`, it.title),
    ]),
    inputs.length > 0 && [h("h4", "Inputs"), link("inputs", counted(inputs.length, "input"))],
  );
  if (links.size === 0) return h("p.quiet", "No rule matches.");
  const firstTable = [...entries.keys()].find((key) => entries.get(key).hit);
  turnTo(
    links.has(shownKey) ? shownKey : ((asked.query ? null : firstTable) ?? [...links.keys()][0]),
  );
  return h("div.book", index, page);
}

function search() {
  const { methodology, query, basis } = asked;
  panel.show(
    () => ask("rules", { methodology, query, basis: basis ? [basis] : [] }),
    (it) => book(it, methodology, basis),
  );
}

const searchSoon = debounced(search);
const set =
  (key, then = search) =>
  (value) => ((asked[key] = value), then());

function refresh() {
  asked.methodology ??= state.chosen.at(-1);
  fill(
    picker,
    labelled("Methodology", select(methodologyOptions(), asked.methodology, set("methodology"))),
  );
  search();
}

const controls = h(
  "div.controls",
  picker,
  labelled(
    "Search",
    textInput("", set("query", searchSoon), { type: "search", placeholder: "A name, or words" }),
  ),
  labelled("Basis", select(BASES, "", set("basis"))),
);
export const rulebook = { title: "Rulebook", element: h("div", controls, panel.element), refresh };
