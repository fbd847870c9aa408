/** The timers that are about to change the page. */
import { intercept, now, onCall } from "./natives.js";

/** A timer set for later than this is a timeout or a schedule, and not the next thing that the page will do. */
const HORIZON_MS = 3000;
/** A timer that has come round this often since the user last did anything is a poll or a clock. */
const ROUNDS = 3;

const pending = new Map<unknown, number>();
const rounds = new Map<string, number>();

export function watchTimers(onFired: () => void): void {
  for (const name of ["setTimeout", "setInterval"]) {
    intercept(window, name, (call, [callback, delay, ...rest]) => {
      const ms = Number(delay) || 0;
      if (typeof callback !== "function" || ms > HORIZON_MS) return call([callback, delay, ...rest]);
      const kind = `${ms} ${Function.prototype.toString.call(callback).slice(0, 80)}`;
      if ((rounds.get(kind) ?? 0) >= (ms >= 1000 ? 1 : ROUNDS)) return call([callback, delay, ...rest]);
      let ticks = 0;
      const fire = function (this: unknown, ...args: unknown[]): unknown {
        if (pending.has(id)) {
          if (name === "setInterval" && ++ticks < ROUNDS && ms < 1000) pending.set(id, now() + ms);
          else pending.delete(id);
          rounds.set(kind, (rounds.get(kind) ?? 0) + 1);
          onFired();
        }
        return Reflect.apply(callback, this, args);
      };
      const id = call([fire, delay, ...rest]);
      pending.set(id, now() + ms);
      return id;
    });
  }
  for (const name of ["clearTimeout", "clearInterval"]) onCall(window, name, ([id]) => pending.delete(id));
}

export function forgetRounds(): void {
  rounds.clear();
}

export function nextTimerMs(): number {
  let soonest = Number.POSITIVE_INFINITY;
  for (const due of pending.values()) soonest = Math.min(soonest, due);
  return Math.max(0, soonest - now());
}
