// Builds elements. A string always becomes a text node, so nothing a user wrote is ever markup.

/** `h("td.figure", {colspan: 2, onclick}, ...children)`. Empty children are left out. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  return fill(element, rest);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export function button(label, onclick, kind = "", attributes = {}) {
  return h(`button${kind}`, { type: "button", onclick, ...attributes }, label);
}

/** `options` are values, or pairs of a value and its label. */
export function select(options, value, onchoose, attributes = {}) {
  const element = h("select", { onchange: () => onchoose(element.value), ...attributes });
  return fillSelect(element, options, value);
}

export function fillSelect(element, options, value) {
  const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
  if (!pairs.some(([known]) => known === value)) pairs.push([value, value]);
  fill(
    element,
    pairs.map(([known, label]) => h("option", { value: known }, label)),
  );
  element.value = value;
  return element;
}

export function textInput(value, ontype, attributes = {}) {
  const oninput = (event) => ontype(event.target.value);
  const plain = { type: "text", autocomplete: "off", spellcheck: "false" };
  return h("input", { ...plain, value, oninput, ...attributes });
}

export const labelled = (text, control) => h("label.inline", h("span", text), control);

export function table(kind, headings, ...rows) {
  const cells = headings.map((it) => (it instanceof Node ? it : h("th", { scope: "col" }, it)));
  return h(`table${kind}`, h("thead", h("tr", cells)), h("tbody", rows));
}

export const figureHeading = (text) => h("th.figure", { scope: "col" }, text);

export const notes = (lines) =>
  lines.length > 0 &&
  h(
    "ul.notes",
    lines.map((it) => h("li", it)),
  );

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export function debounced(action, milliseconds = 250) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/** Opens a dialog, which is removed once it is closed. */
export function dialogBox(title, ...content) {
  const onclose = () => dialog.remove();
  const dialog = h("dialog", { "aria-label": title, onclose }, h("h2", title), content);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export function notify(...message) {
  const notice = document.getElementById("notice");
  fill(
    notice,
    message.length > 0 && [h("div", message), button("Dismiss", () => notify(), ".link")],
  );
}
