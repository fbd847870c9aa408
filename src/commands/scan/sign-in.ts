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
import type { CrawledPage } from "./crawl.js";
import { chooseScenario, runSetUp, type SetUp } from "./set-up.js";
import { signInSteps } from "./sign-in-form.js";
import { type PageSnapshot, type Site, visit } from "./visit.js";

export interface SignedIn {
  signIn?: SignIn;
  /** Where the flow ended. */
  url?: string;
  /** As the specs' frontmatter gives it. */
  auth: string;
}

export interface SignInOptions {
  folder: string;
  setUp: SetUp | undefined;
  site: Site;
  context: RunContext;
  /** Crawls signed out, and stops at the first page for which `isEnough` holds. */
  explore(isEnough: (page: CrawledPage) => boolean): Promise<CrawledPage[]>;
}

const SIGN_IN_FILE = "sign-in.web.haiku";
const USUAL_PATHS = ["/login", "/signin", "/sign-in", "/auth/login", "/accounts/login/", "/users/sign_in"];

/** Gives nothing if the app is to be scanned signed out. */
export async function signInToApp(signInOptions: SignInOptions): Promise<SignedIn | undefined> {
  const { folder, site, context } = signInOptions;
  const { options, config, projectRoot } = context;
  const byFile = (path: string): SignedIn => ({
    signIn: readSignIn(path, displayPath(path, options.cwd)),
    auth: displayPath(path, folder),
  });
  const byFlow = async (setUp: SetUp): Promise<SignedIn> => {
    context.log(`Running "${setUp.scenario}" from ${displayPath(setUp.path, options.cwd)}.`);
    return { ...(await runSetUp(setUp, site, context)), auth: `${displayPath(setUp.path, folder)}#${setUp.scenario}` };
  };
  if (options.auth) return byFile(resolve(options.cwd, options.auth));
  if (signInOptions.setUp) return byFlow(signInOptions.setUp);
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
  const form = await findForm(signInOptions);
  if (!form) {
    const hint = "Record the way in with --record-bootstrap, or give a saved sign-in with --auth.";
    if (isAsked) throw new HaikuError("app", "No form with a name and a password was found to sign in with.", { hint });
    context.log(`No sign-in form was found, so the app is scanned signed out. ${hint}`);
    return undefined;
  }
  const start = phrase({ kind: "goto", url: escapeTemplate(form.url.slice(site.bounds.origin.length)) });
  await writeAtomic(
    path,
    `---\nurl: ${site.bounds.origin}\nauth: none\n---\n# Sign in @helper\n${[start, ...form.sentences].join("\n")}\n`,
  );
  return byFlow({ path, scenario: "Sign in" }).catch(async (error: unknown) => {
    await rm(path, { force: true });
    throw error;
  });
}

async function findForm({ site, explore }: SignInOptions): Promise<{ url: string; sentences: string[] } | undefined> {
  const formOf = ({ tree }: PageSnapshot): string[] | undefined => tree && signInSteps(tree)?.map(phrase);
  const page = (await explore(({ snapshot }) => formOf(snapshot) !== undefined)).at(-1);
  const sentences = page && formOf(page.snapshot);
  if (page && sentences) return { url: page.url, sentences };
  for (const url of USUAL_PATHS.map((path) => site.bounds.origin + path)) {
    const snapshot = site.bounds.reasonToSkipAddress(url) ? undefined : await visit(url, site);
    const found = snapshot && "url" in snapshot && formOf(snapshot);
    if (found) return { url, sentences: found };
  }
  return undefined;
}
