// Every parameter, decision and input of a methodology, to browse or search.

import { linkTo, ownKeys, turn } from "../address.js";
import { ask } from "../api.js";
import {
  counted,
  debounced,
  fill,
  fillSelect,
  h,
  labelled,
  select,
  table,
  textInput,
} from "../dom.js";
import { on } from "../events.js";
import { answerPanel } from "../problems.js";
import { methodologyOptions, state } from "../state.js";
import { dockIn } from "./amendments.js";
import { decisionView } from "./decision.js";
import { parametersTable } from "./parameters.js";

const BASES = [["", "any"], "stated", "inferred", "carried", "assumed"];
const panel = answerPanel();
let [drawn, turnTo] = [[], () => {}];

function inputsTable(inputs) {
  const known = (it) =>
    state.subjects
      .find(({ name }) => name === it.subject)
      ?.inputs.find(({ name }) => name === it.name);
  const row = (it) =>
    h(
      "tr",
      h("th", { scope: "row" }, it.title, h("div.quiet", h("code", `${it.subject}.${it.name}`))),
      h(
        "td",
        it.type === "boolean" ? "yes or no" : it.values.replaceAll("_", " "),
        h("div.quiet", it.description),
      ),
      h("td", known(it)?.stands_in ?? it.if_left_out),
    );
  return table(".rules", ["Input", "Takes", "If left out"], inputs.map(row));
}

/** A rule file's name as a heading. */
const chapter = (file) =>
  file
    .split("/")
    .at(-1)
    .replace(/\.\w+$/, "")
    .replaceAll("-", " ");

function book({ decisions, inputs, display }, methodology, basis) {
  const page = h("div.page");
  const entries = new Map(decisions.map((it) => [`${it.subject}.${it.name}`, it]));
  const links = new Map();
  const link = (key, label) => linkTo(label, "rulebook", { ...ownKeys(), page: key });
  const entry = (key, label) => links.set(key, link(key, label)).get(key);
  const related = (title, keys) =>
    keys.length > 0 &&
    h(
      "p.related",
      h("span.quiet", title),
      keys.map((key) =>
        entries.has(key) ? link(key, display.titles[key]) : h("span", display.titles[key]),
      ),
    );
  const parameters = (names) =>
    names.length > 0 &&
    parametersTable(
      names.map((it) => display.parameters[it]),
      methodology,
      display.titles,
    );

  const decisionPage = (key, decision) => [
    basis && h("p.remark", `Only its ${basis} rules are shown.`),
    decisionView(decision, display, { under: methodology }),
    parameters(display.decisions[key].parameters),
    related("Reads", decision.reads),
    related(
      "Read by",
      [...entries.keys()].filter((it) => entries.get(it).reads.includes(key)),
    ),
  ];

  const index = h(
    "nav.index",
    { "aria-label": "Contents", onkeydown: walk },
    display.found.length > 0 && [
      h("h3", "Parameters"),
      entry("parameters", counted(display.found.length, "parameter")),
    ],
    decisions.map((it, at) => [
      it.file !== decisions[at - 1]?.file && h("h3", { title: it.file }, chapter(it.file)),
      entry(`${it.subject}.${it.name}`, it.title),
    ]),
    inputs.length > 0 && [h("h3", "Inputs"), entry("inputs", counted(inputs.length, "input"))],
  );

  // The index is one stop for the Tab key. The arrow keys move within it.
  function walk(event) {
    const [all, step] = [[...links.values()], { ArrowUp: -1, ArrowDown: 1 }[event.key]];
    if (!step) return;
    event.preventDefault();
    all[all.indexOf(event.target) + step]?.focus();
  }

  if (links.size === 0) return h("p.quiet", "No rule matches.");
  turnTo = (wanted) => {
    const key = links.has(wanted) ? wanted : [...links.keys()][0];
    for (const [other, it] of links) {
      it.setAttribute("aria-current", other === key);
      it.tabIndex = other === key ? 0 : -1;
    }
    requestAnimationFrame(() => links.get(key).scrollIntoView({ block: "nearest" }));
    const others = {
      parameters: () => parameters(display.found),
      inputs: () => inputsTable(inputs),
    };
    fill(page, entries.has(key) ? decisionPage(key, entries.get(key)) : others[key]());
  };
  turnTo(ownKeys().page);
  return h("div.book", index, page);
}

const search = () =>
  turn({ find: words.value.trim(), page: "" }, { replace: Boolean(ownKeys().find) });
const words = textInput("", debounced(search), {
  type: "search",
  placeholder: "Words, such as cap",
});
const picker = select([], "", (id) => turn({ in: id }));
const bases = select(BASES, "", (basis) => turn({ basis }));

function refresh({ in: methodology = state.chosen.at(-1), find: query = "", basis = "", page }) {
  fillSelect(picker, methodologyOptions(), methodology);
  bases.value = basis;
  if (document.activeElement !== words) words.value = query;
  const [was, now] = [drawn, [methodology, query, basis, state.workspace, state.kept]];
  drawn = now;
  if (now.every((it, at) => it === was[at])) return turnTo(page);
  panel.show(
    () => ask("rules", { methodology, query, basis: basis ? [basis] : [] }),
    (it) => book(it, methodology, basis),
  );
}

const controls = h(
  "div.controls",
  labelled("Methodology", picker),
  labelled("Search", words),
  labelled("Basis", bases),
);
const element = h("div.fills.docked", controls, panel.element);
on("amended", () => (document.querySelector(".book") ? turnTo(ownKeys().page) : (drawn = [])));

export const rulebook = {
  title: "Rulebook",
  element,
  refresh,
  onShow: () => (drawn.length || refresh(ownKeys()), dockIn(element)),
  isUnsaved: () => Object.keys(state.kept.amendments?.request.amendments.set ?? {}).length > 0,
};
