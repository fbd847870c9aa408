/** Why the code that is running now runs: because of what the user did, or on the app's own schedule. */
import { now } from "./natives.js";

/** Frameworks carry an event on through a few tasks, in which nothing says what began them. */
const CARRY_OVER_MS = 250;
/** How many `await`s deep a timer's callback is followed. */
const MICROTASK_DEPTH = 6;
const INPUT_EVENT =
  /^(?:pointer(?:down|up)|mouse(?:down|up)|(?:dbl)?click|key|(?:before)?input|change|submit|focus|blur|paste)/;

let lastInput: "none" | "typing" | "other" = "none";
let promptedAt = now();
let scheduled = 0;

export function noteInput({ type }: Event): void {
  promptedAt = now();
  if (type === "input") lastInput = "typing";
  else if (type !== "change") lastInput = "other";
}

export function lastInputKind(): typeof lastInput {
  return lastInput;
}

export function isHandlingInput(): boolean {
  return INPUT_EVENT.test(window.event?.type ?? "");
}

/** Something that an action or the load set off has come back, and may set off more. */
export function continueEffect(): void {
  promptedAt = now();
}

export function isPrompted(): boolean {
  return !isScheduled() && now() - promptedAt < CARRY_OVER_MS;
}

/** A clock, a poll or a heartbeat is running. */
export function isScheduled(): boolean {
  return scheduled > 0;
}

export function runScheduled<T>(work: () => T): T {
  scheduled++;
  try {
    return work();
  } finally {
    void endSchedule();
  }
}

async function endSchedule(): Promise<void> {
  for (let depth = 0; depth < MICROTASK_DEPTH; depth++) await undefined;
  scheduled--;
}
