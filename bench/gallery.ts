/**
 * The conformance gallery: the same specs on screens built with real UI libraries.
 * Usage: npx tsx bench/gallery.ts [LIBRARY|first|held-out|widgets…] [--screen NAME] [--verbose] [--json FILE]
 *   --command  goes through the built command: compile, strict replay, and a sample of the untrue sentences
 *   --serve    only serves the screens, to look at
 * It needs `npm ci` in bench/gallery. It makes a quick build of Haiku first, unless HAIKU_DIST_DIR names a build.
 */
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { bundleQuickly } from "../scripts/bundle/build.js";
import { runThroughCommand } from "./gallery/command.js";
import { judgeLibrary, TIMEOUT_MS } from "./gallery/judge.js";
import { chooseLibraries } from "./gallery/libraries.js";
import { conforms, type Result, renderOutcomes, renderScore, score } from "./gallery/results.js";
import { serveScreens } from "./gallery/serve.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    screen: { type: "string" },
    json: { type: "string" },
    verbose: { type: "boolean" },
    command: { type: "boolean" },
    serve: { type: "boolean" },
  },
});
const libraries = chooseLibraries(positionals, flags.screen);
const site = await serveScreens(libraries);

if (flags.serve) console.log(`The screens are at ${site.origin}/`);
else report(await runLibraries().finally(site.close));

async function runLibraries(): Promise<Result[]> {
  const distDir = resolve(process.env.HAIKU_DIST_DIR ?? join(import.meta.dirname, "gallery/.cache/haiku"));
  if (!process.env.HAIKU_DIST_DIR) await bundleQuickly(distDir);
  // Haiku's source reads this as it is imported.
  process.env.HAIKU_DIST_DIR = distDir;
  const haiku = flags.command ? undefined : (await import("./gallery/haiku.js")).startHaiku(TIMEOUT_MS);
  const results: Result[] = [];
  try {
    for (const library of libraries) {
      const result = await (haiku
        ? judgeLibrary(library, site.origin, haiku)
        : runThroughCommand(library, site.origin, distDir));
      console.log([renderScore(library.name, [result]), ...renderOutcomes(result, flags.verbose)].join("\n"));
      results.push(result);
    }
  } finally {
    await haiku?.close();
  }
  return results;
}

function report(results: Result[]): void {
  const table = results.map((result) => renderScore(result.library, [result]));
  if (results.length > 1) console.log(["", ...table, renderScore("all", results)].join("\n"));
  const scored = results.map((result) => ({ ...score([result]), ...result }));
  if (flags.json) writeFileSync(flags.json, `${JSON.stringify({ ...score(results), libraries: scored }, null, 2)}\n`);
  if (!conforms(score(results))) process.exitCode = 1;
}
