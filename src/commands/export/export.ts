/** `haiku export`: a web spec, and its artifact if it has a fresh one, as a Playwright Test file. */

import { dirname, join, resolve } from "node:path";
import { findStaleness, refuseNewerFormat } from "../../engine/artifact/freshness.js";
import { readArtifact } from "../../engine/artifact/stored.js";
import type { Problem } from "../../engine/run/result.js";
import type { RunOptions } from "../../engine/run/settings.js";
import type { Job, RunContext } from "../../engine/run/target.js";
import { resolveAddress } from "../../engine/ui/address.js";
import { Audit } from "../../engine/ui/audit.js";
import { parseAuth } from "../../engine/ui/auth.js";
import { argumentsTo, stepsOf } from "../../engine/ui/flows.js";
import { planSpec } from "../../engine/ui/plan/plan.js";
import { type Flow, findFlow, isLine, type Program, walk } from "../../engine/ui/program.js";
import { Scope } from "../../engine/ui/scope.js";
import { readSim } from "../../engine/ui/sim/read.js";
import { Sources } from "../../engine/ui/sources.js";
import { openWorkspace, type Workspace } from "../../engine/workspace.js";
import { typesSecret } from "../../importers/draft-secrets.js";
import { createContext, type Session } from "../../runner/context.js";
import { findSpecs } from "../../runner/discover.js";
import { type Selected, selectSpecs } from "../../runner/select.js";
import { resolveSpecPath } from "../../spec/load.js";
import { stemOf } from "../../spec/names.js";
import type { Spec } from "../../spec/spec.js";
import { codeOf, partsOf, referencesOf, variablesInCode } from "../../steps/walk.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath, writeNewFiles } from "../../support/files.js";
import { mayNameSecret } from "../../support/secrets.js";
import { referencesIn } from "../../support/template.js";
import { artifactPathOf } from "../../targets/registry.js";
import { type FilePlan, TestFile } from "./test-file.js";
import { Values, type Variables } from "./values.js";

export interface ExportRequest extends RunOptions {
  /** A file, if it ends in `.ts`, or else a folder. Without it, each file goes beside its spec. */
  output?: string;
  frames?: boolean;
  force?: boolean;
}

export interface Exported {
  file: string;
  /** Whether an artifact gave the locators. */
  grounded: boolean;
  /** What the environment must supply. */
  variables: string[];
}

/** Writes nothing if there are `problems`. */
export async function exportSpecs(
  request: ExportRequest,
  session: Session,
): Promise<{ files: Exported[]; problems: Problem[] }> {
  const { cwd, output } = request;
  const workspace = openWorkspace(request);
  const context = createContext(workspace, session);
  const found = findSpecs(workspace);
  const web = found.filter(({ target, kind }) => target === "web" && kind === "spec");
  const other = found.find(
    (one) => !web.includes(one) && (web.length === 0 || request.paths.some((path) => resolve(cwd, path) === one.path)),
  );
  if (other)
    throw new HaikuError("usage", `${other.file} is not a web spec.`, {
      hint: "Only a .web.haiku spec can be exported.",
    });
  const selected = await selectSpecs(web, workspace, true);
  if (output?.endsWith(".ts") && selected.length > 1)
    throw new HaikuError("usage", "For several specs, -o takes a folder.");

  const [files, problems, texts]: [Exported[], Problem[], Map<string, string>] = [[], [], new Map()];
  for (const { spec, error, selects } of selected) {
    if (!spec) {
      problems.push(...(error ? [error] : []));
      continue;
    }
    const name = `${stemOf(spec.path)}.spec.ts`;
    const path = output?.endsWith(".ts")
      ? resolve(cwd, output)
      : join(output ? resolve(cwd, output) : dirname(spec.path), name);
    if (texts.has(path))
      throw new HaikuError("usage", `Two specs would both be exported to ${displayPath(path, cwd)}.`, {
        hint: "Leave out -o.",
      });
    const stored = readStored(spec, workspace);
    const planned = stored ? { program: stored, problems: [] } : planSpec(spec, context);
    problems.push(...planned.problems);
    if (planned.problems.length > 0) continue;
    const plan = planFile({ spec, selects, path, program: planned.program, frames: request.frames }, context);
    texts.set(path, new TestFile(plan).write());
    problems.push(...plan.problems);
    files.push({
      file: displayPath(path, cwd),
      grounded: stored !== undefined,
      variables: [...plan.variables.needed].sort(),
    });
  }
  if (problems.length === 0) await writeNewFiles(texts, request.force);
  return { files, problems };
}

function readStored(spec: Spec, { cache, options }: Workspace): Program | undefined {
  const path = artifactPathOf(spec.path, "web");
  const file = displayPath(path, options.cwd);
  const onDisk = readArtifact(path, file);
  if (onDisk?.header) refuseNewerFormat(onDisk.header, file);
  const fresh = onDisk?.header && !findStaleness(spec, onDisk.header) ? onDisk : cache.find(spec);
  return fresh && readSim(fresh.text, file);
}

interface Subject extends Pick<Selected, "selects"> {
  spec: Spec;
  program: Program;
  /** Of the file to write. */
  path: string;
  frames: boolean | undefined;
}

function planFile({ spec, program, selects, path, frames }: Subject, context: RunContext): FilePlan {
  const { config, options, projectRoot } = context;
  const { settings, flows } = program;
  // Only what the spec and the config say goes into the file: never the environment or .env.
  const sources = new Sources({ spec } as Job, { ...context, variable: () => undefined });
  const variables = surveyVariables(program, sources, config.secrets ?? []);
  const values = new Values(variables);
  const beside = (absolute: string): string =>
    `path.resolve(path.dirname(test.info().file), ${JSON.stringify(displayPath(absolute, dirname(path)))})`;

  const ownPath = settings.url?.startsWith("/") ? settings.url : undefined;
  const base = options.url ?? (ownPath ? config.url : (settings.url ?? config.url));
  const auth = parseAuth(settings.auth ?? config.auth);
  const authPath =
    auth?.kind === "file" &&
    (auth.path.startsWith("$")
      ? auth.path
      : displayPath(resolveSpecPath(auth.path, spec.path, projectRoot), projectRoot));
  const { signIn } = settings;
  const parts = flows
    .flatMap((flow) => [...walk(flow.body)])
    .flatMap((entry) => (isLine(entry) ? [] : partsOf([entry.step, entry.groundings])));
  return {
    program,
    variables,
    tests: flows.filter(
      (flow) =>
        flow.role === "test" &&
        selects({ name: flow.scenario, tags: flow.tags }) &&
        runsAlone(flow, program, variables, sources),
    ),
    specFile: displayPath(spec.path, dirname(path)),
    baseUrl: base && values.text(referencesIn(base).length > 0 ? base : resolveAddress(base, undefined)),
    start: values.text(ownPath ?? ""),
    savedSignIn: authPath ? values.text(authPath) : undefined,
    signIn: signIn && !(signIn.from && !signIn.file) ? findFlow(program, signIn) : undefined,
    viewport: settings.viewport ?? config.viewport,
    retries: settings.retries ?? config.retries ?? 0,
    timeoutMs: settings.timeout ?? config.timeout ?? DEFAULT_TIMEOUT_MS,
    pages: config.pages ?? {},
    ignore: [...(config.ignore ?? []), ...(settings.ignore ?? [])],
    frames: frames ?? parts.some((part) => "framed" in part),
    problems: [],
    positionOf: (flow, line) => sources.positionOf(flow, line),
    pathOf: (template, flow, own) =>
      referencesIn(template).length > 0 ? own.text(template) : beside(sources.resolvePath(template, flow)),
  };
}

const DEFAULT_TIMEOUT_MS = 5000;

function surveyVariables(program: Program, sources: Sources, configSecrets: readonly string[]): Variables {
  const steps = program.flows.flatMap(stepsOf);
  const bound = [
    ...program.flows.flatMap(({ examples }) => examples?.columns ?? []),
    ...steps.flatMap((step) =>
      step.kind === "run" ? Object.keys(step.args ?? {}) : step.kind === "foreach" ? step.name : [],
    ),
  ];
  const remembered = steps.flatMap((step) =>
    step.kind === "remember" ? step.name : codeOf(step).flatMap((code) => variablesInCode(code).set),
  );
  const typed = steps.flatMap((step) => (step.kind === "fill" && typesSecret(step) ? referencesIn(step.value) : []));
  const secrets = new Set([...configSecrets, ...(program.settings.secrets ?? []), ...typed]);
  for (const flow of program.flows.filter(({ role }) => role !== "routine")) {
    // This refuses a cycle of Runs, and follows a password through arguments and columns.
    const audit = new Audit(program, sources);
    audit.visit(flow, new Scope(() => "any"));
    for (const name of audit.secrets) secrets.add(name);
  }
  const borrowed = program.flows.filter(({ file }) => file);
  return {
    bound: new Set(bound.map((name) => name.toLowerCase())),
    remembered: new Map(remembered.map((name) => [name.toLowerCase(), name])),
    defaultOf(name) {
      const value = sources.variable(name, borrowed);
      return value !== "" && (secrets.has(name) || mayNameSecret(name)) ? undefined : value;
    },
    needed: new Set(),
  };
}

/** One that takes a variable from the scenarios that run it is not a test of its own. */
function runsAlone(flow: Flow, program: Program, { remembered }: Variables, sources: Sources): boolean {
  const columns = flow.examples?.columns.map((column) => column.toLowerCase()) ?? [];
  const used = new Set(referencesOf(stepsOf(flow)).map((name) => name.toLowerCase()));
  const isOwn = (name: string): boolean =>
    columns.includes(name.toLowerCase()) ||
    remembered.has(name.toLowerCase()) ||
    sources.variable(name, []) !== undefined ||
    /^[A-Z_\d]+$/.test(name);
  return argumentsTo(flow, program).every((name) => !used.has(name.toLowerCase()) || isOwn(name));
}
