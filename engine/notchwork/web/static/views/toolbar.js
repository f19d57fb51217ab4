// The top of the page: where a case comes from and goes to, and the methodologies on show.

import { go } from "../address.js";
import { ask, download } from "../api.js";
import { button, fill, h, notify } from "../dom.js";
import { openFile } from "../draft.js";
import { on } from "../events.js";
import { menu } from "../menu.js";
import { reporting } from "../problems.js";
import { choose, emptyCase, held, openCase, state } from "../state.js";
import { toSend } from "../whatifs.js";
import { save, saveAs, savedMark } from "./saving.js";

export const DOWNLOADS = [
  ["report", "Report, as HTML"],
  ["results-workbook", "Results, as a workbook"],
  ["case-workbook", "Case, as a workbook"],
  ["case", "Case, as YAML"],
  ["record", "Audit record"],
];

export const replacing = (action) =>
  reporting(() => {
    const question = "Replace the open case? It has changes or a what-if that you have not saved.";
    const isAtStake = state.edited || toSend(state.whatifs.filter((it) => !it.kept)).length > 0;
    return (!isAtStake || confirm(question)) && action();
  });

export const starts = {
  example: replacing(async () => openCase(await ask("example", { methodologies: state.chosen }))),
  upload: () => go("import"),
  empty: replacing(() => openCase(emptyCase())),
  template: reporting(() => download({ case: {}, methodologies: state.chosen, kind: "template" })),
  file: (name) => replacing(() => openFile(name)),
};

const openings = () => [
  ["Example", starts.example],
  ["Empty case", starts.empty],
  state.workspace.case_files.length > 0 && h("p", "In the working folder"),
  ...state.workspace.case_files.map((name) => [name, starts.file(name)]),
];

function downloads() {
  const whatifs = toSend(state.whatifs);
  const take = (kind) => reporting(() => download({ ...held(), whatifs, kind }));
  const names = whatifs.map((it) => `“${it.name}”`).join(", ");
  return [
    whatifs.length > 0 && h("p", `The case as it stands, and beside it: ${names}.`),
    ...(state.case ? DOWNLOADS.map(([kind, label]) => [label, take(kind)]) : []),
    ["Blank template", starts.template],
  ];
}

function toggle(methodology) {
  const { id, name, title, loads } = methodology;
  const onchange = ({ target }) => {
    const ids = target.checked ? [...state.chosen, id] : state.chosen.filter((it) => it !== id);
    if (ids.length) choose(ids);
    else target.checked = true;
  };
  const box = h("input", { type: "checkbox", value: id, onchange });
  return h("label", { title: `${title} (${id})` }, box, name, !loads && " (has mistakes)");
}

const toggles = h("div.toggles", { role: "group", "aria-label": "Methodologies on show" });
let listed = null;
on("case", () => {
  // Drawn again only when the list itself is new, so that a box keeps the focus.
  if (listed !== state.workspace) fill(toggles, state.workspace.methodologies.map(toggle));
  listed = state.workspace;
  toggles.querySelectorAll("input").forEach((it) => (it.checked = state.chosen.includes(it.value)));
});

fill(
  document.getElementById("toolbar"),
  h("h1", "Notchwork"),
  h(
    "div.actions",
    menu("Open", openings),
    button("Import…", starts.upload),
    button("Save", save, "", { "aria-label": "Save the case" }),
    button("Save as…", () => (state.case ? saveAs() : notify("Open a case first."))),
    menu("Download", downloads),
    savedMark,
  ),
  toggles,
);
