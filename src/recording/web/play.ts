/** Runs a spec's sentences on a page that stays open afterwards, with the interpreter that `recite` uses. */
import type { RunContext } from "../../engine/run/target.js";
import { Audit } from "../../engine/ui/audit.js";
import type { Driver } from "../../engine/ui/driver.js";
import { Interpreter } from "../../engine/ui/interpret.js";
import { planSpec } from "../../engine/ui/plan/plan.js";
import type { Settings } from "../../engine/ui/platform.js";
import { ScenarioState } from "../../engine/ui/scenario-state.js";
import { Scope } from "../../engine/ui/scope.js";
import { Sources } from "../../engine/ui/sources.js";
import { parseSpec } from "../../spec/parse.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";

export interface Play {
  /** Where the spec is, or would be. */
  path: string;
  text: string;
  driver: Driver;
  settings: Settings;
  /** The app is open already. */
  started?: boolean;
}

export function settingsFor(url: string, { config, options }: RunContext): Settings {
  const timeoutMs = options.timeoutMs ?? config.timeout;
  const { viewport, pages = {}, ignore = [] } = config;
  return { url, viewport, pages, ignore, timeoutMs: timeoutMs ?? 5000, elastic: timeoutMs === undefined, retries: 0 };
}

/** Gives the sentence that failed, if one did. Throws for one that is not understood, or lacks a variable. */
export async function play(request: Play, context: RunContext): Promise<Interpreter["failed"]> {
  const { path, text, driver, settings, started } = request;
  const spec = parseSpec({ path, file: displayPath(path, context.options.cwd), target: "web", text });
  const { program, problems } = planSpec(spec, context);
  const [problem] = problems;
  if (problem) throw new HaikuError(problem.code ?? "spec", problem.message, problem);
  const sources = new Sources({ spec, artifactPath: path }, context);
  const scope = new Scope((name) => sources.variable(name, program.flows));
  const onSecret = (name: string): void => context.redactor.add(scope.find(name)?.text ?? "");
  for (const name of program.settings.secrets ?? []) onSecret(name);
  const flows = program.flows.filter(({ role }) => role === "test");
  const audit = new Audit(program, sources);
  for (const flow of flows) audit.visit(flow, new Scope(scope.outside));
  const scenario = new ScenarioState({ driver, settings, mode: "compile", started, signal: context.signal, onSecret });
  const interpreter = new Interpreter(scenario, { program, sources });
  for (const flow of flows) if (!interpreter.failed) await interpreter.run(flow, scope);
  if (!interpreter.failed) await interpreter.finish();
  return interpreter.failed;
}
