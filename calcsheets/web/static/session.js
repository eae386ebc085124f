// One problem being edited, and its talk with the server. It touches nothing on the page.

import { remember } from "./address.js";
import { answersTo, keepAnswers } from "./kept.js";
import { solve } from "./requests.js";

const UNTIL_A_REPLY = 150;
const FRESH = {
  // The form's values, until the server has written them into the text.
  data: null,
  // The last text that solved, whose sheet comes back after a reload if the present one does not.
  solved: null,
  answers: {},
  editor: "form",
  // The values of the example that the problem began as.
  example: null,
};

export class Session {
  #revision = 0;
  #asking = false;
  #closed = new AbortController();
  #onReply;
  /** Whether a result is on show. Until one is, a mistake's reply brings the last good one with it. */
  hasResult = false;

  /** `onReply` is called only with the reply to the latest state. */
  constructor(saved, onReply) {
    this.state = { ...FRESH, ...saved, answers: answersTo(saved.text) ?? saved.answers ?? {} };
    this.#onReply = onReply;
  }

  /** Change what the server need not hear of. */
  note(changes, delay = 0) {
    remember(Object.assign(this.state, changes), delay);
    const isAnswered = changes.solved && Object.keys(this.state.answers).length;
    if (changes.answers || isAnswered) keepAnswers(this.state);
  }

  edit(changes) {
    Object.assign(this.state, changes);
    this.#revision++;
    this.#ask();
    // Changing the address is slow, and the reply changes it anyway.
    this.note(changes, UNTIL_A_REPLY);
  }

  close() {
    this.#closed.abort();
  }

  // One request at a time: edits made meanwhile go in the next, so that a typist holds one process at most.
  async #ask() {
    if (this.#asking) return;
    this.#asking = true;
    const revision = this.#revision;
    const { text, data, solved, view, answers } = this.state;
    const reply = await this.#solve({ text, data, answers: view === "check" ? answers : null });
    if (reply.error && solved && !this.hasResult) {
      reply.earlier = await this.#solve({ text: solved, answers: view === "check" ? {} : null });
    }
    this.#asking = false;
    if (this.#closed.signal.aborted) return;
    if (revision !== this.#revision) return this.#ask();
    this.note(reply.text === undefined ? {} : { text: reply.text, data: null, solved: reply.error ? solved : reply.text });
    this.hasResult ||= !reply.error || Boolean(reply.earlier);
    this.#onReply(reply);
  }

  #solve(edit) {
    return solve(edit, this.#closed.signal).catch(({ message }) => ({ error: { message } }));
  }
}
