import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { wdaCache } from "../targets/ios/wda-cache.js";
import type { Step } from "./step.js";

/** About the size of a build, for the time that its transfer may take. */
const BUILD_BYTES = 60_000_000;

/** Restores the build of the iOS driver, which takes minutes to make. Gives the function that saves a new one. */
export async function restoreDriverCache({ services }: Step): Promise<() => Promise<void>> {
  const library = await import("@actions/cache");
  const isBuiltHere = library.isFeatureAvailable() && !process.env.HAIKU_WDA_URL;
  // Without Xcode there is nothing to cache, and the run itself says what is missing.
  const place = isBuiltHere ? await wdaCache(process.env).catch(() => undefined) : undefined;
  if (!place || existsSync(join(place.folder, place.key))) return async () => {};

  const { key } = place;
  const products = join(place.folder, key);
  const restored = await services.attempt(
    "The iOS driver was not restored.",
    () => library.restoreCache([products], key),
    BUILD_BYTES,
  );
  // Half an archive would pass for a build.
  if (!restored) await rm(products, { recursive: true, force: true });
  return async () => {
    if (restored || !existsSync(products)) return;
    await services.attempt("The iOS driver was not saved.", () => library.saveCache([products], key), BUILD_BYTES);
  };
}
