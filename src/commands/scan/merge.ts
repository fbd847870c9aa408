/**
 * Puts scenarios into spec files. `scan.json` holds a hash of each as it was written, which tells the ones that the
 * user has since edited or deleted.
 */

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { stringify } from "yaml";
import * as z from "zod/mini";
import { readJsonFile } from "../../recording/capture/files.js";
import { parseSpec } from "../../spec/parse.js";
import { splitTags } from "../../spec/tags.js";
import { displayPath, readUserText, writeAtomic } from "../../support/files.js";
import { artifactPathOf } from "../../targets/registry.js";
import type { Scenario } from "./scenario.js";

const ledgerSchema = z.object({
  version: z.literal(1),
  routes: z.record(z.string(), z.object({ file: z.string(), name: z.string(), kind: z.string(), hash: z.string() })),
});

export type MergeOutcome = "added" | "updated" | "unchanged" | "edited" | "deleted" | "differs";

export interface Destination {
  folder: string;
  /** Set when all goes into one spec, and not one for each feature. */
  stem?: string;
  url: string;
  /** The frontmatter's `auth`, for scenarios that are signed in and for the others. */
  auth: { signedIn?: string; signedOut?: string };
}

export interface Merged {
  outcomes: Map<Scenario, MergeOutcome>;
  /** Absolute. Those of broken pages are left out. */
  specs: string[];
  written: string[];
  /** Routes that an earlier scan wrote, whose scenarios are still there, and that this one did not meet. */
  unseen: string[];
}

interface SpecFile {
  path: string;
  auth: string | undefined;
  /** The frontmatter, then each scenario from its heading. Joined, they are the file. */
  blocks: string[];
  original: string;
}

export async function merge(scenarios: readonly Scenario[], destination: Destination): Promise<Merged> {
  const { folder, stem } = destination;
  const ledgerPath = join(folder, stem ? `${stem}.scan.json` : "scan.json");
  const ledger = readJsonFile(ledgerPath, ledgerSchema) ?? { version: 1, routes: {} };
  const files = new Map<string, SpecFile>();
  const open = (name: string): SpecFile => {
    const file = files.get(name) ?? readSpecFile(join(folder, basename(name)));
    files.set(name, file);
    return file;
  };
  const fileFor = ({ feature, kind, signedIn }: Scenario): string => {
    const auth = signedIn ? destination.auth.signedIn : destination.auth.signedOut;
    const own = [stem, kind === "broken" ? "broken" : stem ? undefined : feature].filter(Boolean).join("-");
    const state = signedIn ? "signed-in" : "signed-out";
    for (let tries = !signedIn && destination.auth.signedIn ? 1 : 0; ; tries++) {
      const name = `${[own, tries > 0 && state, tries > 1 && tries].filter(Boolean).join("-")}.web.haiku`;
      const file = open(name);
      if (file.blocks.length === 0) {
        Object.assign(file, { auth, blocks: [`---\n${stringify({ url: destination.url, auth })}---\n`] });
      }
      // A spec has one sign-in, and the one that signs in cannot be signed in already.
      if (file.auth === auth && !destination.auth.signedIn?.startsWith(name)) return name;
    }
  };
  const write = (scenario: Scenario, name: string, at?: number): void => {
    const { blocks } = open(name);
    if (at !== undefined) blocks[at] = scenario.text + (/\s*$/.exec(blocks[at] ?? "")?.[0] ?? "\n");
    else blocks.push(`${blocks.pop()?.trimEnd()}\n${blocks.length > 0 ? "\n" : ""}`, `${scenario.text}\n`);
    ledger.routes[scenario.id] = { file: name, name: scenario.name, kind: scenario.kind, hash: hashOf(scenario.text) };
  };
  const hasScenario = (file: string, name: string): boolean =>
    open(file).blocks.some((block) => splitTags(/^#+ (.*)/m.exec(block)?.[1] ?? "").rest === name);

  const place = (scenario: Scenario): MergeOutcome => {
    const earlier = ledger.routes[scenario.id];
    if (!earlier) {
      const fileName = fileFor(scenario);
      if (hasScenario(fileName, scenario.name)) return "edited";
      write(scenario, fileName);
      return "added";
    }
    const { blocks } = open(earlier.file);
    const at = blocks.findIndex((block) => hashOf(block) === earlier.hash);
    if (at < 0) return hasScenario(earlier.file, earlier.name) ? "edited" : "deleted";
    if (earlier.hash === hashOf(scenario.text)) return "unchanged";
    // A page that has broken or moved must go on failing the scenario that it used to pass.
    if (earlier.kind !== "broken" && (scenario.kind === "broken" || scenario.name !== earlier.name)) return "differs";
    if (earlier.kind === scenario.kind) write(scenario, earlier.file, at);
    else {
      blocks.splice(at, 1);
      write(scenario, fileFor(scenario));
    }
    return "updated";
  };
  const outcomes = new Map(scenarios.map((scenario) => [scenario, place(scenario)]));

  const written: string[] = [];
  for (const file of files.values()) if (await save(file)) written.push(file.path);
  const routes = Object.entries(ledger.routes).sort(([a], [b]) => (a < b ? -1 : 1));
  await writeAtomic(ledgerPath, `${JSON.stringify({ version: 1, routes: Object.fromEntries(routes) }, null, 2)}\n`);
  const standing = routes.filter(([, { file, name }]) => hasScenario(file, name));
  const sound = standing.filter(([, { kind }]) => kind !== "broken");
  return {
    outcomes,
    written,
    specs: [...new Set(sound.map(([, { file }]) => open(file).path))],
    unseen: standing.filter(([id]) => !scenarios.some((one) => one.id === id)).map(([id]) => id),
  };
}

function readSpecFile(path: string): SpecFile {
  if (!existsSync(path)) return { path, auth: undefined, blocks: [], original: "" };
  const text = readUserText(path);
  const { auth } = parseSpec({ path, file: displayPath(path), target: "web", text }).frontmatter;
  const blocks = text.split(/^(?=#+ )/m);
  return { path, auth, blocks: text.startsWith("#") ? ["", ...blocks] : blocks, original: text };
}

/** Tells whether it wrote the file. One that has lost its last scenario goes, with its artifact. */
async function save({ path, blocks, original }: SpecFile): Promise<boolean> {
  const text = blocks.join("");
  if (text === original || (original === "" && blocks.length < 2)) return false;
  if (blocks.length < 2) {
    await Promise.all([path, artifactPathOf(path, "web")].map((one) => rm(one, { force: true })));
    return false;
  }
  const usesCrlf = original !== "" && readFileSync(path).includes("\r");
  await writeAtomic(path, usesCrlf ? text.replaceAll("\n", "\r\n") : text);
  return true;
}

function hashOf(block: string): string {
  const text = block.normalize("NFC").trim();
  const withoutTrailingSpace = text.replace(/[ \t]+$/gm, "");
  return createHash("sha256").update(withoutTrailingSpace).digest("hex").slice(0, 16);
}
