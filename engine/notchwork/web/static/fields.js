// One input as a form field, made from its entry in the vocabulary.

import { button, fill, fillSelect, h, select, textInput } from "./dom.js";
import { idsOf, subjectNamed } from "./state.js";

const FORMS = { date: "YYYY-MM-DD", percent: "0%" };
const MATCHES_SHOWN = 8;
let fieldsMade = 0;

const standIn = (fact) => fact.stands_in ?? fact.if_left_out;

function optionsOf(fact) {
  const leftOut = standIn(fact) ?? "";
  const worded = (values) => values.map((it) => [it, fact.words[it]]);
  const blank = ["", leftOut && `(${leftOut.length > 24 ? "by default" : leftOut})`];
  if (fact.type === "link") return [blank, ...idsOf(subjectNamed(fact.to))];
  if (fact.type === "boolean") return [blank, ...worded(["true", "false"])];
  return fact.choices?.length > 0 && [blank, ...worded(fact.choices)];
}

/** `read` gives the value, and `write` takes its text, or "" to leave it out. */
export function control(fact, read, write) {
  const text = () => String(read() ?? "");
  if (optionsOf(fact)) {
    const element = select(optionsOf(fact), text(), write);
    element.addEventListener("idschange", () => fillSelect(element, optionsOf(fact), text()));
    return element;
  }
  const leftOut = standIn(fact);
  const placeholder =
    leftOut && leftOut !== "unknown" ? `(${leftOut})` : (fact.example ?? FORMS[fact.type]);
  return textInput(text(), write, { placeholder });
}

/** `path` is where the server will place a mistake in this field. */
export function field(fact, element, path, ...extras) {
  const id = `field-${(fieldsMade += 1)}`;
  const help = [
    fact.description,
    standIn(fact) && `If left out: ${standIn(fact)}`,
    fact.name && `In a case file: ${fact.name}`,
  ];
  Object.assign(element, { id, title: help.filter(Boolean).join("\n") });
  element.setAttribute("aria-describedby", `${id}-said`);
  const hint = [fact.unit, ...(fact.endless ?? []).slice(0, 1).map((word) => `or ${word}`)].filter(
    Boolean,
  );
  return h(
    "div.field",
    { "data-path": path },
    h(
      "label",
      { for: id, title: element.title },
      fact.title,
      hint.length > 0 && h("small", ` ${hint.join(", ")}`),
      extras,
    ),
    element,
    h("div.said", { id: `${id}-said` }),
  );
}

/** A search among the facts that `candidates()` gives. Enter takes the first match. */
export function factSearch(label, candidates, onpick) {
  const matches = h("ul.matches");
  const pick = (fact) => {
    box.value = "";
    fill(matches);
    onpick(fact);
  };
  const search = (text, most = MATCHES_SHOWN) => {
    const words = text.toLowerCase().split(/\s+/).filter(Boolean);
    const holds = (...texts) => words.every((word) => texts.join(" ").toLowerCase().includes(word));
    const named = candidates().filter((it) => holds(it.name, it.title, ...(it.aliases ?? [])));
    const found = [
      ...new Set([...named, ...candidates().filter((it) => holds(it.title, it.description))]),
    ];
    fill(
      matches,
      found.slice(0, most).map((fact) =>
        h(
          "li",
          button(fact.title, () => pick(fact), "", {
            title: fact.description,
          }),
        ),
      ),
      found.length > most &&
        h(
          "li",
          button(`Show all ${found.length}`, () => (box.focus(), search(text, Infinity)), ".link"),
        ),
      found.length === 0 && h("li.quiet", "Nothing else matches."),
    );
  };
  const onkeydown = ({ key }) => {
    if (key === "Enter") matches.querySelector("button")?.click();
    if (key === "Escape") fill(matches);
  };
  const attributes = { type: "search", placeholder: label, "aria-label": label };
  const box = textInput("", search, { ...attributes, onkeydown, onclick: () => search(box.value) });
  return h("div.search", box, matches);
}
