// The panel beside the figures: a value's trace, and from there the table of a rule that fired.

import { ask } from "../api.js";
import { button, fill, h } from "../dom.js";
import { answerPanel } from "../problems.js";
import { held, nameOf, on } from "../state.js";
import { decisionView } from "./decision.js";
import { traceView } from "./trace.js";

const pane = document.getElementById("inspector");
const [bar, panel] = [h("header"), answerPanel()];
let trail = []; // what was opened, the latest last
let opener = null;

function draw() {
  const { value, key, fired, methodology, edit, remark, ...changed } = trail.at(-1);
  const rules = { methodology, ...(edit && { edit }) };
  fill(
    bar,
    h(
      "h2",
      key ? "Rule" : "Trace",
      h("small", ` under ${nameOf(methodology)}${remark ? `, ${remark}` : ""}`),
    ),
    trail.length > 1 && button("Back", () => (trail.pop(), draw(), pane.focus()), ".link"),
    button("Close", close, ".link"),
  );
  if (key) {
    const view = (it) => it.decisions.map((decision) => decisionView(decision, rules, fired));
    return panel.show(() => ask("rules", { ...rules, query: key }), view);
  }
  const question = () => ask("explain", { ...held(), ...changed, ...rules, value });
  return panel.show(question, (answer) => traceView(answer, trail.at(-1)));
}

function open(wanted, isFurther) {
  if (!isFurther) {
    opener?.classList.remove("inspected");
    opener = document.activeElement;
    opener.classList.add("inspected");
  }
  trail = isFurther ? [...trail, wanted] : [wanted];
  pane.hidden = false;
  draw().then(() => {
    pane.scrollTo(0, 0);
    pane.querySelector(".has-fired")?.scrollIntoView({ block: "nearest" });
  });
  pane.focus();
}

function close() {
  const hadFocus = pane.contains(document.activeElement);
  trail = [];
  pane.hidden = true;
  fill(panel.element);
  opener?.classList.remove("inspected");
  if (hadFocus) opener?.focus();
}

on("trace", (wanted) => open(wanted, false));
on("rule", (wanted) => open(wanted, pane.contains(document.activeElement)));
on("change", () => {
  // A trace of the open case follows it. Any other is of a case that is now gone.
  const [first] = trail;
  if (!first?.value || first.case || first.edit) return close();
  trail = [first];
  draw();
});
on("case", close);
addEventListener("hashchange", close);
pane.addEventListener("keydown", ({ key }) => key === "Escape" && close());
fill(pane, bar, panel.element);
