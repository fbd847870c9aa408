/** Why the code that is running now runs: because of what the user did, or on the app's own schedule. */
import { now } from "./natives.js";

/** Frameworks carry an event on through a few tasks, in which nothing says what began them. */
const CARRY_OVER_MS = 250;
/** How many `await`s deep a timer's callback is followed. */
const MICROTASK_DEPTH = 6;
const INPUT_EVENT =
  /^(?:pointer(?:down|up)|mouse(?:down|up)|(?:dbl)?click|key|(?:before)?input|change|submit|focus|blur|paste)/;

export interface TimerContext {
  /** It is a clock, a poll or a heartbeat. */
  scheduled: boolean;
  /** How long the timers that led to this code took, one after another. */
  chainMs: number;
}

let lastInput: "none" | "typing" | "other" = "none";
let promptedAt = now();
let running: TimerContext | undefined;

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

export function isScheduled(): boolean {
  return running?.scheduled === true;
}

export function currentChainMs(): number {
  return running?.chainMs ?? 0;
}

export function runInTimer<T>(context: TimerContext, work: () => T): T {
  running = context;
  try {
    return work();
  } finally {
    void leaveTimer(context);
  }
}

async function leaveTimer(context: TimerContext): Promise<void> {
  for (let depth = 0; depth < MICROTASK_DEPTH; depth++) await undefined;
  if (running === context) running = undefined;
}
