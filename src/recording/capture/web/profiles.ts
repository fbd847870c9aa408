/** The browser profiles that `--profile NAME` keeps. */
import { existsSync, readdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { HaikuError } from "../../../support/errors.js";

const NAME = /^\w[\w.-]*$/;
const home = (): string => join(homedir(), ".haiku/profiles");

export function profileFolder(name: string): string {
  if (NAME.test(name)) return join(home(), name);
  throw new HaikuError("usage", `A profile's name has only letters, digits, ".", "_" and "-", unlike "${name}".`);
}

export function listProfiles(): string[] {
  const entries = existsSync(home()) ? readdirSync(home(), { withFileTypes: true }) : [];
  return entries.flatMap((entry) => (!entry.isFile() && NAME.test(entry.name) ? [entry.name] : [])).sort();
}

export function removeProfile(name: string | undefined): void {
  const names = listProfiles();
  if (name === undefined || !names.includes(name)) {
    const message = name === undefined ? "Name the profile to remove." : `There is no profile "${name}".`;
    const hint = names.length > 0 ? `The profiles are: ${names.join(", ")}.` : "There are none.";
    throw new HaikuError("usage", message, { hint });
  }
  rmSync(profileFolder(name), { recursive: true });
}
