// The top of the page: where a case comes from, the methodologies on show, and downloads.

import { ask, download } from "../api.js";
import { button, fill, h, notify } from "../dom.js";
import { problemList } from "../problems.js";
import { choose, emptyCase, held, on, openCase, remember, state } from "../state.js";
import { chooseUpload } from "./upload.js";

const DOWNLOADS = [
  ["case", "Case, as YAML"],
  ["case-workbook", "Case, as a workbook"],
  ["results-workbook", "Results, as a workbook"],
  ["report", "Report, as HTML"],
  ["record", "Audit record"],
];

const reporting = (action) => async () => {
  notify();
  try {
    await action();
  } catch (error) {
    if (!error.problems) throw error;
    notify(problemList(error.problems));
  }
};

const replacing = (action) =>
  reporting(() => {
    const question = "Replace the open case? Your changes to it have not been downloaded.";
    return (!state.edited || confirm(question)) && action();
  });

export const starts = {
  example: replacing(async () => openCase(await ask("example", { methodologies: state.chosen }))),
  upload: replacing(chooseUpload),
  empty: replacing(() => openCase(emptyCase())),
};

const menu = h("details.menu", {
  onkeydown: ({ key }) => key === "Escape" && closeMenu(),
  onfocusout: ({ relatedTarget }) =>
    relatedTarget && !menu.contains(relatedTarget) && (menu.open = false),
});
addEventListener("click", ({ target }) => menu.contains(target) || (menu.open = false));

function closeMenu() {
  menu.open = false;
  menu.querySelector("summary").focus();
}

async function take(kind) {
  closeMenu();
  if (!state.case) return notify("Open a case first.");
  const sent = JSON.stringify(state.case);
  notify("Preparing the file…");
  await download({ ...held(), kind });
  notify();
  if (kind.startsWith("case") && sent === JSON.stringify(state.case)) state.edited = false;
  remember();
}

function toggle(methodology) {
  const { id, name, title, loads } = methodology;
  const onchange = ({ target }) => {
    const ids = target.checked ? [...state.chosen, id] : state.chosen.filter((it) => it !== id);
    if (ids.length) choose(ids);
    else target.checked = true;
  };
  const box = h("input", { type: "checkbox", checked: state.chosen.includes(id), onchange });
  return h("label", { title: `${title} (${id})` }, box, name, !loads && " (has mistakes)");
}

const toggles = h("div.toggles", { role: "group", "aria-label": "Methodologies on show" });
let listed = null;
on("case", () => {
  // Drawn again only when the list itself is new, so that a box keeps the focus.
  if (listed !== state.workspace) fill(toggles, state.workspace.methodologies.map(toggle));
  listed = state.workspace;
});

fill(
  menu,
  h("summary", "Download"),
  h(
    "div",
    DOWNLOADS.map(([kind, label]) =>
      button(
        label,
        reporting(() => take(kind)),
      ),
    ),
  ),
);
fill(
  document.getElementById("toolbar"),
  h("h1", "Notchwork"),
  h(
    "div.actions",
    button("Example", starts.example),
    button("Upload…", starts.upload),
    button("Empty case", starts.empty),
    menu,
  ),
  toggles,
);
