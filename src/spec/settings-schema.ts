import * as z from "zod/mini";

/** A timer that is set much further ahead overflows, and fires at once. */
export const LONGEST_WAIT_MS = 24 * 60 * 60 * 1000;

const described = <T extends z.ZodMiniType>(schema: T, description: string): z.ZodMiniOptional<T> =>
  z.optional(schema.check(z.describe(description)));

const scalar = (): z.ZodMiniType<string> => z.pipe(z.union([z.string(), z.number(), z.boolean()]), z.transform(String));

const list = (): z.ZodMiniType<string[]> =>
  z.pipe(
    z.union([z.string(), z.array(z.string())]),
    z.transform((value) => (typeof value === "string" ? [value] : value)),
  );

/** Like `list`, and also takes `a, b` on one line. */
const words = (): z.ZodMiniType<string[]> =>
  z.pipe(
    list(),
    z.transform((values) => values.flatMap((value) => value.split(",").map((word) => word.trim())).filter(Boolean)),
  );

const wholeNumber = (least: 0 | 1): z.ZodMiniType<number> =>
  z.pipe(
    z.union([z.int().check(z.gte(least)), z.string().check(z.regex(least ? /^0*[1-9]\d{0,14}$/ : /^\d{1,15}$/))]),
    z.transform(Number),
  );

const duration = (): z.ZodMiniType<number> =>
  z.pipe(
    z.union([z.number().check(z.positive()), z.string().check(z.regex(/^(?=.*[1-9])\d+(\.\d+)? ?(ms|s|m)?$/))]),
    z.transform((value) => {
      const unit = /\d ?s$/.test(String(value)) ? 1000 : /m$/.test(String(value)) ? 60_000 : 1;
      return Math.min(Math.ceil(Number.parseFloat(String(value)) * unit), LONGEST_WAIT_MS);
    }),
  );

const viewport = (): z.ZodMiniType<{ width: number; height: number }> =>
  z.pipe(
    z.union([
      z.string().check(z.regex(/^[1-9]\d* ?[x×] ?[1-9]\d*$/)),
      z.strictObject({ width: wholeNumber(1), height: wholeNumber(1) }),
    ]),
    z.transform((value) => {
      if (typeof value !== "string") return value;
      const [width = 0, height = 0] = value.split(/[x×]/).map(Number);
      return { width, height };
    }),
  );

const sharedKeys = {
  url: described(z.string(), "the address where scenarios start, such as http://localhost:3000"),
  app: described(z.string(), "an iOS bundle id, or the path of an .app"),
  device: described(z.string(), "the name or UDID of a simulator"),
  vars: described(z.record(z.string(), scalar()), "a map of variable names to values"),
  secrets: described(words(), "a list of the names of secret variables"),
  viewport: described(viewport(), "a window size, such as 1280x720"),
  timeout: described(duration(), "how long a step may take: milliseconds, or a time such as 10s"),
  retries: described(wholeNumber(0), "how many times to run a failed scenario again, from 0"),
  auth: described(z.string(), "the path of a saved sign-in, or the name of a scenario that signs in"),
  ignore: described(list(), "a list of texts or /patterns/ that health checks pass over"),
};

/** Each description completes the sentence "It should be …" in an error message. */
export const frontmatterSchema = z.strictObject({
  ...sharedKeys,
  sources: described(words(), "a list of the source files, folders or globs under test"),
  session: described(z.enum(["clean", "shared"]), "clean, or shared for scenarios that go on from one another"),
  tags: described(words(), "a list of tags"),
});

export const configSchema = z.strictObject({
  ...sharedKeys,
  specs: described(list(), "a list of the paths or globs to run when none is given"),
  pages: described(z.record(z.string(), z.string()), "a map of page names to addresses"),
  start: described(z.string(), "the command that starts the app"),
  waitOn: described(z.string(), "an address that answers once the app is up"),
  startTimeout: described(duration(), "how long the app may take to start: milliseconds, or a time such as 90s"),
  browser: described(
    // An editor flags any other at once, and Haiku only when a run needs a browser.
    z.string().check(z.meta({ enum: ["chromium", "chrome", "msedge", "edge", "firefox", "webkit"] })),
    "chromium, chrome, msedge, firefox or webkit",
  ),
  workers: described(wholeNumber(1), "how many scenarios run at once, from 1"),
  isolation: described(z.enum(["reset", "context"]), "reset (reuse a cleaned page) or context (always a new one)"),
  outputDir: described(z.string(), "the folder for results"),
  cacheDir: described(z.string(), "the folder of the compile cache"),
  cacheMode: described(z.enum(["hybrid", "record", "replay"]), "hybrid, record or replay"),
  durations: described(z.string(), "the path of a committed summary.json by which shards are balanced"),
  model: described(z.string(), "a GGUF file, the name of a pulled model, or the address of a local server"),
  includeHosts: described(words(), "a list of the only hosts whose requests are extracted"),
  excludeHosts: described(words(), "a list of hosts whose requests are not extracted"),
});

export type Frontmatter = z.output<typeof frontmatterSchema>;
export type Config = z.output<typeof configSchema>;
