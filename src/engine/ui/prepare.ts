/** From a job to the scenarios that it will run, refusing whatever can be known to be wrong before they do. */

import { resolve } from "node:path";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import { isSecretName } from "../../support/secrets.js";
import type { Job, PreparedJob, RunContext } from "../run/target.js";
import { Audit, explainUnset } from "./audit.js";
import { parseAuth } from "./auth.js";
import { argumentsTo, flowsIn } from "./flows.js";
import type { Platform, Settings, SignIn } from "./platform.js";
import { type Flow, findFlow, isOpen, linesOf, type Program } from "./program.js";
import { Scope, UnsetVariable } from "./scope.js";
import { mergeSettings } from "./settings.js";
import { readSim } from "./sim/read.js";
import { Sources } from "./sources.js";

export interface UiJob extends PreparedJob {
  program: Program;
  includes: string[];
  /** This run is the one that grounds it. */
  compiling: boolean;
  sources: Sources;
  settings: Settings;
  /** A variable from outside the spec's steps. A secret one is given to the redactor as it is read. */
  variable(name: string): string | undefined;
  /** Every value that `variable` has given. */
  values: Set<string>;
  cases: Case[];
  /** The filters left no scenario out. */
  whole: boolean;
  /** What the scenarios start from: a saved sign-in, or the one that a flow makes. */
  signIn?: { saved: SignIn } | { flow: Flow };
  notices: string[];
}

/** A scenario, or one row of its examples. */
export interface Case {
  flow: Flow;
  name: string;
  /** Templates, by column. */
  row: Record<string, string>;
  warnings: string[];
}

export const NO_CHECK = 'This scenario has no check, so it passes whatever the app shows. Add one: Verify "…" appears.';

export async function prepareJob(job: Job, platform: Platform, context: RunContext): Promise<UiJob> {
  const { program, includes } = await loadProgram(job, platform, context);
  const sources = new Sources(job, context);
  const borrowed = program.flows.filter(({ file }) => file);
  const secrets = new Set([...(context.config.secrets ?? []), ...(program.settings.secrets ?? [])]);
  const values = new Set<string>();
  const variable = (name: string): string | undefined => {
    const value = sources.variable(name, borrowed);
    if (value !== undefined && (secrets.has(name) || isSecretName(name))) context.redactor.add(value);
    if (value !== undefined) values.add(value);
    return value;
  };
  for (const name of secrets) variable(name);

  const hasGoal = program.flows.some(({ body }) => linesOf(body).some(isOpen));
  const compiling = job.artifact === undefined && (platform.compilesByRunning || hasGoal);
  // A compile that runs nothing needs no values, so a warm-up job can do without the secrets.
  const idle = job.compileOnly && !compiling;
  const outside = idle ? (name: string): string => variable(name) ?? "http://unset" : variable;
  const scope = new Scope(outside);
  const settings = inFrontmatter(sources, () => mergeSettings(program.settings, platform, context, scope));
  const prepared: UiJob = {
    job,
    program,
    includes,
    compiling,
    sources,
    settings,
    variable,
    values,
    cases: [],
    whole: true,
    notices: [],
  };
  if (!idle) prepared.signIn = inFrontmatter(sources, () => chooseSignIn(prepared, platform, context, scope));

  const carried: Scope["remembered"] | undefined = program.settings.session === "shared" ? new Map() : undefined;
  for (const flow of flowsIn(program, "test")) {
    if (job.selects({ name: flow.scenario, tags: flow.tags }))
      addCases(flow, prepared, () => new Scope(outside, carried), context);
    else prepared.whole = false;
  }
  return prepared;
}

async function loadProgram(
  job: Job,
  platform: Platform,
  context: RunContext,
): Promise<{ program: Program; includes: string[] }> {
  if (job.artifact !== undefined || !job.spec) {
    const file = displayPath(job.artifactPath, context.options.cwd);
    const program = readSim(job.artifact ?? "", file);
    if (program.platform === platform.name) return { program, includes: [] };
    throw new HaikuError("artifact", `${file} was compiled for ${program.platform}, not for ${platform.name}.`);
  }
  const { planWithModel, requireModelForGoals } = await import("./plan/assisted.js");
  const plan = await planWithModel(job.spec, context, { previous: job.previous, live: platform.compilesByRunning });
  const [problem, ...more] = plan.problems;
  if (!problem) return requireModelForGoals(plan, job.spec, context);
  const others =
    more.length > 0 && `"haiku check" shows every sentence that needs mending (${more.length + 1} in all).`;
  const hint = [problem.hint, others].filter(Boolean).join("\n");
  throw new HaikuError(problem.code ?? "spec", problem.message, {
    position: problem.position,
    hint: hint || undefined,
  });
}

function chooseSignIn(
  { job, program, sources }: UiJob,
  platform: Platform,
  { options, config, projectRoot }: RunContext,
  scope: Scope,
): UiJob["signIn"] {
  if (!platform.readSignIn) return undefined;
  const read = (path: string): UiJob["signIn"] => {
    const saved = platform.readSignIn?.(path, displayPath(path, options.cwd));
    return saved && { saved };
  };
  if (options.auth) return read(resolve(options.cwd, options.auth));
  const { auth: own, signIn } = program.settings;
  const auth = parseAuth(own ?? config.auth);
  if (auth?.kind === "file") {
    const path = scope.evaluate(auth.path).text;
    return read(own ? sources.resolvePath(path) : resolve(projectRoot, path));
  }
  if (!own && job.spec && signIn?.from !== (auth && config.auth)) {
    throw new HaikuError("artifact", `The config's "auth" has changed since ${job.file} was compiled.`, {
      hint: 'Run "haiku compile --fresh".',
    });
  }
  // The spec that holds the project's sign-in is the one that tests signing in, so it starts signed out.
  const flow = signIn && !(signIn.from && !signIn.file) ? findFlow(program, signIn) : undefined;
  return flow && { flow };
}

function addCases(flow: Flow, prepared: UiJob, createScope: () => Scope, context: RunContext): void {
  const { program, sources, signIn } = prepared;
  const { columns = [], rows = [[]] } = flow.examples ?? {};
  const first = [...(signIn && "flow" in signIn ? [signIn.flow] : []), ...flowsIn(program, "beforeAll")];
  const each = [...flowsIn(program, "beforeEach"), flow, ...flowsIn(program, "afterEach")];
  for (const [index, cells] of rows.entries()) {
    const row = Object.fromEntries(columns.map((column, at) => [column, cells[at] ?? ""]));
    const audit = new Audit(program, sources);
    const scope = createScope();
    try {
      for (const hook of first) audit.visit(hook, scope);
      const shared = new Scope(scope.outside, new Map(scope.remembered));
      // In a shared session, "After all" may use what any scenario remembers.
      if (program.settings.session !== "shared")
        for (const hook of flowsIn(program, "afterAll")) audit.visit(hook, shared);
      for (const part of each) {
        if (part === flow) audit.hasCheck = false;
        audit.visit(part, scope.bindTemplates(row));
      }
    } catch (error) {
      if (error instanceof UnsetVariable) throw explainUnset(error, sources.positionOf(flow, { ...flow, text: "" }));
      const unset = error instanceof HaikuError && error.cause instanceof UnsetVariable && error.cause.variable;
      if (!unset || !argumentsTo(flow, program).some((name) => name.toLowerCase() === unset.toLowerCase())) throw error;
      prepared.notices.push(`"${flow.scenario}" takes $${unset} from the scenarios that run it, and is not run alone.`);
      return;
    }
    for (const name of audit.secrets) context.redactor.add(prepared.variable(name) ?? "");
    const name = flow.examples ? `${flow.scenario} (${index + 1}: ${cells.join(", ").slice(0, 80)})` : flow.scenario;
    prepared.cases.push({ flow, name, row, warnings: audit.hasCheck ? [] : [NO_CHECK] });
  }
}

function inFrontmatter<T>(sources: Sources, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof UnsetVariable ? explainUnset(error, { file: sources.fileOf({}), line: 1 }) : error;
  }
}
