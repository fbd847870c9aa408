/** Reads what the probes wrote, one process at a time, into distinct examples. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Observation } from "../../engine/backend/record/observation.js";
import { parseJson } from "../../support/json.js";
import { type Example, Linker, spellOutcome } from "./link.js";
import type { SensitiveValueDetector } from "./sensitive-values.js";
import { Tally } from "./tally.js";

export interface Gathered {
  examples: Example[];
  callsByFile: Map<string, number>;
  notes: Set<string>;
  tally: Tally;
}

/** Each process keeps to its own limit, and there may be any number of them. */
const MOST_OF_ONE_FUNCTION = 3000;

/** `succeeded` is of the command, and stands in for the verdict of a test that has none. */
export function gather(folder: string, detector: SensitiveValueDetector, succeeded: boolean): Gathered {
  const files = readdirSync(folder)
    .filter((name) => name.endsWith(".jsonl"))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((name) => join(folder, name));
  const gathered: Gathered = { examples: [], callsByFile: new Map(), notes: new Set(), tally: new Tally() };
  const verdicts = survey(files, detector, gathered);
  const hasFailed = (test: string | undefined): boolean => {
    if (test === undefined) return false;
    const lineage = test.split("/").map((_part, index, parts) => verdicts.get(parts.slice(0, index + 1).join("/")));
    return lineage.includes(false) || !(succeeded || lineage.includes(true));
  };

  const { examples, tally } = gathered;
  const byKey = new Map<string, Example>();
  const held = new Map<string, number>();
  let order = 0;
  for (const file of files) {
    const calls = readObservations(file).filter((entry) => entry.e === "call");
    const linker = new Linker();
    for (const call of calls.sort((a, b) => a.n - b.n)) {
      const example = linker.link(
        call,
        order++,
        hasFailed(call.test) ? "failing" : (call.unsafe ?? detector.judge(call)),
      );
      // A test's name may become a heading.
      if (call.test && detector.holdsSecret(call.test.replace(/^[^ []*::/, ""))) call.test = undefined;
      const twin = byKey.get(example.key);
      const count = held.get(example.callee) ?? 0;
      const surplus = count >= MOST_OF_ONE_FUNCTION ? "surplus" : undefined;
      const reason = example.banned ?? (twin ? "repeat" : surplus);
      if (twin && !example.banned && spellOutcome(twin.call) !== spellOutcome(call)) {
        twin.unchecked = "unsteady";
        example.unchecked = "unsteady";
      }
      if (reason) tally.drop(reason);
      else {
        examples.push(example);
        byKey.set(example.key, example);
        held.set(example.callee, count + 1);
      }
    }
  }
  return gathered;
}

/** Verdicts and secrets bear on the calls of every process, so they are read first. */
function survey(files: readonly string[], detector: SensitiveValueDetector, gathered: Gathered): Map<string, boolean> {
  const { callsByFile, notes, tally } = gathered;
  const verdicts = new Map<string, boolean>();
  for (const file of files) {
    for (const entry of readObservations(file)) {
      if (entry.e === "test") verdicts.set(entry.test, entry.passed && verdicts.get(entry.test) !== false);
      else if (entry.e === "note") notes.add(entry.message);
      else {
        const calls = entry.e === "count" ? entry.calls : 1;
        tally.seen += calls;
        callsByFile.set(entry.file, (callsByFile.get(entry.file) ?? 0) + calls);
        if (entry.e === "call") detector.learn(entry);
        else {
          tally.drop("surplus", calls);
          tally.partial ||= entry.partial === true;
        }
      }
    }
  }
  return verdicts;
}

function readObservations(file: string): Observation[] {
  // Cut as bytes, since a file may be longer than a string can be.
  const bytes = readFileSync(file);
  const observations: Observation[] = [];
  for (let start = 0, end = bytes.indexOf(10); end >= 0; start = end + 1, end = bytes.indexOf(10, start)) {
    // A process that is killed may leave half a line.
    const observation = parseJson(bytes.toString("utf8", start, end));
    if (observation) observations.push(observation as Observation);
  }
  return observations;
}
