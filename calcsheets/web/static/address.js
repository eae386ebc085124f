// The address holds the problem and the view, which are for sharing. The rest stays in the tab's history.

function encode(text) {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function decode(code) {
  const bytes = atob(code.replaceAll("-", "+").replaceAll("_", "/"));
  return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(bytes, (letter) => letter.charCodeAt(0)));
}

/** FNV-1a, in 32 bits. */
export function checksum(text) {
  let sum = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) sum = Math.imul(sum ^ byte, 0x01000193);
  return (sum >>> 0).toString(36);
}

// The sum comes first, so that no cut can take it off and leave what looks like a link with none.
export const addressOf = (text, view) => `#${view}=.${checksum(text)}.${encode(text)}`;

/** Return what the address and the history hold, or null for the gallery. Throws if the address is damaged. */
export function recall() {
  if (!location.hash) return null;
  const [, view, sum, code] = location.hash.match(/^#(solution|check)=(?:\.(\w+)\.)?([\w-]*)=*$/);
  const text = decode(code);
  if (sum ? sum !== checksum(text) : !text || encode(text) !== code) throw new Error("damaged");
  // Older links have no sum. Nearly all of those that are whole end a line.
  return { ...history.state, view, text, isDoubtful: !sum && !text.endsWith("\n") };
}

let waiting;

/** With a `delay`, in milliseconds, a later call takes the place of this one. */
export function remember(state, delay = 0) {
  const { text, view, ...rest } = state;
  const from = location.hash;
  clearTimeout(waiting);
  if (delay) {
    waiting = setTimeout(() => location.hash === from && remember(state), delay);
    return;
  }
  try {
    history.replaceState(rest, "", addressOf(text, view));
  } catch {
    // Safari limits how often the address may change.
    remember(state, 1000);
  }
}
