// biome-ignore-all lint/suspicious/noControlCharactersInRegex: terminal output is made of them
/**
 * Command boundaries in a cast's output. sekko prints them as text. Haiku writes the same text inside an escape
 * sequence, which players do not show, and percent-encodes what could end it early.
 */
import { startOfPartial } from "./hook-reports.js";

export type Marker = { kind: "start"; at: number; command: string } | { kind: "end"; at: number; exitCode: number };

const PREFIX = "<<<SEKKO_CMD_";
const HIDDEN = "\x1b]7770;";
const LONGEST = 256 * 1024;

export function formatMarker(marker: Marker): string {
  const payload =
    marker.kind === "start" ? marker.command.replace(/[%>\p{Cc}]/gu, encodeURIComponent) : marker.exitCode;
  return `${HIDDEN}${PREFIX}${marker.kind.toUpperCase()}:${marker.at}:${payload}>>>\x07`;
}

/** Gives a function that parts each piece of output into text and markers. Call it with nothing at the end. */
export function splitMarkers(hidden: boolean): (piece?: string) => (string | Marker)[] {
  const opening = hidden ? HIDDEN + PREFIX : PREFIX;
  let pending = "";
  return (piece) => {
    const parts: (string | Marker)[] = [];
    pending += piece ?? "";
    for (;;) {
      const start = pending.indexOf(opening);
      const textEnd = start >= 0 ? start : piece === undefined ? pending.length : startOfPartial(pending, opening);
      if (textEnd > 0) parts.push(pending.slice(0, textEnd));
      pending = pending.slice(textEnd);
      if (start < 0) return parts;

      const next = pending.indexOf(opening, 1);
      const body = pending.slice(opening.length, next < 0 ? LONGEST : next);
      const isAll = next >= 0 || piece === undefined || pending.length > LONGEST;
      // A command may itself hold ">>>", so the one that ends a line is preferred.
      const match =
        /^(START):(\d{1,15}):(.*?)>>>(?:\x07|\r*\n)/s.exec(body) ??
        /^(END):(\d{1,15}):(-?\d+)>>>\x07?/.exec(body) ??
        (isAll ? /^(START):(\d{1,15}):(.*?)>>>/s.exec(body) : null);
      if (!match && !isAll) return parts;
      parts.push(match ? toMarker(match, hidden) : opening);
      pending = pending.slice(opening.length + (match?.[0].length ?? 0));
    }
  };
}

function toMarker([, kind, at, payload = ""]: RegExpExecArray, encoded: boolean): Marker {
  if (kind === "END") return { kind: "end", at: Number(at), exitCode: Number(payload) };
  const decode = (run: string): string => Buffer.from(run.replaceAll("%", ""), "hex").toString("utf8");
  const command = encoded ? payload.replace(/(?:%[0-9A-F]{2})+/g, decode) : payload.replace(/\r+\n/g, "\n");
  return { kind: "start", at: Number(at), command };
}
