/** For the commands that open a browser for the user to act in. */
export const ATTACH_FLAGS = {
  headless: { type: "boolean", describe: "Show no window, for a program that attaches through --debug-port" },
  "debug-port": { type: "number", requiresArg: true, describe: "Let programs drive the browser on this loopback port" },
} as const;
