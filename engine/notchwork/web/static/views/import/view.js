// Imports a file: shows how it is read, until the user opens it as the case or adds it to one.

import { go } from "../../address.js";
import { ask, newestOnly } from "../../api.js";
import { button, counted, debounced, dialogBox, fill, h, notify } from "../../dom.js";
import { emit, on } from "../../events.js";
import { noAnswer, reporting } from "../../problems.js";
import { caseEdited, held, keep, openCase, state } from "../../state.js";
import { replacing } from "../toolbar.js";
import { questions } from "./questions.js";
import { saveReading, useReading } from "./readings.js";
import { choicesMade, dateAndMoney, fillIn, rarer } from "./settings.js";
import { sheets } from "./sheet.js";
import { begin, end, request, work } from "./work.js";

const [title, body] = [h("h2"), h("div.parts")];
const picker = h("input", {
  type: "file",
  hidden: true,
  "aria-label": "File",
  onchange: () => picker.files[0] && take(picker.files[0]),
});
const chooser = (label, kind) => button(label, () => picker.click(), kind, { "data-key": "file" });
const top = h(
  "div.controls",
  title,
  button("Use a saved reading…", reporting(useReading)),
  button("Save this reading…", saveReading),
  chooser("Choose another file"),
  button("Discard", () => mayDiscard() && leave()),
);
const element = h("div.importer", top, body, picker);
const run = newestOnly(element);
const unfolded = new Set();
let isFresh = false; // the file has just been chosen

function take(file) {
  return reporting(async () => {
    picker.value = "";
    if (work() && work().name !== file.name && !mayDiscard()) return;
    await begin(file);
    isFresh = true;
    draw();
    go("import");
    refresh();
  })();
}

function dropZone() {
  const again = work() && `${work().name} is too large to be kept. Your choices for it are.`;
  return h(
    "div.drop",
    h("h2", again ? "Choose the file again" : "Drop a register here"),
    h("p.quiet", again || "A workbook or a CSV list, as it stands. A saved case opens too."),
    chooser("Choose a file", ".primary"),
    h("p.quiet", "It is read on this machine, and never changed."),
  );
}

function leave() {
  end();
  go("results");
  refresh();
}

const openAsCase = replacing(async () => {
  openCase(await ask("import/finish", request()));
  leave();
});

// By the code of a refusal: a title, the button that agrees, and what that adds to the request.
const AGREEMENTS = {
  "already-in-case": ["Some are in the case already", "Use the list's values", { replace: true }],
  "money-unsaid": [
    "Currency and scale of the case",
    "Use the list's for both",
    { same_money: true },
  ],
};

async function addToCase(agreed = {}) {
  try {
    const answer = await ask("import/finish", { ...request(), ...held(), ...agreed });
    const { filled, reading_warnings: readingWarnings } = answer;
    Object.assign(state, { case: answer.case, filled, readingWarnings });
  } catch (error) {
    if (!AGREEMENTS[error.code]) throw error;
    const [question, label, more] = AGREEMENTS[error.code];
    const agree = reporting(() => (dialog.close(), addToCase({ ...agreed, ...more })));
    const dialog = dialogBox(
      question,
      h("p", error.message),
      h(
        "div.controls.end",
        button("Cancel", () => dialog.close()),
        button(label, agree, ".primary"),
      ),
    );
    return;
  }
  emit("case");
  caseEdited();
  emit("change");
  leave();
}

function tallyLine(tally, isFinal) {
  const owner = tally.owner === null ? "" : `${tally.owner || "No owner named"}: `;
  const said = [
    `${owner}${tally.count}`,
    tally.sum && `${tally.summed.toLowerCase()} ${tally.sum}`,
    tally.lacking > 0 && `${tally.lacking} with no amount`,
  ]
    .filter(Boolean)
    .join(", ");
  const onchange = ({ target }) => {
    const others = work().ticked.filter((it) => it !== said);
    keep("import", { ...work(), ticked: target.checked ? [...others, said] : others });
  };
  const checked = isFinal && work().ticked.includes(said);
  const box = { type: "checkbox", checked, disabled: !isFinal, onchange, "data-key": said };
  return h(`label.tally${owner ? "" : ".whole"}`, h("input", box), said);
}

function foot({ ok, display }) {
  const leftOut = display.grids.flatMap((it) => it.left_out);
  const act = (label, action, kind) =>
    button(label, action, kind, { disabled: !ok, "data-key": label });
  return h(
    "div.foot",
    h(
      "section.totals",
      { "data-key": "totals" },
      display.tallies.length > 0 && [
        h("h3", ok ? "Tick against your own totals" : "Read so far"),
        display.tallies.map((it) => tallyLine(it, ok)),
        h("p.quiet", `Left out: ${leftOut.join(", ") || "no rows"}.`),
      ],
    ),
    act("Open as the case", openAsCase, ".primary"),
    state.case && act("Add to the open case", reporting(addToCase)),
  );
}

function folded(title, content) {
  const ontoggle = ({ target }) => unfolded[target.open ? "add" : "delete"](title);
  const summary = h("summary", { "data-key": title }, title);
  return h("details", { open: unfolded.has(title), ontoggle }, summary, content);
}

function panel({ ok, display }) {
  const { asked, warnings } = questions(display);
  const open = asked.filter((it) => it.matches(".open")).length;
  const made = choicesMade(display);
  if (display.problems.some((it) => it.code === "unknown-column")) unfolded.add("Your choices");
  const verdict = ok ? "Ready to open" : `${counted(open, "thing")} to settle`;
  return h(
    "div.panel",
    { "data-key": "panel" },
    h(
      "section",
      h("h3", { tabindex: -1, "data-key": "verdict" }, verdict),
      h("div.questions", asked),
    ),
    h("section", h("h3", "Date and money"), dateAndMoney(display)),
    warnings.length > 0 &&
      h("section", h("h3", "Warnings that go with the figures"), h("div.questions", warnings)),
    display.grids.length > 0 && folded("Fill in blanks", fillIn(display)),
    folded("More settings", rarer()),
    made.length > 0 && folded("Your choices", h("ul.made", made)),
  );
}

function mayDiscard() {
  const isIdle = !Object.keys(work().options).length;
  return isIdle || confirm(`Discard your choices for ${work().name}?`);
}

/** Whatever had the focus, the caret or a scrolled place has it again afterwards. */
function draw(...content) {
  const keyed = () => [...element.querySelectorAll("[data-key]")];
  const find = (key) => key && keyed().findLast((it) => it.dataset.key === key);
  const active = body.contains(document.activeElement) && document.activeElement;
  const scrolled = keyed().map((it) => [it.dataset.key, it.scrollLeft, it.scrollTop]);
  top.hidden = !work();
  fill(title, work() && `Import ${work().name}`);
  fill(body, content);
  for (const [key, left, down] of scrolled) if (left || down) find(key)?.scrollTo(left, down);
  if (!active) return;
  const keys = [active.dataset.key, active.dataset.then, "verdict", "file"];
  const next = keys.map(find).find((it) => it && !it.disabled);
  next?.focus({ preventScroll: next.dataset.key === active.dataset.key });
  if (next?.type === "text" && active.type === "text") {
    next.setSelectionRange(active.selectionStart, active.selectionEnd);
  }
}

function answered(answer) {
  if (!work()) return;
  const isCaseFile = isFresh && answer.ok && !answer.display.grids.length;
  isFresh = false;
  draw(panel(answer), h("div.read", h("div.sheets", sheets(answer.display)), foot(answer)));
  if (isCaseFile) openAsCase();
}

const refused = (problems) => draw(h("div.read", noAnswer(problems, refresh)));

function refresh() {
  const sent = work() && request();
  if (sent) run(() => ask("import/inspect", sent), answered, refused);
  else
    run(
      () => null,
      () => draw(dropZone()),
      refused,
    );
}

const refreshSoon = debounced(refresh, 350);
on("import", () => (element.setAttribute("aria-busy", "true"), refreshSoon()));

const holdsFile = (event) => event.dataTransfer?.types.includes("Files");
addEventListener("dragover", (event) => holdsFile(event) && event.preventDefault());
addEventListener("drop", (event) => {
  if (!holdsFile(event)) return;
  event.preventDefault();
  const { files } = event.dataTransfer;
  if (files.length === 1) take(files[0]);
  else notify("Drop one file at a time.");
});

export const importer = { element, refresh };
