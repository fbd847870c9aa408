import { openAssist } from "../assist/assist.js";
import type { ScenarioResult } from "../engine/run/result.js";
import type { RunContext } from "../engine/run/target.js";
import type { Workspace } from "../engine/workspace.js";
import { createVariableLookup } from "../spec/variables.js";
import { isSecretName, type Redactor } from "../support/secrets.js";
import type { TraceLog } from "../support/trace-log.js";

/** What the caller of a run provides. */
export interface Session {
  redactor: Redactor;
  trace: TraceLog;
  signal: AbortSignal;
  log(message: string): void;
  onScenario?(file: string, scenario: ScenarioResult): void;
}

/** Fields of a result that hold Haiku's own words, which a secret such as "passed" must not blot out. */
export const STRUCTURAL_FIELDS: ReadonlySet<string> = new Set([
  "status",
  "target",
  "cache",
  "locator",
  "kind",
  "code",
  "path",
  "screenshot",
  "file",
  "written",
  "understood",
]);

export function createContext({ options, config, root, outputDir }: Workspace, session: Session): RunContext {
  const { redactor, trace, signal } = session;
  const lookUp = createVariableLookup({ ...options, projectRoot: root });
  const isSecret = (name: string): boolean => isSecretName(name) || (config.secrets?.includes(name) ?? false);
  for (const [name, value] of Object.entries(options.vars ?? {})) if (isSecret(name)) redactor.add(value);
  let failed = false;
  const context: RunContext = {
    options,
    config,
    projectRoot: root,
    outputDir,
    redactor,
    trace,
    signal,
    variable(name, specPath) {
      const value = lookUp(name, specPath);
      if (value !== undefined && isSecret(name)) redactor.add(value);
      return value;
    },
    assist: () => openAssist(context),
    shouldStop: () => failed && options.stopOnFail === true,
    onScenario(job, scenario) {
      failed ||= scenario.status === "failed" || scenario.status === "error";
      trace.write("scenario", {
        spec: job.file,
        name: scenario.name,
        status: scenario.status,
        ms: scenario.durationMs,
      });
      session.onScenario?.(job.file, redactor.scrubData(scenario, STRUCTURAL_FIELDS));
    },
    log(message) {
      trace.write(message);
      session.log(redactor.scrub(message));
    },
  };
  return context;
}
