/** The browser's own functions, taken before the app or Haiku can replace them. */

export const now: () => number = performance.now.bind(performance);
export const startTimer: (callback: () => void, ms: number) => number = window.setTimeout.bind(window);
const requestFrame = window.requestAnimationFrame.bind(window);

/** A frame that is hidden or out of view draws rarely or never, so this does not wait long for it. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    requestFrame(() => resolve());
    startTimer(resolve, 100);
  });
}

/** After the tasks that are already queued. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Puts `around` in a method's way. To the app it still looks like the browser's own. */
export function intercept(
  owner: object | undefined,
  name: string,
  around: (call: (args: unknown[]) => unknown, args: unknown[], self: unknown) => unknown,
): void {
  const original: unknown = owner && Reflect.get(owner, name);
  if (!owner || typeof original !== "function") return;
  const proxy = new Proxy(original, {
    apply: (target, self, args) => around((given) => Reflect.apply(target, self, given), args, self),
    construct: (target, args, kind) =>
      around((given) => Reflect.construct(target, given, kind), args, undefined) as object,
  });
  Reflect.set(owner, name, proxy);
}

export function onCall(owner: object | undefined, name: string, notice: (args: unknown[]) => void): void {
  intercept(owner, name, (call, args) => {
    notice(args);
    return call(args);
  });
}

export function elementOf(ref: string): HTMLElement | undefined {
  const element = window.__haikuTree?.element(ref);
  return element?.isConnected ? (element as HTMLElement) : undefined;
}
