// Small helpers. Strings given to `make` are only ever text.

export const byId = (id) => document.getElementById(id);

let lastId = 0;
export const newId = () => `part-${++lastId}`;

/** `make("p.note", {title: "…"}, "text", child)`. An attribute whose name starts with "on" is a listener. */
export function make(spec, attributes = {}, ...children) {
  const [tag, ...classes] = spec.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value || value === 0) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.filter(Boolean));
  return element;
}

export function button(kind, text, label, onclick) {
  return make(`button.${kind}`, { type: "button", "aria-label": label, title: label, onclick }, text);
}

export const TYPED_AS_IS = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };

/** Tell the form that its values changed, as typing does. */
export function announceEdit(element) {
  element.dispatchEvent(new Event("input", { bubbles: true }));
}

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

// For each element, the markup inside each of its formulas.
const shown = new WeakMap();

/** Show HTML that the server has made. The security policy bars style attributes, so they come as data. */
export function setMarkup(element, html) {
  const formulas = () => [...element.getElementsByTagName("math")];
  const [nodes, before, now] = [formulas(), shown.get(element) ?? [], []];
  const isKept = (index) => now[index] === before[index];
  const fresh = document.createElement("template");
  // Reading formulas takes the most time, so those that are as they were are left empty.
  fresh.innerHTML = html.replace(/<math>(.*?)<\/math>/gs, (whole, inside) => (isKept(now.push(inside) - 1) ? "<math></math>" : whole));
  for (const styled of fresh.content.querySelectorAll("[data-style]")) styled.style.cssText = styled.dataset.style;
  patchChildren(element, fresh.content);
  for (const [index, node] of formulas().entries()) {
    if (isKept(index) ? node !== nodes[index] : !now[index]) node.innerHTML = now[index];
  }
  shown.set(element, now);
}

// An edit changes a few numbers among thousands of elements, and laying all of them out again is slow.
function patchChildren(old, fresh) {
  const wanted = [...fresh.childNodes];
  let node = old.firstChild;
  for (const other of wanted) {
    const next = node?.nextSibling;
    if (!node) old.append(other);
    else if (!node.isEqualNode(other)) patch(node, other);
    node = next;
  }
  while (old.childNodes.length > wanted.length) old.lastChild.remove();
}

function patch(node, other) {
  if (node.nodeType !== Node.ELEMENT_NODE || node.nodeName !== other.nodeName) return node.replaceWith(other);
  if (node.nodeName === "math" && !other.firstChild) return;
  for (const name of node.getAttributeNames()) if (!other.hasAttribute(name)) node.removeAttribute(name);
  for (const name of other.getAttributeNames()) {
    const value = other.getAttribute(name);
    if (node.getAttribute(name) === value) continue;
    if (name === "style") node.style.cssText = value;
    else node.setAttribute(name, value);
  }
  patchChildren(node, other);
}
