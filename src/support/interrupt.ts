const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** How long a command may take to wind down after a signal. */
const GRACE_MS = 6000;

/**
 * Turns Ctrl-C and termination into an abort, so that a command can save its work and stop its children.
 * A second signal, or the end of the grace period, exits at once; `exit` listeners then kill what is left.
 */
export function watchInterrupts(graceMs: number = GRACE_MS): { signal: AbortSignal; dispose(): void } {
  const controller = new AbortController();
  let firstAt = 0;
  const onSignal = (name: NodeJS.Signals): void => {
    // npm and npx forward the terminal's signal, so one Ctrl-C can arrive twice.
    if (controller.signal.aborted && Date.now() - firstAt > 500) process.exit(2);
    if (controller.signal.aborted) return;
    firstAt = Date.now();
    controller.abort(name);
    if (Number.isFinite(graceMs)) setTimeout(() => process.exit(2), graceMs).unref();
  };
  for (const name of SIGNALS) process.on(name, onSignal);
  return {
    signal: controller.signal,
    dispose() {
      for (const name of SIGNALS) process.off(name, onSignal);
    },
  };
}
