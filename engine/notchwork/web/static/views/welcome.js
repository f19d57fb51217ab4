// The first screen: whose criteria these are, and the ways to start.

import { button, fill, h } from "../dom.js";
import { state } from "../state.js";
import { starts } from "./toolbar.js";

const WAYS = [
  ["example", "Open the example", "A made-up case to try things on."],
  ["upload", "Import a file", "Your own register or case: a workbook, a CSV list, YAML or JSON."],
  [
    "template",
    "Get the template",
    "A blank workbook, with help on each column. Fill it in, then import it.",
  ],
  ["empty", "Start empty", "Fill in a form. Unknown values will name the inputs they need."],
];
const [title, rules, caveat] = [h("h2"), h("ul"), h("p.quiet")];
const ways = WAYS.map(([name, label, text], at) =>
  h("p.way", button(label, starts[name], at ? "" : ".primary"), h("span.quiet", text)),
);
export const welcome = h("div.welcome", { hidden: true }, title, rules, caveat, ways);

const about = (id) => state.workspace.display.about[id] ?? {};
const publishers = () => [
  ...new Set(state.chosen.map((id) => about(id).publisher).filter(Boolean)),
];

export const disclaimer = () =>
  publishers().length > 0 &&
  `Notchwork is not affiliated with ${publishers().join(" or ")}. Its results are not ratings, nor advice.`;

export function drawWelcome() {
  const chosen = state.workspace.methodologies.filter((it) => state.chosen.includes(it.id));
  const line = ({ id, name, title }) =>
    h(
      "li",
      h("b", name),
      h("span", title, about(id).effective && h("span.quiet", `, from ${about(id).effective}`)),
    );
  fill(
    title,
    publishers().length
      ? `Apply the criteria of ${publishers().join(" and ")} to your own figures`
      : "Apply these rules to your own figures",
  );
  fill(rules, chosen.map(line));
  fill(caveat, disclaimer(), " Nothing that you enter leaves this machine.");
}
