/** Makes a Target of a language. */
import { dirname, posix } from "node:path";
import { HaikuError } from "../../support/errors.js";
import { nearest } from "../../support/nearest.js";
import { isSecretName } from "../../support/secrets.js";
import type { Job, PreparedJob, RunContext, Target } from "../run/target.js";
import type { CompileOptions } from "./assisted.js";
import type { Language } from "./language.js";
import { type Outline, readOutline } from "./outline.js";
import { type BackendJob, runJobs } from "./run-jobs.js";

const TRIAL_TIMEOUT_MS = 30_000;

export function createBackendTarget(language: Language): Target {
  return {
    async read(spec, context, previous) {
      const { readSpec } = await import("./compile.js");
      return readSpec(spec, language, context, previous);
    },
    prepare: (job, context) => prepare(job, language, context),
    run: (jobs: readonly PreparedJob[], context) => runJobs(jobs as BackendJob[], language, context),
  };
}

async function prepare(job: Job, language: Language, context: RunContext): Promise<BackendJob> {
  const { spec } = job;
  const compile = async (): Promise<string> => {
    if (!spec) throw new HaikuError("artifact", `${job.file} has no spec to be compiled from.`);
    const { compileSpec } = await import("./compile.js");
    const options: CompileOptions = {
      previous: job.artifact ?? job.previous,
      findCompileError: (body, line) => findCompileError({ job, language, context }, body, line),
    };
    return job.withHeader(await compileSpec(spec, language, context, options));
  };
  const stored = job.artifact === undefined ? undefined : readOutline(job.artifact, job.file);
  const mayCompile = spec !== undefined && !context.options.cacheStrict;
  // The hash covers only the spec, and a function that was missing may have been written since.
  const isProvisional = mayCompile && stored !== undefined && stored.missing.length > 0;
  const text = job.artifact === undefined || isProvisional ? await compile() : job.artifact;
  const onDisk = text === job.artifact ? job.onDisk : await job.save(text, "compiled");
  const outline = stored && text === job.artifact ? stored : readOutline(text, job.file);
  const origin = spec
    ? { file: spec.file, lines: spec.text.split("\n") }
    : { file: posix.join(dirname(job.file), outline.spec) };
  const env = job.compileOnly ? {} : readVariables(outline, job, context);
  return { job, text, onDisk, outline, origin, env, ...(mayCompile && text === job.artifact && { compile }) };
}

function readVariables(
  { variables, secrets, tests, hooks }: Outline,
  job: Job,
  context: RunContext,
): Record<string, string> {
  const defaults = { ...context.config.vars, ...job.spec?.frontmatter.vars };
  const lookUp = (name: string): string | undefined =>
    context.variable(name, job.artifactPath) ?? (Object.hasOwn(defaults, name) ? defaults[name] : undefined);
  const env: Record<string, string> = {};
  for (const name of new Set([...variables, ...secrets])) {
    const value = lookUp(name);
    if (value !== undefined) {
      env[name] = value;
      if (isSecretName(name) || secrets.includes(name) || context.config.secrets?.includes(name))
        context.redactor.add(value);
      continue;
    }
    const uses = ({ text }: { text: string }): boolean => text.includes(`$${name}`) || text.includes(`\${${name}}`);
    const taken = tests.filter(({ scenario, tags }) => job.selects({ name: scenario, tags }));
    const user = [...hooks, ...taken.flatMap(({ steps }) => steps)].find(uses);
    if (!user && (taken.length < tests.length || !variables.includes(name))) continue;
    const guess = nearest(name, Object.keys(defaults));
    throw new HaikuError("variable", `$${name} is not set.`, {
      position: job.spec &&
        user && { file: job.file, line: user.line, source: job.spec.text.split("\n")[user.line - 1] },
      hint: guess
        ? `Did you mean $${guess}?`
        : `Pass --var ${name}=…, or set it in the environment or .env. For the text itself, write $$${name}.`,
    });
  }
  return env;
}

/** Tries a model's code on the real toolchain. The model hears of compile errors, and never whether the test passed. */
async function findCompileError(
  { job, language, context }: { job: Job; language: Language; context: RunContext },
  body: string,
  line: number,
): Promise<string | undefined> {
  const text = job.withHeader(body);
  const test = readOutline(text, job.file).tests.find(({ steps }) => steps.some((step) => step.line === line));
  const step = test?.steps.find((one) => one.line === line && one.reading);
  if (!test || !step) return undefined;
  const file = { path: job.artifactPath, file: job.file, text, onDisk: false, env: {}, timeoutMs: TRIAL_TIMEOUT_MS };
  const runTests = await language.loadRunner();
  const [ran] = await runTests([{ ...file, tests: [test.id] }], context);
  const { compileError, undefinedName, message, line: at = 0 } = ran?.tests.get(test.id) ?? {};
  if (test.steps.findLast((one) => one.at <= at) !== step) return undefined;
  if (compileError) return `it does not compile: ${compileError}`;
  return undefinedName && step.reading?.split(/[^\w$]+/).includes(undefinedName) ? message : undefined;
}
