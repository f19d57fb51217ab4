// The watched figures before and after some changes. The open case stays as it is.

import { go, linkTo } from "../address.js";
import { ask, download } from "../api.js";
import { button, debounced, fill, h, labelled, textInput } from "../dom.js";
import { emit } from "../events.js";
import { menu } from "../menu.js";
import { answerPanel, reporting } from "../problems.js";
import { held, state } from "../state.js";
import { changesOf } from "../whatifs.js";
import { DOWNLOADS } from "./toolbar.js";
import { effectsView } from "./whatif-effects.js";
import { candidates, newStep, stepForm } from "./whatif-form.js";

const [list, controls, adders] = [h("div.controls"), h("div.controls"), h("div.controls")];
const [forms, panel] = [h("div.steps"), answerPanel()];
let [open, drawn] = [null, null];

const named = (name) => state.whatifs.find((it) => it.name === name);

/** The one what-if that is not kept, which the next trial replaces. */
function trial() {
  let number = 1;
  while (named(`What-if ${number}`)) number += 1;
  const fresh = { name: `What-if ${number}`, steps: [], kept: false };
  return state.whatifs.find((it) => !it.kept) ?? fresh;
}

function changed() {
  if (!state.whatifs.includes(open)) state.whatifs.push(open);
  state.edited ||= open.kept;
  emit("work");
}

function work() {
  const [changes, { name }] = [changesOf(open.steps), open];
  if (!changes) return panel.say("Issue, redeem or change something to see what it does.");
  const sent = { ...held(), changes };
  return panel.showForCase(
    () => ask("whatif", sent),
    (answer) => effectsView(answer, sent.methodologies, name),
  );
}

const workSoon = debounced(work);

function drawForms() {
  const reshaped = () => (changed(), drawForms(), work());
  const edited = () => (changed(), workSoon());
  const form = (step, at) => {
    const remove = () => (open.steps.splice(at, 1), reshaped(), adders.firstChild.focus());
    return stepForm(step, { edited, reshaped, remove });
  };
  fill(forms, open.steps.map(form));
}

function add(kind) {
  open.steps.push(newStep(kind, open.steps, candidates(kind)[0]));
  changed();
  drawForms();
  work();
  forms.lastElementChild.querySelector("select").focus();
}

function drawList() {
  const tab = ({ name, kept }) =>
    linkTo(
      kept ? name : `${name} (not kept)`,
      "whatif",
      { name },
      { class: "chip", "aria-current": name === open.name && "true" },
    );
  const spare = open.kept ? trial() : open;
  fill(
    list,
    h("h2", "What-if", h("small", " without changing the open case")),
    state.whatifs.filter((it) => it.kept).map(tab),
    spare.steps.length || spare === open
      ? tab(spare)
      : linkTo("New what-if", "whatif", { name: spare.name }, { class: "chip" }),
  );
}

function rename(text, box) {
  const name = text.trim();
  const isFit = name && [undefined, open].includes(named(name));
  box.setAttribute("aria-invalid", !isFit);
  box.title = isFit ? "" : "Give it a name that no other what-if has.";
  if (!isFit) return;
  open.name = name;
  changed();
  go("whatif", { name }, { replace: true });
}

function drawControls() {
  const box = textInput(open.name, (text) => rename(text, box), { size: 26 });
  const keep = () => (
    (open.kept = true),
    changed(),
    drawList(),
    drawControls(),
    controls.querySelector("input").focus()
  );
  const remove = () => {
    if (open.kept && !confirm(`Delete the what-if ${open.name}?`)) return;
    changed();
    state.whatifs = state.whatifs.filter((it) => it !== open);
    emit("work");
    go("whatif", {}, { replace: true });
    refresh({});
  };
  const take = (kind) =>
    reporting(() =>
      download({
        ...held(),
        kind,
        as_if: { name: open.name, changes: changesOf(open.steps) ?? {} },
      }),
    );
  fill(
    controls,
    labelled("Name", box),
    open.kept ? h("span.quiet", "Kept with the case") : button("Keep", keep, ".primary"),
    button(open.kept ? "Delete" : "Clear", remove),
    menu("Download as if done", () => DOWNLOADS.map(([kind, label]) => [label, take(kind)])),
  );
}

function refresh({ name }) {
  open = named(name) ?? state.whatifs.at(-1) ?? trial();
  if (name && !named(name)) open = trial();
  const adder = (kind, label) =>
    button(label, () => add(kind), "", { disabled: candidates(kind).length === 0 });
  drawList();
  if (drawn !== open) drawControls();
  drawn = open;
  fill(
    adders,
    adder("issue", "Issue"),
    adder("redeem", "Redeem"),
    adder("change", "Change an input"),
  );
  drawForms();
  workSoon();
}

/** Opens a what-if that issues this much more on the terms of `like`. */
export function tryIssue(like, size) {
  open = trial();
  const isPrecious = open.steps.some((it) => !it.isFromHeadroom);
  if (isPrecious) [open.kept, state.edited, open] = [true, true, null];
  open ??= trial();
  open.steps = [{ ...newStep("issue", [], like, size), isFromHeadroom: true }];
  changed();
  go("whatif", { name: open.name });
  refresh(open);
}

export const whatif = {
  title: "What-if",
  element: h("div.sheet", list, h("div.bar", controls, adders), forms, panel.element),
  refresh,
};
