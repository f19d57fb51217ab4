// A button that drops down a list of actions.

import { button, fill, h } from "./dom.js";

/** `items()` gives pairs of a label and its action, or elements, each time that it opens. */
export function menu(label, items) {
  const [list, summary] = [h("div"), h("summary", label)];
  const close = () => ((element.open = false), summary.focus());
  const item = (it) => (Array.isArray(it) ? button(it[0], () => (close(), it[1]())) : it);
  summary.addEventListener("click", () => fill(list, items().map(item)));
  const element = h(
    "details.menu",
    {
      onkeydown: ({ key }) => key === "Escape" && close(),
      onfocusout: ({ relatedTarget }) =>
        relatedTarget && !element.contains(relatedTarget) && (element.open = false),
    },
    summary,
    list,
  );
  addEventListener("click", ({ target }) => element.contains(target) || (element.open = false));
  return element;
}
