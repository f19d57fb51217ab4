// What the file leaves open, each with the controls that settle it.

import { button, counted, h, select, textInput } from "../../dom.js";
import { severityOf } from "../../problems.js";
import { choose, chooseAll, options, own, pickRows, targetOf, work } from "./work.js";

const BLANK = "(blank)";

function ambiguity({ option, text, readings, heading }) {
  const reading = ([value, label]) =>
    button(label, () => choose([option], value), "", {
      "aria-pressed": String(options()[option] === value),
      "data-key": `${option} ${value}`,
    });
  const question = [h("b", text), ` under ${heading} is`];
  return h(
    `div${options()[option] ? ".settled" : ".open"}`,
    { role: "group", "aria-label": `${text} under ${heading}` },
    h("p", question),
    h("p.choices", Object.entries(readings).map(reading)),
  );
}

/** One that has been answered stays on show, so that the answer can be changed. */
function ambiguities(display) {
  const { asked } = work();
  const found = display.grids.flatMap((grid) =>
    grid.columns.flatMap((column) =>
      column.ambiguous.map((it) => ({ ...it, heading: column.name })),
    ),
  );
  for (const it of found.toReversed()) asked[it.option] = it;
  return Object.values(asked)
    .filter(({ option }) => options()[option] || found.some((it) => it.option === option))
    .map(ambiguity);
}

function valueQuestion(column, target, text) {
  const fault = column.not_understood.find((it) => it.text === text);
  const told = own(own(options().values, column.name), text);
  const key = `value ${column.name} ${text}`;
  const say = (value) =>
    choose(["values", column.name, text], value === BLANK ? "" : value || undefined);
  const attributes = { "aria-label": `${text} under ${column.name} means`, "data-key": key };
  const choices = [["", "Choose"], ...target.choices, [BLANK, "not known: leave it blank"]];
  const control = target.is_closed
    ? select(choices, told === "" ? BLANK : (told ?? ""), say, attributes)
    : textInput(told ?? "", say, {
        ...attributes,
        placeholder: told === "" ? BLANK : target.title,
      });
  const guess = target.choices.find(([value]) => value === fault?.suggestion);
  const offers = [
    ...(target.is_closed ? [guess] : [...target.choices, [BLANK, "Leave blank"]]).filter(Boolean),
  ].map(([value, label]) =>
    button(value === BLANK ? label : `Use “${label}”`, () => say(value), ".link", {
      "data-key": `${key} ${value}`,
      "data-then": key,
    }),
  );
  const leave = () => pickRows("leave_out", column.name, text, true);
  const rows = fault?.count === 1 ? "the row" : counted(fault?.count, "row");
  return h(
    `div${fault ? ".open" : ".settled"}`,
    h("p", h("b", text), ` under ${column.name} means`),
    control,
    fault && told && h("p.error", "That is not understood either."),
    fault &&
      h(
        "p.offers",
        offers,
        !text.includes("*") &&
          button(`Leave out ${rows}`, leave, ".link", { "data-key": `${key} out` }),
      ),
  );
}

function valueQuestions(display, grid, column) {
  const target = targetOf(display, grid, column.input);
  const told = own(options().values, column.name) ?? {};
  const texts = new Set([...Object.keys(told), ...column.not_understood.map((it) => it.text)]);
  return target?.choices ? [...texts].sort().map((it) => valueQuestion(column, target, it)) : [];
}

function problem(found, at) {
  const remedy = ({ label, options: more }) =>
    button(label, () => chooseAll({ ...options(), ...more }), "", {
      "data-key": `remedy ${at} ${label}`,
    });
  return h(
    `div${found.severity === "error" ? ".open" : ".caution"}`,
    h(
      "p",
      severityOf(found),
      " ",
      found.message,
      found.where && h("small", ` (at ${found.where})`),
    ),
    found.remedies.length > 0 && h("p.choices", found.remedies.map(remedy)),
  );
}

export function questions(display) {
  const listed = (severity) => display.problems.filter((it) => it.severity === severity);
  return {
    asked: [
      ...ambiguities(display),
      ...display.grids.flatMap((grid) =>
        grid.columns.flatMap((column) => valueQuestions(display, grid, column)),
      ),
      ...listed("error").map(problem),
    ],
    warnings: listed("warning").map(problem),
  };
}
