/** The flow that runs before the crawl, and before each spec that the scan writes. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { RunContext } from "../../engine/run/target.js";
import { parseAuth } from "../../engine/ui/auth.js";
import type { SignIn } from "../../engine/ui/platform.js";
import { isUnsettled, notYet, poll } from "../../engine/ui/poll.js";
import { ScenarioState } from "../../engine/ui/scenario-state.js";
import { phrase } from "../../grammar/ui/phrase.js";
import { readBootstrap } from "../../importers/rondar/bootstrap.js";
import { play } from "../../recording/web/play.js";
import { recordWeb } from "../../recording/web/record.js";
import type { Session } from "../../runner/context.js";
import { loadSpec } from "../../spec/load.js";
import { formatError, HaikuError } from "../../support/errors.js";
import { displayPath, readUserText, writeAtomic } from "../../support/files.js";
import type { ScanOptions } from "./scan.js";
import type { Site } from "./visit.js";

/** A scenario of a spec. */
export interface SetUp {
  path: string;
  scenario: string;
}

const OWN_FILE = "set-up.web.haiku";
const RONDAR_FILE = "QA_INIT_BOOTSTRAP.json";

/** Records, converts or finds the set-up flow. It gives `vars` the values that only the recording or the file has. */
export async function findSetUp(
  options: ScanOptions & { url: string; folder: string },
  vars: Record<string, string>,
  session: Session,
): Promise<SetUp | undefined> {
  const { cwd, url, folder, bootstrapFile } = options;
  const own = join(folder, OWN_FILE);
  if (options.bootstrap === false) return undefined;
  if (options.recordBootstrap) {
    session.log("Record the set-up flow, such as signing in, and finish it (f).");
    const output = bootstrapFile ?? own;
    const request = { ...options, output, name: "Set up", oneFlow: true, validate: false };
    const { specs, vars: typed, exitCode } = await recordWeb({ url }, request, session);
    if (!specs[0] || exitCode === 2) throw new HaikuError("interrupted", "The set-up flow was not finished.");
    Object.assign(vars, typed);
    return chooseScenario(specs[0], "", cwd);
  }
  const given = bootstrapFile ?? [own, join(cwd, RONDAR_FILE)].find(existsSync);
  if (given === undefined) return undefined;
  const auth = parseAuth(given);
  if (auth?.kind === "scenario" && auth.file) return chooseScenario(resolve(cwd, auth.file), auth.scenario, cwd);
  if (auth?.kind !== "file")
    throw new HaikuError("usage", `--bootstrap-file takes a .web.haiku spec or Rondar's JSON, not ${given}.`);

  const { sentences, secrets, problems } = readBootstrap(resolve(cwd, given));
  for (const [name, value] of Object.entries(secrets)) vars[name] ??= value;
  for (const { message } of problems) session.log(`${given}: ${message}`);
  const text = `---\nurl: ${new URL(url).origin}\nauth: none\n---\n# Set up @helper\n${sentences.join("\n")}\n`;
  if (!existsSync(own) || options.force) await writeAtomic(own, text);
  else if (readUserText(own) !== text)
    session.log(`${displayPath(own, cwd)} is used as it stands. --force converts ${given} again.`);
  return chooseScenario(own, "", cwd);
}

/** Gives the state that the flow leaves, and the page that it ends on. */
export async function runSetUp(
  setUp: SetUp,
  site: Site,
  context: RunContext,
): Promise<{ signIn?: SignIn; url: string }> {
  const { host, settings } = site;
  // On a page of its own, since the crawl's would stop the form.
  const session = await host.open({ settings, worker: 1 });
  const { driver } = session;
  const text = phrase({ kind: "run", scenario: setUp.scenario, file: displayPath(setUp.path, join(setUp.path, "..")) });
  const failed = await play({ path: join(setUp.path, "..", "(scan).web.haiku"), text, driver, settings }, context);
  if (failed) {
    throw new HaikuError("app", `"${setUp.scenario}" failed, so nothing was scanned.`, {
      hint: `${formatError(failed.error)}\nCheck the credentials, or record the flow with --record-bootstrap.`,
    });
  }
  const scenario = new ScenarioState({ driver, settings, mode: "compile", signal: context.signal });
  await poll(scenario, {}, (sample) => (isUnsettled(sample) ? notYet : { done: true }));
  return { signIn: await session.captureSignIn?.(), url: driver.browsing.url() };
}

export function chooseScenario(path: string, wanted: string, cwd: string): SetUp {
  const spec = loadSpec(path, cwd);
  const names = spec.scenarios.filter(({ role }) => role === "test").map(({ name }) => name);
  const scenario = wanted || (names.length === 1 ? names[0] : undefined);
  if (scenario) return { path, scenario };
  throw new HaikuError("usage", `${spec.file} has ${names.length} scenarios, and the set-up is one.`, {
    hint: `Name it, as in --bootstrap-file "${spec.file}#${names[0] ?? "Sign in"}".`,
  });
}
