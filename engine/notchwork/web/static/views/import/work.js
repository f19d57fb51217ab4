// The import in progress: the file and the choices made about it, kept in the draft.

import { refusal } from "../../api.js";
import { emit } from "../../events.js";
import { keep, state } from "../../state.js";

const MOST_KEPT = 3 * 2 ** 20; // of Base64: the whole draft is sent on each change
let large = null; // a file that is too large for the draft: {name, content}

/** `{name, content, options, asked, ticked}`. `asked` holds the ambiguities that were put. */
export const work = () => state.kept.import;
export const options = () => work().options;

/** Nothing, if the file was too large to outlive a reload. */
export function request() {
  const content = work().content ?? (large?.name === work().name ? large.content : null);
  const { name } = work();
  return content !== null && { name, content, options: options(), methodologies: state.chosen };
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

/** A file of the same name, as one that was mended in a spreadsheet, keeps the choices. */
export async function begin(file) {
  const [name, content] = [file.name, await base64(file)];
  const earlier = work()?.name === name ? work() : { options: {}, asked: {}, ticked: [] };
  large = content.length > MOST_KEPT ? { name, content } : null;
  keep("import", { ...earlier, name, content: large ? null : content });
}

export function end() {
  large = null;
  keep("import", undefined);
}

export const own = (holder, key) =>
  holder && Object.hasOwn(holder, key) ? holder[key] : undefined;

function placed(holder, [key, ...rest], value) {
  const inner = rest.length ? placed(own(holder, key) ?? {}, rest, value) : value;
  const isEmpty = inner === undefined || (typeof inner === "object" && !Object.keys(inner).length);
  const { [key]: _, ...others } = holder;
  return isEmpty ? others : { ...holder, [key]: inner };
}

export function chooseAll(chosen) {
  keep("import", { ...work(), options: chosen });
  emit("import");
}

/** Sets the option at `path`, such as ["columns", heading]. With no `value`, unsets it. */
export const choose = (path, value) => chooseAll(placed(options(), path, value));

/** Adds a text to, or takes it from, the rows that an option such as "leave_out" picks. */
export function pickRows(option, column, text, isPicked) {
  const others = (own(options()[option], column) ?? []).filter((it) => it !== text);
  choose([option, column], isPicked ? [...others, text] : others);
}

export const targetOf = (display, grid, name) =>
  display.targets[grid.subject].find((it) => it.name === name);
