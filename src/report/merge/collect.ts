import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { type RunResult, stoppedRun, worstStatus } from "../../engine/run/result.js";
import { messageOf } from "../../support/errors.js";
import { displayPath, readUserText } from "../../support/files.js";
import { summarySchema } from "./summary-schema.js";

/** One run's result, and the folder of its attachments. */
export interface Piece {
  name: string;
  folder: string;
  result: RunResult;
  /** Its result could not be read. The error that stands in for it names the piece. */
  isBroken?: boolean;
}

/**
 * Reads the results in folders, in the folders inside them, or in globs of either. Where there should be one and is
 * not, the piece is an error: that run crashed. The result of an earlier merge is passed over.
 */
export function collectPieces(places: readonly string[], cwd: string): Piece[] {
  const pieces = new Map<string, Piece>();
  for (const place of places.flatMap((pattern) => expand(pattern, cwd))) {
    const files = summariesIn(place);
    const name = displayPath(place, cwd);
    if (files.length === 0)
      pieces.set(place, brokenPiece(name, `${name} has no summary.json: its run did not finish.`));
    for (const file of files) pieces.set(realpathSync(file), readPiece(file, displayPath(dirname(file), cwd)));
  }
  return [...pieces.values()].filter(({ result }) => !result.jobs);
}

export function readPiece(file: string, name: string): Piece {
  try {
    const parsed = summarySchema.safeParse(JSON.parse(readUserText(file, { maxMegabytes: 400, shownAs: name })));
    if (!parsed.success) throw new Error(`"${parsed.error.issues[0]?.path.join(".")}" is not as Haiku writes it`);
    const result = withHonestStatus(parsed.data);
    return { name: result.job?.name ?? name, folder: dirname(file), result };
  } catch (error) {
    return brokenPiece(name, `The result of ${name} cannot be read: ${messageOf(error)}`);
  }
}

export function brokenPiece(name: string, message: string): Piece {
  return { name, folder: "", isBroken: true, result: stoppedRun({ code: "io", message }) };
}

function expand(pattern: string, cwd: string): string[] {
  const path = resolve(cwd, pattern);
  if (existsSync(path) || !isDynamicPattern(pattern)) return [path];
  const matches = globSync(pattern, { cwd, absolute: true, onlyFiles: false, expandDirectories: false });
  return matches.length > 0 ? matches.sort() : [path];
}

function summariesIn(place: string): string[] {
  if (!existsSync(place)) return [];
  if (statSync(place).isFile()) return [place];
  const found = globSync("**/summary.json", { cwd: place, absolute: true, deep: 4, ignore: ["**/node_modules/**"] });
  return found.sort();
}

/** A status is never better than what it sums up. */
function withHonestStatus(result: RunResult): RunResult {
  const specs = result.specs.map((spec) => ({
    ...spec,
    status: worstStatus([spec.status, ...spec.scenarios.map(({ status }) => status)]),
  }));
  const status =
    result.error || specs.length === 0 ? "error" : worstStatus([result.status, ...specs.map((spec) => spec.status)]);
  return { ...result, specs, status };
}
