// Builds elements. Text only ever becomes a text node, never markup.

export const byId = (id) => document.getElementById(id);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== undefined) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

/** An attribute that is a function listens for the event of its name. */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** The catalogue's text, in which backticks mark code. */
export function prose(text = "") {
  return text.split("`").map((part, index) => (index % 2 ? html("code", {}, part) : part));
}

/** `choices` are [value, label] pairs. */
export function options(choices) {
  return choices.map(([value, label]) => html("option", { value }, label));
}

/** Sets a select, even to a value that it lacks: the server then says what is wrong with it. */
export function select(element, value) {
  if (![...element.options].some((option) => option.value === value)) {
    element.append(...options([[value, value]]));
  }
  element.value = value;
}

/** Fills a fieldset with radio buttons, and returns a function that checks one by its value. */
export function segments(fieldset, choices, choose) {
  const radios = choices.map(([value]) =>
    html("input", { type: "radio", name: fieldset.id, value, change: () => choose(value) }),
  );
  fieldset.replaceChildren(...radios.map((radio, i) => html("label", {}, radio, choices[i][1])));
  return (value) => radios.forEach((radio) => (radio.checked = radio.value === String(value)));
}
