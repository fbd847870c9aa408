/** Small pieces of wording that every report shares. */
import { stripVTControlCharacters } from "node:util";

const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Text from a spec, a page or an app, with nothing in it that a terminal would obey. Line breaks stay. */
export function printable(text: string): string {
  return stripVTControlCharacters(text).replaceAll("\r\n", "\n").replace(UNPRINTABLE, " ");
}

/** Also breaks up what a CI runner would take for a command in its log. */
export function forLog(text: string): string {
  return printable(text)
    .replace(/^([\s\u0085]*):(?=:)/gm, "$1: ")
    .replace(/##(?=(?:vso)?\[)/g, "## ");
}

export function oneLine(text: string): string {
  return printable(text).replace(/\s*\n\s*/g, " ");
}

/** Scrub first: half of a secret is no longer recognised. */
export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** `toLocaleString` would load the locale data, which takes longer than writing a short report. */
export function formatAmount(amount: number): string {
  return String(amount).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${formatAmount(amount)} ${amount === 1 ? noun : plural}`;
}

export function formatDuration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** For the text and the quoted attributes of HTML and XML. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (char) => ENTITIES[char] ?? char);
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
