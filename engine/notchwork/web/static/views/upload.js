// Reads a file into the case, with the options that settle what a file leaves open.

import { ask, newestOnly, refusal } from "../api.js";
import { button, fill, h, select, textInput } from "../dom.js";
import { field } from "../fields.js";
import { problemList } from "../problems.js";
import { openCase, state } from "../state.js";

const lines = (text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

function pairs(text, schema) {
  const found = lines(text).map((line) =>
    /^(.+)=([^=]+)$/
      .exec(line)
      ?.slice(1)
      .map((it) => it.trim()),
  );
  if (found.includes(undefined) || new Set(found.map(([name]) => name)).size < found.length) {
    throw refusal(`${schema.description}: write NAME=VALUE on each line, and each name once.`);
  }
  return Object.fromEntries(found);
}

const READERS = { string: (text) => text, array: lines, object: pairs };

function controlFor(schema) {
  if (schema.enum) return select([["", "(as the file shows)"], ...schema.enum], "", () => {});
  const [example] = schema.examples;
  if (schema.type === "string")
    return textInput("", () => {}, { placeholder: `such as ${example}` });
  const shown =
    schema.type === "array" ? example : Object.entries(example).map((it) => it.join("="));
  return h("textarea", { rows: 2, placeholder: shown.join("\n"), spellcheck: "false" });
}

function base64(file) {
  const most = state.workspace.upload_bytes;
  if (file.size > most) {
    throw refusal(
      `This file is over the limit of ${most / 2 ** 20} MiB. Use the commands for large files.`,
    );
  }
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split("base64,")[1] ?? "");
    reader.onerror = () =>
      reject(refusal("The file cannot be read, or has changed. Choose it again."));
    reader.readAsDataURL(file);
  });
}

export function chooseUpload() {
  const options = Object.entries(state.workspace.display.reading_options).map(([name, schema]) => ({
    name,
    schema,
    control: controlFor(schema),
  }));
  const outcome = h("div.answer", { role: "alert" });
  const run = newestOnly(outcome);
  const settings = h(
    "details.options",
    h("summary", "Options, for what the file leaves open"),
    options.map(({ schema, control }) =>
      field({ title: schema.description }, control, null, " ", h("code", schema.title)),
    ),
  );
  const picker = h("input", { type: "file", "aria-label": "File", onchange: () => fill(outcome) });

  async function question() {
    const [file] = picker.files;
    if (!file) throw refusal("Choose a file first.");
    const given = options
      .filter((it) => it.control.value.trim())
      .map(({ name, schema, control }) => [
        name,
        READERS[schema.type](control.value.trim(), schema),
      ]);
    const sent = {
      name: file.name,
      content: await base64(file),
      options: Object.fromEntries(given),
    };
    return ask("read", { ...sent, methodologies: state.chosen });
  }

  function opened(answer) {
    if (!dialog.open) return;
    dialog.close();
    openCase(answer);
  }

  function refused(problems) {
    fill(outcome, problemList(problems));
    const advised = options.find((it) =>
      problems.some(({ message }) => message.includes(it.schema.title)),
    );
    settings.open ||= Boolean(advised);
    advised?.control.focus();
  }

  const dialog = h(
    "dialog",
    { "aria-label": "Upload a case", onclose: () => dialog.remove() },
    h("h2", "Upload a case"),
    h(
      "p.quiet",
      "A workbook, a CSV list, YAML or JSON. It is read on this machine, and not stored.",
    ),
    picker,
    settings,
    outcome,
    h(
      "div.controls.end",
      button("Cancel", () => dialog.close()),
      button("Read the file", () => run(question, opened, refused), ".primary"),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
}
