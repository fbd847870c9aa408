/** The timers that are about to change the page, and which of them are an action's effect. */
import { currentChainMs, isHandlingInput, isScheduled, lastInputKind, runInTimer } from "./cause.js";
import { intercept, now, onCall } from "./natives.js";

/** A timer set for later than this is a timeout or a schedule, and not the next thing that the page will do. */
const HORIZON_MS = 3000;
/** A longer timer usually takes a message away, and the next step does not wait for it. */
const SHORT_MS = 1000;
const SHORT_AFTER_LOAD_MS = 500;
/** Timers that have set one another for longer are a clock or a slide show, even if no two are alike. */
const LONGEST_CHAIN_MS = 1500;
/** A slower interval is a clock, or a caret that blinks. */
const SHORT_INTERVAL_MS = 250;
/** A timer that has come round this often is a poll or a clock. One of `SHORT_MS` or more needs only one round. */
const ROUNDS = 3;
/** Frameworks hand ordinary work on through quicker timers, which all look alike. */
const QUICKEST_SCHEDULE_MS = 100;
const SOURCE_PREFIX = 80;

/** `short` is an action's effect. `debounce` is a longer one that typing set. `standing` is a clock or a poll. */
type Role = "short" | "debounce" | "other" | "standing";

interface Timer {
  /** The same for each round of a timer that sets itself again. */
  kind: string;
  ms: number;
  repeats: boolean;
  round: number;
  role: Role;
  dueAt: number;
  chainMs: number;
}

const pending = new Map<unknown, Timer>();
let rounds = new Map<string, number>();

export function watchTimers(onFired: (wasEffect: boolean) => void): void {
  for (const name of ["setTimeout", "setInterval"]) {
    intercept(window, name, (call, [callback, delay, ...rest]) => {
      if (typeof callback !== "function") return call([callback, delay, ...rest]);
      const source = Function.prototype.toString.call(callback).slice(0, SOURCE_PREFIX);
      const timer = describeTimer(source, Number(delay) || 0, name === "setInterval");
      const fire = function (this: unknown, ...args: unknown[]): unknown {
        const context = { scheduled: isOnSchedule(timer), chainMs: timer.role === "debounce" ? 0 : timer.chainMs };
        if (timer.role !== "standing") onFired(timer.role !== "other");
        endRound(id, timer);
        return runInTimer(context, () => Reflect.apply(callback, this, args));
      };
      const id = call([fire, delay, ...rest]);
      if (timer.ms <= HORIZON_MS) pending.set(id, timer);
      return id;
    });
  }
  for (const name of ["clearTimeout", "clearInterval"]) onCall(window, name, ([id]) => pending.delete(id));
}

/** At an input, what has been coming round and is set again is a clock. Any other timer starts afresh. */
export function restartRounds(): void {
  const running = [...pending.values()].filter(({ round, ms }) => round > 0 && ms > 0);
  rounds = new Map(running.map(({ kind }) => [kind, ROUNDS]));
  for (const timer of running) timer.role = "standing";
}

export function nextTimerMs(): number {
  let soonest = Number.POSITIVE_INFINITY;
  for (const { role, dueAt } of pending.values()) if (role !== "standing") soonest = Math.min(soonest, dueAt);
  return Math.max(0, soonest - now());
}

export function hasTimer(role: Role): boolean {
  return [...pending.values()].some((timer) => timer.role === role);
}

function describeTimer(source: string, ms: number, repeats: boolean): Timer {
  const kind = `${ms} ${source}`;
  const round = repeats || isHandlingInput() ? 0 : (rounds.get(kind) ?? 0);
  return {
    kind,
    ms,
    repeats,
    round,
    role: roleOf(ms, round, repeats),
    dueAt: now() + ms,
    chainMs: currentChainMs() + ms,
  };
}

function roleOf(ms: number, round: number, repeats: boolean): Role {
  if (ms > HORIZON_MS || round >= roundsAllowed(ms)) return "standing";
  if (isScheduled() || currentChainMs() > LONGEST_CHAIN_MS) return "other";
  const input = lastInputKind();
  if (input === "none")
    return currentChainMs() + ms <= SHORT_AFTER_LOAD_MS && round === 0 && !repeats ? "short" : "other";
  if (repeats) return ms <= SHORT_INTERVAL_MS ? "short" : "other";
  if (ms <= SHORT_MS) return round * ms < SHORT_MS ? "short" : "other";
  return input === "typing" ? "debounce" : "other";
}

function roundsAllowed(ms: number): number {
  return ms >= SHORT_MS ? 1 : ROUNDS;
}

function isOnSchedule({ role, repeats, ms }: Timer): boolean {
  return repeats ? role !== "short" : role === "standing" && ms >= QUICKEST_SCHEDULE_MS;
}

function endRound(id: unknown, timer: Timer): void {
  timer.round++;
  if (timer.repeats) {
    timer.dueAt = now() + timer.ms;
    if (timer.round >= roundsAllowed(timer.ms)) timer.role = "standing";
  } else if (pending.delete(id)) rounds.set(timer.kind, Math.max(timer.round, rounds.get(timer.kind) ?? 0));
}
