/** Tries a model's code on the real toolchain. The model hears of compile errors, and never whether the test passed. */
import type { Job, RunContext } from "../run/target.js";
import type { Language } from "./language.js";
import { readOutline } from "./outline.js";

const TIMEOUT_MS = 30_000;

export async function findCompileError(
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
  const { compileError, undefinedName, message, line: at = 0 } = ran?.tests.get(test.id) ?? {};
  if (test.steps.findLast((one) => one.at <= at) !== step) return undefined;
  if (compileError) return `it does not compile: ${compileError}`;
  return undefinedName && step.reading?.split(/[^\w$]+/).includes(undefinedName) ? message : undefined;
}
