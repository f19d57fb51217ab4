// The panel beside the figures: a value's trace, and from there the table of a rule that fired.

import { go, here, ownKeys } from "../address.js";
import { ask } from "../api.js";
import { button, fill, h } from "../dom.js";
import { on } from "../events.js";
import { answerPanel } from "../problems.js";
import { held, nameOf, state } from "../state.js";
import { changesOf } from "../whatifs.js";
import { decisionView } from "./decision.js";
import { traceView } from "./trace.js";

const pane = document.getElementById("inspector");
const [bar, panel] = [h("header"), answerPanel()];
let shown = null; // the keys of the address, as text
let opener = null;

// A figure's source is `{under, on, after, edited}`: a methodology and, unless it is of the case as
// it stands, a day, the name of a what-if, or the key in `state.kept` of an unsaved edit of the rules.

function caseFor({ on: day, after }) {
  if (after) return { changes: changesOf(state.whatifs.find((it) => it.name === after).steps) };
  const { as_of: start, case_date: figures = start } = state.case;
  return day && { case: { ...state.case, as_of: day, case_date: figures } };
}

function whyNot({ trace, rule, after, edited }) {
  if (trace && !rule && !state.case) return "Open a case first.";
  const whatif = state.whatifs.find((it) => it.name === after);
  if (after && !changesOf(whatif?.steps ?? [])) return `There is no what-if called ${after}.`;
  return edited && !state.kept[edited] && "That edit has been saved or discarded.";
}

function draw() {
  const {
    trace,
    rule,
    fired = "",
    under = state.chosen.at(-1),
    on: day,
    after,
    edited,
  } = here().keys;
  const source = { under, on: day, after, edited };
  const remarks = [day && `on ${day}`, after && `after ${after}`, edited && "with your edit"];
  const back = () => open({ ...source, trace });
  fill(
    bar,
    h(
      "h2",
      rule ? "Rule" : "Trace",
      h("small", ` under ${[nameOf(under), ...remarks].filter(Boolean).join(", ")}`),
    ),
    rule && trace && button("Back to the trace", back, ".link"),
    button("Close", () => open({}), ".link"),
  );
  if (whyNot(here().keys)) return panel.say(whyNot(here().keys));
  const rules = { methodology: under, ...(edited && state.kept[edited].request) };
  if (rule) {
    const view = (it) =>
      it.decisions.map((each) => decisionView(each, it.display, source, fired.split(" ")));
    return panel.show(() => ask("rules", { ...rules, query: rule }), view);
  }
  const question = () => ask("explain", { ...held(), ...caseFor(source), ...rules, value: trace });
  return panel.show(question, (answer) => traceView(answer, source));
}

function open(keys) {
  if (!pane.contains(document.activeElement) && (keys.trace || keys.rule)) {
    opener?.classList.remove("inspected");
    opener = document.activeElement;
    opener.classList.add("inspected");
  }
  go(here().view, { ...ownKeys(), ...keys });
}

function follow() {
  const { keys } = here();
  const [was, hadFocus] = [shown, pane.contains(document.activeElement)];
  shown = keys.trace || keys.rule ? JSON.stringify(keys) : null;
  pane.hidden = !shown;
  if (keys.trace && keys.trace !== opener?.dataset.value) opener?.classList.remove("inspected");
  if (!shown) {
    fill(panel.element);
    opener?.classList.remove("inspected");
    if (hadFocus) (opener?.isConnected ? opener : document.getElementById("view")).focus();
  } else if (shown !== was) {
    draw().then(() => {
      pane.scrollTo(0, 0);
      pane.querySelector(".has-fired")?.scrollIntoView({ block: "nearest" });
    });
  }
}

on("trace", (keys) => (open(keys), pane.focus()));
on("rule", ({ fired = [], ...keys }) => {
  const trace = pane.contains(document.activeElement) && here().keys.trace;
  open({ ...keys, trace, fired: fired.join(" ") });
  pane.focus();
});
on("address", () => state.chosen.length > 0 && follow());
on("change", () => (shown ? draw() : follow()));
on("opened", () => shown && open({}));
pane.addEventListener("keydown", ({ key }) => key === "Escape" && open({}));
fill(pane, bar, panel.element);
