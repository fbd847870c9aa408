import type { ScenarioResult } from "../src/engine/run/result.js";
import { forLog } from "../src/support/text.js";

const QUIET_MS = 2000;
const HEARTBEAT_MS = 15_000;

/** Once a run has lasted a while, says on stderr what has ended, and that it is still going. */
export function showProgress(): { onScenario(file: string, scenario: ScenarioResult): void; stop(): void } {
  const started = Date.now();
  let done = 0;
  const heartbeat = setInterval(() => {
    console.error(`Still running after ${Math.round((Date.now() - started) / 1000)} s; ${done} scenarios done.`);
  }, HEARTBEAT_MS).unref();
  return {
    onScenario(file, { name, status }) {
      done++;
      if (Date.now() - started < QUIET_MS) return;
      heartbeat.refresh();
      console.error(forLog(`[${done}] ${status}: ${file} › ${name}`));
    },
    stop: () => clearInterval(heartbeat),
  };
}
