// The date, the money and the rarer settings of an import, and the choices made so far.

import { button, fill, h, select, textInput } from "../../dom.js";
import { field } from "../../fields.js";
import { targetSelect } from "./sheet.js";
import { choose, options, own, pickRows } from "./work.js";

const AS_SHOWN = ["", "(as the file shows)"];
const RARER = {
  decimal: ["Decimal mark", ["point", "point: 1,500.25"], ["comma", "comma: 1.500,25"]],
  date_order: ["Order in dates", ["dmy", "day first"], ["mdy", "month first"]],
  hidden: ["Hidden rows and sheets", ["read", "count"], ["skip", "are left out"]],
  encoding: [
    "Alphabet",
    ["utf-8", "Unicode"],
    ["cp1252", "Western European"],
    ["cp1250", "Central European"],
    ["cp1251", "Cyrillic"],
    ["cp1253", "Greek"],
    ["cp1254", "Turkish"],
    ["cp932", "Japanese"],
    ["gb18030", "Chinese, simplified"],
    ["big5", "Chinese, traditional"],
    ["cp949", "Korean"],
  ],
};

function typed(title, name, placeholder) {
  const write = (text) => choose([name], text.trim() ? text : undefined);
  return field(
    { title },
    textInput(options()[name] ?? "", write, { placeholder, "data-key": name }),
  );
}

function chosen(title, name, choices) {
  const write = (value) => choose([name], value || undefined);
  const list = select([AS_SHOWN, ...choices], options()[name] ?? "", write, { "data-key": name });
  return field({ title }, list);
}

function rate(code, into) {
  const write = (text) => {
    if (!options().currency && into) choose(["currency"], into);
    choose(["rates", code], text.trim() ? text : undefined);
  };
  const box = textInput(own(options().rates, code) ?? "", write, { "data-key": `rate ${code}` });
  return field({ title: `One ${code} in ${into || "that currency"}` }, box);
}

export function dateAndMoney(display) {
  const { codes, into } = display.rates;
  const rated = [...new Set([...codes, ...Object.keys(options().rates ?? {})])].sort();
  return [
    typed("As of", "as_of", display.as_of || "YYYY-MM-DD"),
    typed("Currency", "currency", into ? `such as ${into}` : AS_SHOWN[1]),
    chosen("Scale", "scale", display.scales),
    rated.map((code) => rate(code, into || options().currency)),
  ];
}

const inputsOf = (display) =>
  Object.values(display.targets)
    .flat()
    .filter((it, at, all) => it.key && all.findIndex(({ key }) => key === it.key) === at);

/** A value for an input, wherever the list leaves it out. */
export function fillIn(display) {
  const inputs = inputsOf(display).map((it) => ({ ...it, name: it.key }));
  const holder = h("div");
  const pick = (key) => {
    const target = inputs.find((it) => it.key === key);
    if (!target) return fill(holder);
    const box = target.is_closed
      ? select(target.choices, target.choices[0][0], () => {})
      : textInput("", () => {});
    const apply = () => box.value.trim() && choose(["fill", key], box.value);
    const press = button("Fill in", apply, "", { "data-key": "fill in", "data-then": "fill" });
    fill(holder, field({ title: "Is taken to be" }, box), h("div.controls.end", press));
  };
  const list = targetSelect(inputs, "Choose", "", pick, { "data-key": "fill" });
  return [field({ title: "Where it is blank" }, list), holder];
}

export const rarer = () =>
  Object.entries(RARER).map(([name, [title, ...choices]]) => chosen(title, name, choices));

/** Each with a way to take it back, even if the file has no such column. */
export function choicesMade(display) {
  const targets = Object.values(display.targets).flat();
  const targetOf = (name) => targets.find((it) => it.name === name || it.key === name);
  const words = (value) =>
    targets.flatMap((it) => it.choices ?? []).find(([it]) => it === value)?.[1] ?? value;
  const each = (option) => Object.entries(options()[option] ?? {});
  const rows = (option, verb) =>
    each(option).flatMap(([column, texts]) =>
      texts.map((text) => [
        `${verb} rows where ${column} is ${text ? `“${text}”` : "blank"}`,
        () => pickRows(option, column, text, false),
      ]),
    );
  const whole = (option, said) => (options()[option] ? [[said, () => choose([option])]] : []);
  return [
    ...whole("sheets", `Read the sheets ${options().sheets?.join(", ")}`),
    ...whole("header_rows", `Headings are in row ${options().header_rows?.join(" and ")}`),
    ...each("columns").map(([heading, name]) => [
      `${heading}: ${targetOf(name)?.title ?? "not used"}`,
      () => choose(["columns", heading]),
    ]),
    ...each("values").flatMap(([column, told]) =>
      Object.entries(told).map(([text, value]) => [
        `“${text}” under ${column}: ${words(value) || "blank"}`,
        () => choose(["values", column, text]),
      ]),
    ),
    ...rows("leave_out", "Leave out"),
    ...rows("keep", "Read only"),
    ...each("fill").map(([name, value]) => [
      `${targetOf(name)?.title ?? name}, where blank: ${words(value)}`,
      () => choose(["fill", name]),
    ]),
    ...whole("number_rows", "Rows that lack or share a name all count"),
  ].map(([said, undo]) =>
    h(
      "li",
      h("span", said),
      button("Undo", undo, ".link", { "aria-label": `Undo: ${said}`, "data-key": `undo ${said}` }),
    ),
  );
}
