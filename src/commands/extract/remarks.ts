import type { Narration } from "../../recording/capture/narration/formats.js";

/** When an action or a command happened, in epoch milliseconds. */
export interface TimeSpan {
  startMs: number;
  endMs: number;
  /** The page did this, so no remark is attached to it. */
  isEffect?: boolean;
}

export interface Remark {
  text: string;
  /** From the start of the audio. */
  offsetMs: number;
  /** Absent when the start of the audio is unknown. */
  spoken?: TimeSpan;
}

const PAUSE_MS = 1200;

export function remarksOf(narration: Narration, audioStartEpoch: number | null | undefined): Remark[] {
  const segments = narration.segments?.length ? narration.segments : groupWords(narration.words ?? []);
  if (segments.length === 0) return narration.transcript.trim() ? [{ text: narration.transcript, offsetMs: 0 }] : [];
  const from = audioStartEpoch ?? undefined;
  return segments
    .filter(({ text }) => text.trim() !== "")
    .map(({ text, startMs, endMs }) => ({
      text: text.trim(),
      offsetMs: startMs,
      spoken: from === undefined ? undefined : { startMs: from + startMs, endMs: from + endMs },
    }));
}

/** The remarks that explain each moment, by its index. */
export function placeRemarks(remarks: readonly Remark[], moments: readonly TimeSpan[]): Map<number, Remark[]> {
  const placed = new Map<number, Remark[]>();
  const done = moments.filter(({ isEffect }) => !isEffect);
  for (const remark of remarks) {
    const moment = remark.spoken && momentExplainedBy(remark.spoken, done);
    const index = moment ? moments.indexOf(moment) : -1;
    if (index >= 0) placed.set(index, [...(placed.get(index) ?? []), remark]);
  }
  return placed;
}

/** The first action that begins during the remark, else the nearest. People mostly say what they are about to do. */
function momentExplainedBy(spoken: TimeSpan, moments: readonly TimeSpan[]): TimeSpan | undefined {
  const found = moments.findIndex(({ startMs }) => startMs >= spoken.startMs);
  const nextIndex = found < 0 ? moments.length : found;
  const [previous, next] = [moments[nextIndex - 1], moments[nextIndex]];
  if (!previous || !next) return next ?? previous;
  const [since, until] = [Math.max(0, spoken.startMs - previous.endMs), next.startMs - spoken.endMs];
  return until <= 2 * since ? next : previous;
}

function groupWords(words: readonly (TimeSpan & { text: string })[]): (TimeSpan & { text: string })[] {
  const groups: (TimeSpan & { text: string })[] = [];
  for (const { text, startMs, endMs } of words) {
    const last = groups.at(-1);
    if (!last || /[.!?]$/.test(last.text) || startMs - last.endMs > PAUSE_MS) groups.push({ text, startMs, endMs });
    else Object.assign(last, { text: last.text + (/^[\p{L}\p{N}]/u.test(text) ? " " : "") + text, endMs });
  }
  return groups;
}
