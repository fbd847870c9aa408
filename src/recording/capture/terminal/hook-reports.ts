/** What the hooks in `assets/` print. `start` has the command line; `typed` and `prompt` have a history entry. */
export interface HookReport {
  kind: "start" | "typed" | "end" | "prompt";
  status: number;
  text: string;
}

/** Gives a function that parts each piece of a shell's output into text and reports, which may span pieces. */
export function splitHookReports(key: string): (piece: string) => (string | HookReport)[] {
  const [opening, closing] = [`\x1b]7770;${key};`, `${key}\x07`];
  let pending = "";
  return (piece) => {
    const parts: (string | HookReport)[] = [];
    pending += piece;
    for (;;) {
      const start = pending.indexOf(opening);
      const end = start < 0 ? -1 : pending.indexOf(closing, start + opening.length);
      const textEnd = start < 0 ? startOfPartial(pending, opening) : start;
      if (textEnd > 0) parts.push(pending.slice(0, textEnd));
      if (end < 0) {
        pending = pending.slice(textEnd);
        return parts;
      }
      const [kind, status, ...rest] = pending.slice(start + opening.length, end).split(";");
      const text = rest.join(";").replace(/\r+\n/g, "\n").trimEnd();
      parts.push({ kind: kind as HookReport["kind"], status: Number(status), text });
      pending = pending.slice(end + closing.length);
    }
  };
}

/** Where `text` ends in the beginning of `token`, or its length if it does not. */
export function startOfPartial(text: string, token: string): number {
  for (let at = Math.max(0, text.length - token.length + 1); at < text.length; at++) {
    if (text[at] === token[0] && token.startsWith(text.slice(at))) return at;
  }
  return text.length;
}
