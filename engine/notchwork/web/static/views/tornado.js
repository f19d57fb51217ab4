// What one figure hinges on: a bar for each driver, from the figure's low to its high.

import { linkTo } from "../address.js";
import { button, fill, h } from "../dom.js";
import { needButton } from "../problems.js";
import { split } from "../state.js";

const SHOWN_AT_FIRST = 6;
const KINDS = { blank: "left blank", rough: "given roughly", assumption: "our assumption" };

function placed(element, left, right = left) {
  Object.assign(element.style, { left: `${left}%`, width: `${right - left}%` });
  return element;
}

export function tornado(found, { under, label, reference }) {
  const [subject] = split(reference);
  const row = ({ kind, name, title, low, high, effect, note, open_ended: isOpenEnded }) => {
    const [owner] = split(name);
    const way =
      kind === "assumption"
        ? linkTo(title, "rulebook", { in: under, find: name })
        : needButton(name, owner === subject ? title : `${owner}: ${title}`);
    const bar = placed(h(`span.stretch.${kind}`), low.at, high.at);
    return h(
      "li",
      { title: `${effect} ${note}`.trim() },
      h("div", way, h("span.quiet", ` ${KINDS[kind]}`)),
      h(
        "div.bars",
        h("span", low.text),
        h(
          "span.track",
          { role: "img", "aria-label": effect },
          bar,
          placed(h("span.now"), found.at),
        ),
        h("span", high.text),
      ),
      (isOpenEnded || low.text === high.text) && h("div.quiet", effect),
    );
  };
  const list = h("ol.tornado", found.drivers.slice(0, SHOWN_AT_FIRST).map(row));
  const showAll = () => {
    fill(list, found.drivers.map(row));
    list.children[SHOWN_AT_FIRST].querySelector("a, button").focus();
    more.remove();
  };
  const more = button(`Show all ${found.drivers.length}`, showAll, ".link");
  return [
    h("h3", `${found.title}: its drivers`, h("small", `${subject}, ${found.text} under ${label}`)),
    found.drivers.length ? list : h("p.quiet", "No one assumption or blank moves it."),
    found.drivers.length > SHOWN_AT_FIRST && more,
    found.remarks.slice(found.proved ? 0 : 1).map((it) => h("p.warning", it)),
  ];
}
