import { describeSimulator, findSimulator } from "./simulators.js";
import { ensureWdaBuild } from "./wda-build.js";
import { type Env, xcodeBuildNumber } from "./xcode.js";

/** Says which Xcode and simulator would be used. Throws a HaikuError, with the mend, when either is missing. */
export async function checkIos(env: Env): Promise<string> {
  const xcode = await xcodeBuildNumber(env);
  return `Xcode build ${xcode}, ${describeSimulator(await findSimulator(undefined, { env, log() {} }))}`;
}

/** Fetches and builds WebDriverAgent ahead of the first run. */
export async function installIos(env: Env, log: (message: string) => void): Promise<void> {
  const host = { env, log };
  await ensureWdaBuild(await findSimulator(undefined, host), host);
}
