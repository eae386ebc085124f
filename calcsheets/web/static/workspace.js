// The editor beside the result: what each click and each reply does to them.

import { clearQuestions, showQuestions, watchAnswers } from "./answers.js";
import { changed } from "./captions.js";
import { byId } from "./dom.js";
import { download } from "./download.js";
import { Form } from "./form.js";
import { kindName } from "./gallery.js";
import { Session } from "./session.js";
import { showSheet } from "./sheet.js";
import { Changes } from "./undo.js";

// Half-typed values are mistakes too, so a complaint waits for a pause.
const PAUSE = 450;
const yaml = byId("yaml");
const all = (selector) => [...document.querySelectorAll(selector)];

// Found once, since a search would also go through the thousands of elements of a sheet.
const [choices, downloads, ways] = ["[data-editor], button[data-view]", "[data-format]", "[data-way]"].map(all);

const inView = new IntersectionObserver((seen) => (byId("elsewhere").hidden = seen.at(-1).intersectionRatio > 0.5), { threshold: 0.5 });

let session, changes, catalog, form, error, title, waiting, complainAt;
// The box to come back to when an undo has made the form again.
let lastBox = -1;
// Whether the form lags the text, and whether the result lags either.
let isFormOld, isResultOld;

export function showTrouble(message) {
  byId("trouble").textContent = message;
  byId("trouble").hidden = !message;
}

export function closeProblem() {
  session?.close();
  clearTimeout(waiting);
  session = form = error = undefined;
  title = "";
  document.title = "calcsheets";
  byId("kind").textContent = byId("help").textContent = "";
  byId("form").replaceChildren();
  byId("unused").hidden = true;
  clearResult();
}

export function openProblem(saved, itsCatalog) {
  catalog = itsCatalog;
  session = new Session(saved, onReply);
  changes = new Changes();
  yaml.value = saved.text;
  isFormOld = true;
  showSide("result");
  showStanding("");
  for (const pane of all(".pane")) pane.scrollTop = 0;
  edit({}, 0);
}

function clearResult() {
  showSheet("");
  clearQuestions();
  byId("status").textContent = byId("brief").textContent = "";
}

function edit(parts, pause = PAUSE) {
  isResultOld = true;
  complainAt = performance.now() + pause;
  session.edit(parts);
  showTrouble("");
  showState();
  later(() => showStanding("Working…"), PAUSE);
}

function later(action, delay) {
  clearTimeout(waiting);
  waiting = setTimeout(action, delay);
}

const boxes = () => all("#form :is(input, select, textarea)");

function showForm({ kind, text, data }) {
  const { form: control, examples } = catalog[kind];
  if (examples.some((each) => each.text === text)) session.note({ example: data });
  const { solved, example } = session.state;
  // A problem that has never been solved shows the fields that most of its kind's examples have.
  const isUsual = ({ key }) => 2 * examples.filter((each) => each.text.includes(`\n${key}:`)).length >= Math.max(examples.length, 1);
  const isFirst = !form;
  form = new Form(control, data, () => showEditor("yaml", true), { example, usual: solved ? [] : control.fields.filter(isUsual) });
  byId("form").replaceChildren(form.element);
  byId("kind").textContent = kindName(kind);
  byId("form").inert = isFormOld = false;
  boxes()[lastBox]?.focus();
  lastBox = -1;
  if (isFirst && !solved) showSide("problem");
}

function goBack(way) {
  const state = changes.step(way, session.state);
  if (!state) return;
  if (!isFormOld) lastBox = boxes().indexOf(document.activeElement);
  isFormOld = true;
  edit(state, 0);
}

/** An example that was changed in the YAML still has its title, which the sheet must not carry away. */
function textToTypeset() {
  const { text, example } = session.state;
  const isChanged = example && changed(example, form.read()).length;
  return isChanged ? text.replace(`\ntitle: ${example.title}\n`, "\n") : text;
}

function save(format) {
  const text = format === "yaml" ? session.state.text : textToTypeset();
  download(text, text === session.state.text ? title : "", format).catch(({ message }) => showTrouble(message));
}

function onReply(reply) {
  error = reply.error;
  if (reply.text !== undefined && yaml.value !== reply.text) yaml.value = reply.text;
  if (isFormOld && reply.kind) showForm(reply);
  const unused = form?.showUnused(reply.unused) ?? [];
  byId("unused").hidden = !unused.length;
  byId("unused").textContent = `Not used with these choices: ${unused.join("; ")}.`;
  if (!form && error?.key) session.note({ editor: "yaml" });
  const result = reply.earlier ?? reply;
  if (!result.error) showResult(result);
  isResultOld = Boolean(error);
  showState();
  clearTimeout(waiting);
  if (error) later(() => showStanding("Out of date", error), complainAt - performance.now());
  else showStanding("");
}

function showResult(result) {
  title = result.title;
  document.title = `${title || "Untitled"} · calcsheets`;
  if (session.state.view === "check") showQuestions(result, session.state.answers);
  else showSheet(result.sheet, result.origins);
  byId("status").dataset.verdict = result.verdict ?? "";
}

/** Say whether the result can be trusted. `words` is empty if it can. */
function showStanding(words, itsError) {
  const hasResult = byId("sheet").children.length || byId("questions").children.length;
  const standing = itsError && !hasResult ? "Not solved" : words;
  byId("status").textContent = byId("brief").textContent = standing || byId("status").dataset.verdict || "";
  byId("result").classList.toggle("old", Boolean(words));
  if (words && !itsError) return;
  const [lead, message, where] = byId("stale").children;
  byId("stale").hidden = !itsError;
  lead.textContent = `${standing}.`;
  const inForm = form?.showError(isFormOld ? undefined : itsError);
  message.textContent = (session.state.editor === "form" && inForm) || (itsError?.message ?? "");
  // On a phone, and for a field that is scrolled away, nothing else would tell of the mistake.
  inView.disconnect();
  byId("elsewhere").hidden = true;
  byId("elsewhere").textContent = `${inForm} Show me where.`;
  if (inForm) inView.observe(form.element.querySelector(".error"));
  where.textContent = itsError?.key ? "Show me where" : "Try again";
  byId("no-form").hidden = !(isFormOld && itsError?.key);
  byId("yaml-error").hidden = !itsError?.key;
  byId("yaml-error").textContent = `${itsError?.line ? `Line ${itsError.line}: ` : ""}${itsError?.message ?? ""}`;
}

function showState() {
  const { editor, view, data } = session.state;
  for (const choice of choices) {
    choice.setAttribute("aria-pressed", String([editor, view].includes(choice.dataset.editor ?? choice.dataset.view)));
  }
  byId("problem").dataset.showing = editor;
  byId("sheet").hidden = view !== "solution";
  byId("check").hidden = view !== "check";
  // Whichever editor lags the other is locked, or an edit there would undo the newer one.
  byId("form").inert = isFormOld;
  yaml.readOnly = Boolean(data);
  for (const each of downloads) {
    const isProblem = each.dataset.format === "yaml";
    each.disabled = isProblem ? Boolean(data) : isResultOld || view === "check";
  }
  for (const each of ways) each.disabled = !changes[each.dataset.way].length;
}

function showEditor(editor, focus) {
  session.note({ editor });
  showState();
  if (focus) yaml.focus();
}

function showView(view) {
  if (view === session.state.view) return;
  clearResult();
  byId("status").dataset.verdict = "";
  session.hasResult = false;
  edit({ view }, 0);
}

function showSide(side) {
  document.body.dataset.side = side;
  for (const choice of byId("sides").children) choice.setAttribute("aria-pressed", String(choice.dataset.side === side));
}

function goToError() {
  showSide("problem");
  if (session.state.editor === "form" && !isFormOld) return form.focusError();
  showEditor("yaml", true);
  if (!error?.line) return;
  const lines = yaml.value.split("\n").slice(0, error.line);
  const end = lines.join("\n").length;
  yaml.setSelectionRange(end - lines.at(-1).length, end);
}

const onClick = (selector, action) => all(selector).forEach((each) => each.addEventListener("click", () => action(each.dataset)));
onClick("[data-editor]", ({ editor }) => showEditor(editor));
onClick("button[data-view]", ({ view }) => showView(view));
onClick("#sides button", ({ side }) => showSide(side));
onClick("#stale button", () => (error?.key ? goToError() : edit({}, 0)));
onClick("#reveal", () => {
  showView("solution");
  byId("sheet").focus();
});
onClick("#skip", () => {
  showSide("result");
  byId("result").querySelector("[aria-pressed=true]").focus();
});
onClick("[data-format]", ({ format }) => save(format));
onClick("[data-way]", ({ way }) => goBack(way));
onClick("#elsewhere", goToError);
addEventListener("keydown", (event) => {
  const way = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key?.toLowerCase()];
  // The YAML and the answers have the browser's own undo.
  if (!session || !way || !(event.ctrlKey || event.metaKey) || event.altKey || event.target.closest("#yaml, #questions")) return;
  event.preventDefault();
  goBack(way);
});
byId("form").addEventListener("focusin", ({ target }) => (byId("help").textContent = form.helpFor(target)));
byId("form").addEventListener("input", ({ target }) => {
  changes.record(session.state, target.matches("input, textarea") && target);
  edit({ data: form.read() });
});
yaml.addEventListener("input", () => {
  changes.record(session.state, yaml);
  isFormOld = true;
  edit({ text: yaml.value });
});
watchAnswers({
  onType: (name, typed) => session.note({ answers: { ...session.state.answers, [name]: typed } }),
  onHandIn: () => session && edit({}, 0),
  onClear: () => edit({ answers: {} }, 0),
});
