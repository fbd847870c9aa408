import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import { type Host, runTool } from "./xcode.js";

export interface App {
  bundleId: string;
  /** The `.app` to install first. */
  path?: string;
}

/** Reads the `app` setting: a bundle id, or the path of an `.app` under one of `folders`. */
export async function resolveApp(app: string, folders: readonly string[], host: Host): Promise<App> {
  const candidates = /\.app\/?$/.test(app) ? folders.map((folder) => resolve(folder, app)) : [];
  const path = candidates.find((candidate) => existsSync(candidate));
  if (path) return { bundleId: await readBundleId(join(path, "Info.plist"), host), path };
  if (/^[\w-]+(\.[\w-]+)+$/.test(app) && !/^[^.]+\.(app|ipa)$/.test(app)) return { bundleId: app };
  throw new HaikuError("app", `"${app}" is neither a bundle id nor an .app that exists.`, {
    hint: "Give an id such as com.example.Shop, or build the app for the simulator and give the path of its .app.",
  });
}

async function readBundleId(plist: string, host: Host): Promise<string> {
  const text = existsSync(plist) ? readFileSync(plist, "utf8") : "";
  const written = /<key>CFBundleIdentifier<\/key>\s*<string>([^<]+)</.exec(text)?.[1];
  if (written) return written.trim();
  // Xcode compiles the list to a binary form.
  const { ok, stdout } = await runTool(["plutil", "-extract", "CFBundleIdentifier", "raw", "-o", "-", plist], host);
  if (ok && stdout.trim()) return stdout.trim();
  throw new HaikuError("app", `No bundle id can be read from ${displayPath(plist)}.`, {
    hint: "Build the app again, for the simulator.",
  });
}
