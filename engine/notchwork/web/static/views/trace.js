// Why a value is what it is: the rules that fired, and the values that they read.

import { linkTo } from "../address.js";
import { button, h } from "../dom.js";
import { emit } from "../events.js";
import { basisTag, formula } from "../figures.js";
import { needButton } from "../problems.js";
import { nameOf, split, subjectOf } from "../state.js";

const ORIGINS = { given: "given", filled: "filled in", default: "by default", absent: "left out" };

export function traceView({ explains, steps, display }, source) {
  const isOpenCase = !source.on && !source.after && !source.edited;

  function firedRule(rule, at, reference) {
    const { key, input, rules } = display.facts[reference];
    const { row, tests, outcome } = rules[at];
    const fired = steps[reference].fired.map((it) => it.name);
    const open = () => emit("rule", { ...source, rule: key, fired });
    const test = (it) =>
      h(
        "li",
        `${it.title}: ${it.test}`,
        it.actual !== it.test && h("span.quiet", ` (it is ${it.actual})`),
      );
    const name = row ? `The row “${row}”` : "The formula";
    return h(
      "div.fired",
      h(
        "p",
        input ? "By default" : button(name, open, ".link", { title: rule.name }),
        basisTag(rule.basis),
      ),
      tests.length > 0 && h("ul.tests", tests.map(test)),
      h("p", h("span.quiet", row ? "gives " : "= "), formula(outcome)),
      rule.note && h("p", rule.note),
      rule.citation && h("p.citation", rule.citation),
    );
  }

  const parameter = ({ name, title, text, basis }) =>
    h(
      "div.step",
      h("span", linkTo(title, "rulebook", { in: source.under, find: name })),
      h("b", text),
      basisTag(basis),
    );

  function reasons(reference) {
    const step = steps[reference];
    const { replaces, parameters } = display.facts[reference];
    return [
      step.override &&
        h("p.remark", `Overridden: ${step.override.reason} The rules give ${replaces}.`),
      step.message && h("p.remark", h("strong.error", "Error "), step.message),
      step.status === "not_covered" &&
        step.fired.length === 0 &&
        h("p.quiet", "This methodology has no rule for it."),
      step.fired.map((rule, at) => firedRule(rule, at, reference)),
      parameters.map(parameter),
      step.rests_on.map((behind) => branch(behind, reference)),
    ];
  }

  function branch(reference, above) {
    const step = steps[reference];
    const [id] = split(reference);
    const title = [step.title, id !== split(above)[0] && h("span.quiet", ` of ${id}`)];
    const isField = display.facts[reference].input && isOpenCase && subjectOf(id);
    const origin = ORIGINS[step.origin];
    const line = (name) => [
      h("span", name),
      h("b", { title: step.text }, display.facts[reference].text),
      origin ? h("span.basis", origin) : basisTag(step.basis) || h("span"),
    ];
    if (step.fired.length + step.rests_on.length === 0 && !step.override && !step.message) {
      return h("div.step", line(isField ? needButton(reference, title) : title));
    }
    // One value may lie behind many, so a branch is drawn only when it is opened.
    const ontoggle = () =>
      element.childElementCount === 1 && element.append(h("div.behind", reasons(reference)));
    const element = h("details", { ontoggle }, h("summary.step", line(title)));
    return element;
  }

  const top = steps[explains];
  const [subject, fact] = split(explains);
  const override = () => emit("override", { subject, fact, methodology: nameOf(source.under) });
  return [
    h(
      "div.headline",
      h("h3", top.title, h("small", `of ${subject}`)),
      h("p", h("b", { title: top.text }, display.facts[explains].text), basisTag(top.basis)),
    ),
    top.measure && h("p.quiet", `It measures ${top.measure}.`),
    top.needs &&
      h(
        "section.needs",
        h("h3", "These inputs would settle it"),
        h(
          "ul",
          top.needs.map((need) => h("li", needButton(need))),
        ),
      ),
    display.assumed.length > 0 &&
      h("p.remark", `It rests on assumptions about: ${display.assumed.join("; ")}.`),
    ...display.changes.map((change) => h("p.remark", `It rests on your change: ${change}.`)),
    reasons(explains),
    isOpenCase &&
      h(
        "div.controls.end",
        display.facts[explains].input
          ? needButton(explains, `Change this input (${ORIGINS[top.origin]})`)
          : button("Override this value", override),
      ),
  ];
}
