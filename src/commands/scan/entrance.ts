/** How the scan gets into the app: a saved sign-in, a set-up flow, the config's `auth`, or the app's sign-in form. */
import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { RunContext } from "../../engine/run/target.js";
import { parseAuth } from "../../engine/ui/auth.js";
import type { SignIn } from "../../engine/ui/platform.js";
import { phrase } from "../../grammar/ui/phrase.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath, writeAtomic } from "../../support/files.js";
import { escapeTemplate } from "../../support/template.js";
import { readSignIn } from "../../targets/web/session/sign-in.js";
import type { Found } from "./crawl.js";
import { chooseScenario, runSetUp, type SetUp } from "./set-up.js";
import { signInSteps } from "./sign-in-form.js";
import { type Sight, type Venue, visit } from "./visit.js";

export interface Entrance {
  signIn?: SignIn;
  /** Where the flow ended. */
  url?: string;
  /** As the specs' frontmatter gives it. */
  auth: string;
}

export interface Lobby {
  folder: string;
  setUp: SetUp | undefined;
  venue: Venue;
  context: RunContext;
  /** Crawls signed out, as far as the first page that passes. */
  explore(isEnough: (page: Found) => boolean): Promise<Found[]>;
}

const SIGN_IN_FILE = "sign-in.web.haiku";
const USUAL_PATHS = ["/login", "/signin", "/sign-in", "/auth/login", "/accounts/login/", "/users/sign_in"];

/** Nothing for an app that is scanned signed out. */
export async function enter(lobby: Lobby): Promise<Entrance | undefined> {
  const { folder, venue, context } = lobby;
  const { options, config, projectRoot } = context;
  const byFile = (path: string): Entrance => ({
    signIn: readSignIn(path, displayPath(path, options.cwd)),
    auth: displayPath(path, folder),
  });
  const byFlow = async (setUp: SetUp): Promise<Entrance> => {
    context.log(`Running "${setUp.scenario}" from ${displayPath(setUp.path, options.cwd)}.`);
    return { ...(await runSetUp(setUp, venue, context)), auth: `${displayPath(setUp.path, folder)}#${setUp.scenario}` };
  };
  if (options.auth) return byFile(resolve(options.cwd, options.auth));
  if (lobby.setUp) return byFlow(lobby.setUp);
  const configured = parseAuth(config.auth);
  if (configured?.kind === "file" && !configured.path.includes("$"))
    return byFile(resolve(projectRoot, configured.path));
  if (configured?.kind === "scenario" && configured.file) {
    return byFlow(chooseScenario(resolve(projectRoot, configured.file), configured.scenario, options.cwd));
  }

  const path = join(folder, SIGN_IN_FILE);
  const [email, password] = ["EMAIL", "PASSWORD"].map((name) => context.variable(name, path));
  const isAsked = options.vars?.EMAIL !== undefined || options.vars?.PASSWORD !== undefined;
  if (!email || !password) {
    if (isAsked) throw new HaikuError("usage", "Signing in takes both --email and --password.");
    return undefined;
  }
  if (existsSync(path)) return byFlow(chooseScenario(path, "Sign in", options.cwd));
  const form = await findForm(lobby);
  if (!form) {
    const hint = "Record the way in with --record-bootstrap, or give a saved sign-in with --auth.";
    if (isAsked) throw new HaikuError("app", "No form with a name and a password was found to sign in with.", { hint });
    context.log(`No sign-in form was found, so the app is scanned signed out. ${hint}`);
    return undefined;
  }
  const start = phrase({ kind: "goto", url: escapeTemplate(form.url.slice(venue.bounds.origin.length)) });
  await writeAtomic(
    path,
    `---\nurl: ${venue.bounds.origin}\nauth: none\n---\n# Sign in @helper\n${[start, ...form.sentences].join("\n")}\n`,
  );
  return byFlow({ path, scenario: "Sign in" }).catch(async (error: unknown) => {
    await rm(path, { force: true });
    throw error;
  });
}

async function findForm({ venue, explore }: Lobby): Promise<{ url: string; sentences: string[] } | undefined> {
  const formOf = ({ tree }: Sight): string[] | undefined => tree && signInSteps(tree)?.map(phrase);
  const page = (await explore(({ sight }) => formOf(sight) !== undefined)).at(-1);
  const sentences = page && formOf(page.sight);
  if (page && sentences) return { url: page.url, sentences };
  for (const url of USUAL_PATHS.map((path) => venue.bounds.origin + path)) {
    const sight = venue.bounds.againstAddress(url) ? undefined : await visit(url, venue);
    const found = sight && "url" in sight && formOf(sight);
    if (found) return { url, sentences: found };
  }
  return undefined;
}
