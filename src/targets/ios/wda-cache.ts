import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { type Env, xcodeBuildNumber } from "./xcode.js";

export const WDA_VERSION = "16.12.7";
export const WDA_INTEGRITY =
  "sha512-dmnH00b2Xe8Ssjwcpo603tFgM3UWtj2LOIH29S0jzDTKx1XkjkWEdH6my/TCsoMkLsF73V8VqmGi4kxZYT8ePA==";

/** The folder that holds WebDriverAgent's builds, and the key of the one that this machine can use. */
export async function wdaCache(env: Env): Promise<{ folder: string; key: string }> {
  const folder = resolve(env.HAIKU_WDA_DIR || join(env.HOME || homedir(), "Library/Caches/haiku/wda"));
  return { folder, key: `haiku-wda-${WDA_VERSION}-${await xcodeBuildNumber(env)}-${process.arch}` };
}
