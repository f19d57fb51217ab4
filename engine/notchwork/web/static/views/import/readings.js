// Saves the choices made about a file, and applies saved ones to another.

import { ask } from "../../api.js";
import { button, dialogBox, fill, h, labelled, notify, select, textInput } from "../../dom.js";
import { problemList } from "../../problems.js";
import { chooseAll, options, work } from "./work.js";

export function saveReading() {
  const name = textInput(work().name.replace(/\.\w+$/, ""), () => offer(null), {
    size: 36,
    onkeydown: (event) => event.key === "Enter" && (event.preventDefault(), attempt()),
  });
  const outcome = h("div", { role: "alert" });
  const replace = button("Replace it", () => attempt(true));

  function offer(error) {
    fill(outcome, error && problemList(error.problems));
    replace.hidden = error?.code !== "file-exists";
  }

  async function attempt(replaces = false) {
    if (!name.value.trim()) return fill(outcome, "Give it a name.");
    const body = { name: name.value.trim(), options: options(), replace: replaces };
    const saved = await ask("reading/save", body).catch(offer);
    if (!saved) return;
    dialog.close();
    notify(`The reading “${saved.name}” is saved in the working folder.`);
  }

  const dialog = dialogBox(
    "Save this reading",
    h(
      "p.quiet",
      "It keeps your choices for the next file like this one. The date and the exchange rates are asked for afresh.",
    ),
    h("p", labelled("Name", name)),
    outcome,
    h(
      "div.controls.end",
      button("Cancel", () => dialog.close()),
      replace,
      button("Save", () => attempt(), ".primary"),
    ),
  );
  offer(null);
  name.select();
}

export async function useReading() {
  const { names } = await ask("readings");
  if (!names.length) return notify("No reading has been saved in the working folder yet.");
  const list = select(names, names[0], () => {});
  const outcome = h("div", { role: "alert" });

  async function use() {
    const refused = (error) => void fill(outcome, problemList(error.problems));
    const saved = await ask("reading/open", { name: list.value }).catch(refused);
    if (!saved) return;
    const { as_of, rates } = options();
    dialog.close();
    chooseAll({ ...saved.options, ...(as_of && { as_of }), ...(rates && { rates }) });
  }

  const dialog = dialogBox(
    "Use a saved reading",
    h("p.quiet", "It takes the place of your choices for this file, but for the date and rates."),
    h("p", labelled("Reading", list)),
    outcome,
    h(
      "div.controls.end",
      button("Cancel", () => dialog.close()),
      button("Use it", use, ".primary"),
    ),
  );
}
