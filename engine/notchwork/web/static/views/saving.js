// Saves the case, and says whether there is anything to save.

import { ask } from "../api.js";
import { button, dialogBox, fill, h, labelled, notify, textInput } from "../dom.js";
import { isKept, keeping } from "../draft.js";
import { emit, on } from "../events.js";
import { problemList } from "../problems.js";
import { held, state } from "../state.js";
import { toSend } from "../whatifs.js";

const IN_THE_WAY = ["changed-meanwhile", "file-exists"];
const ELSEWHERE = [...IN_THE_WAY, "unusual-layout", "read-only-file", "unwritable-file"];

export const savedMark = h("span.saved", { role: "status" });

function mark() {
  const [problem] = keeping.problems;
  const file = state.file?.file.split(/[\\/]/).at(-1);
  const text = state.edited ? "Unsaved changes" : state.file?.can_save ? `Saved in ${file}` : "";
  const said = problem ? "Draft not kept" : text;
  if (savedMark.textContent !== said) fill(savedMark, said);
  savedMark.classList.toggle("unsaved", Boolean(problem) || state.edited);
  savedMark.title = problem?.message ?? (state.edited ? "They are kept as a draft." : "");
  savedMark.dataset.kept = isKept();
  const name = state.case?.name ? `${state.case.name} - Notchwork` : "Notchwork";
  document.title = state.edited ? `• ${name}` : name;
}

async function write(target) {
  const body = () => ({ ...held(), whatifs: toSend(state.whatifs.filter((it) => it.kept)) });
  const [open, sent] = [state.case, JSON.stringify(body())];
  const file = await ask("case/save", { ...body(), ...target });
  if (state.case !== open) return;
  Object.assign(state, { file, edited: sent !== JSON.stringify(body()) });
  state.workspace.case_files = [...new Set([...state.workspace.case_files, file.file])];
  emit("work");
}

const isDraftOnly = (problems) => problems.some((it) => it.where.startsWith("case"));
const keptAsDraft = (problems) =>
  notify(
    h("p", "A case with a mistake is kept as a draft. Mend it to save it as a file."),
    problemList(problems),
  );

function suggestedName() {
  const words = (state.case.name ?? "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["case"];
  return `${words.join("-").slice(0, 60)}.yaml`;
}

/** `refused` is why the case could not go to the file that it came from. */
export function saveAs(refused = null) {
  const name = textInput(refused ? state.file.file : suggestedName(), () => offer(null), {
    size: 36,
    onkeydown: (event) => event.key === "Enter" && (event.preventDefault(), attempt()),
  });
  const [outcome, replace] = [
    h("div", { role: "alert" }),
    button("Replace that file", () => attempt(true)),
  ];

  function offer(error) {
    fill(outcome, error && problemList(error.problems));
    replace.hidden = !IN_THE_WAY.includes(error?.code);
  }

  async function attempt(replaces = false) {
    const typed = name.value.trim();
    const file = /\.ya?ml$/i.test(typed) ? typed : `${typed}.yaml`;
    const isOwn = file === state.file?.file;
    try {
      await write({ file, replace: replaces, version: isOwn ? state.file.version : undefined });
      dialog.close();
    } catch (error) {
      if (!isDraftOnly(error.problems)) return offer(error);
      dialog.close();
      keptAsDraft(error.problems);
    }
  }

  const dialog = dialogBox(
    "Save the case",
    h("p.quiet", `It goes in ${state.workspace.folder}, with the what-ifs that you have kept.`),
    h("p", labelled("File name", name)),
    outcome,
    h(
      "div.controls.end",
      button("Cancel", () => dialog.close()),
      replace,
      button("Save", () => attempt(), ".primary"),
    ),
  );
  offer(refused);
  name.select();
}

export async function save() {
  notify();
  if (!state.case) return notify("Open a case first.");
  if (!state.file?.can_save) return saveAs();
  try {
    await write({ file: state.file.file, version: state.file.version });
  } catch (error) {
    if (ELSEWHERE.includes(error.code)) saveAs(error);
    else if (isDraftOnly(error.problems)) keptAsDraft(error.problems);
    else notify(problemList(error.problems));
  }
}

["work", "kept", "case"].forEach((name) => on(name, mark));
addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (!document.querySelector("dialog[open]")) save();
});
