import { createHash } from "node:crypto";
import { cp, mkdir, mkdtemp, readdir, readFile, rename, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { HaikuError } from "../../support/errors.js";
import type { Simulator } from "./simulators.js";
import { WDA_INTEGRITY, WDA_VERSION, wdaCache } from "./wda-cache.js";
import { type Host, MINUTE_MS, runTool, toolFailure } from "./xcode.js";

const PACKAGE = `appium-webdriveragent@${WDA_VERSION}`;

/** Gives WebDriverAgent's `.xctestrun` file, fetching and building it if the cache has none for this Xcode. */
export async function ensureWdaBuild(simulator: Simulator, host: Host): Promise<string> {
  const { folder, key } = await wdaCache(host.env);
  const products = join(folder, key);
  const cached = await findTestRun(products);
  if (cached) return cached;

  const work = await mkdtemp(join(tmpdir(), "haiku-wda-"));
  try {
    await keep(await build(await fetchProject(work, host), work, simulator, host), products);
  } finally {
    await rm(work, { recursive: true, force: true });
  }
  const built = await findTestRun(products);
  if (built) return built;
  throw new HaikuError("toolchain", "xcodebuild reported success, but left no .xctestrun file for WebDriverAgent.");
}

/** npm does the download, so the user's registry, proxy and credentials apply. No script of the package runs. */
async function fetchProject(work: string, host: Host): Promise<string> {
  host.log(`Fetching WebDriverAgent ${WDA_VERSION}.`);
  const pack = await runTool(["npm", "pack", PACKAGE, "--ignore-scripts", "--pack-destination", work], host);
  const name = (await readdir(work)).find((file) => file.endsWith(".tgz"));
  if (!pack.ok || !name) throw toolFailure(`npm could not fetch ${PACKAGE}.`, pack.output);
  const archive = join(work, name);
  const hash = createHash("sha512").update(await readFile(archive));
  if (`sha512-${hash.digest("base64")}` !== WDA_INTEGRITY) {
    throw new HaikuError("toolchain", `The ${PACKAGE} that the registry gave does not have the pinned checksum.`, {
      hint: 'It was not built. Check the registry that "npm config get registry" names.',
    });
  }
  const unpack = await runTool(["tar", "-xzf", archive, "-C", work], host);
  if (!unpack.ok) throw toolFailure(`${PACKAGE} could not be unpacked.`, unpack.output);
  return join(work, "package/WebDriverAgent.xcodeproj");
}

async function build(project: string, work: string, simulator: Simulator, host: Host): Promise<string> {
  host.log("Building WebDriverAgent. This takes some minutes, once for each Xcode.");
  const derived = join(work, "derived");
  const { ok, output } = await runTool(
    [
      "xcodebuild",
      "build-for-testing",
      ...["-project", project, "-scheme", "WebDriverAgentRunner"],
      ...["-derivedDataPath", derived, "-destination", `id=${simulator.udid}`],
      // The oldest that it supports, so that one build serves every simulator.
      "IPHONEOS_DEPLOYMENT_TARGET=15.0",
      ...["GCC_TREAT_WARNINGS_AS_ERRORS=0", "COMPILER_INDEX_STORE_ENABLE=NO", "CODE_SIGNING_ALLOWED=NO"],
    ],
    host,
    15 * MINUTE_MS,
  );
  if (!ok) throw toolFailure("WebDriverAgent did not build.", output);
  return join(derived, "Build/Products");
}

/** The build appears in the cache whole or not at all, and one that another run finished first stays. */
async function keep(built: string, products: string): Promise<void> {
  const partial = `${products}.${process.pid}`;
  await mkdir(partial, { recursive: true });
  try {
    await cp(built, partial, { recursive: true, verbatimSymlinks: true });
    if (await findTestRun(products)) return;
    await rm(products, { recursive: true, force: true });
    await rename(partial, products);
  } finally {
    await rm(partial, { recursive: true, force: true });
  }
}

async function findTestRun(products: string): Promise<string | undefined> {
  const name = (await readdir(products).catch(() => [])).find((file) => /^[^.].*\.xctestrun$/.test(file));
  return name && join(products, name);
}
