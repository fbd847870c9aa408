/** Builds a model's code with the real toolchain. Only a fault in the code itself is told; a verdict never is. */
import type { Job, RunContext } from "../run/target.js";
import type { Language } from "./language.js";
import { readOutline } from "./outline.js";

const TIMEOUT_MS = 30_000;
/** How Python and JavaScript say what a compiler would have. */
const UNDEFINED_NAME = /(?:NameError|ReferenceError)\W+(?:name ')?([\w$]+)'? is not defined/;

export async function findUnbuilt(
  { job, language, context }: { job: Job; language: Language; context: RunContext },
  body: string,
  line: number,
): Promise<string | undefined> {
  const text = job.withHeader(body);
  const test = readOutline(text, job.file).tests.find(({ steps }) => steps.some((step) => step.line === line));
  const step = test?.steps.find((one) => one.line === line && one.reading);
  if (!test || !step) return undefined;
  const file = { path: job.artifactPath, file: job.file, text, onDisk: false, env: {}, timeoutMs: TIMEOUT_MS };
  const runTests = await language.loadRunner();
  const [ran] = await runTests([{ ...file, tests: [test.id] }], context);
  const { unbuilt, message = "", line: at = 0 } = ran?.tests.get(test.id) ?? {};
  if (test.steps.findLast((one) => one.at <= at) !== step) return undefined;
  const name = UNDEFINED_NAME.exec(message)?.[1];
  const isOwnName = name !== undefined && step.reading?.split(/[^\w$]+/).includes(name);
  return unbuilt || isOwnName ? message.replace(/^This /, "it ") : undefined;
}
