export const KEYTERM_FLAG = {
  keyterm: {
    type: "string",
    array: true,
    requiresArg: true,
    describe: "A name or term that the transcriber should expect; repeat it, or separate several with commas",
  },
} as const;

export const CAPTURE_FLAGS = {
  output: {
    alias: "o",
    type: "string",
    requiresArg: true,
    default: "haiku-recording",
    describe: "The folder to save in",
  },
  narrate: { type: "boolean", describe: "Record the microphone through SoX, and transcribe it afterwards" },
  ...KEYTERM_FLAG,
} as const;

/** Saving a long recording has no deadline. A second Ctrl-C still exits at once. */
export const CAPTURE_SESSION = { trace: false, graceMs: Number.POSITIVE_INFINITY } as const;
