/** `haiku import`: tells which tool wrote each file, converts it, and writes the specs. */

import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import type { Draft } from "../../importers/draft.js";
import { convertSuite } from "../../importers/flowcheck/suite.js";
import { type Json, readJson } from "../../importers/json.js";
import { convertBootstrap } from "../../importers/rondar/bootstrap.js";
import { convertAnchorPoints, convertFeatures } from "../../importers/rondar/features.js";
import { convertFlows } from "../../importers/rondar/flows.js";
import { convertLegacy, findLegacyFlows } from "../../importers/rondar/legacy.js";
import { type ImportedSpec, writeDraft } from "../../importers/write-draft.js";
import { actionsFromEvents } from "../../recording/events/sekko.js";
import { eventsSchema } from "../../recording/events/sekko-events.js";
import { writeSessionSpec } from "../../recording/events/session-spec.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath, isFolder, writeNewFiles } from "../../support/files.js";
import { freeName } from "../../support/free-name.js";
import { Redactor, Scrubber, SecretVariables } from "../../support/secrets.js";

export interface ImportRequest {
  cwd: string;
  /** Files, or folders that hold files with the tools' usual names. */
  paths: readonly string[];
  /** Without it, each spec goes beside its source. */
  outputDir?: string;
  /** Rondar's bootstrap, if it is not the one beside the flows. `false` uses none. */
  bootstrap?: string | false;
  force?: boolean;
}

export interface ImportResult {
  specs: ({ file: string } & Pick<ImportedSpec, "problems" | "notes"> & { secretNames: string[] })[];
  /** Files found in a folder that hold no test. */
  empty: string[];
}

type Converted = [stem: string, spec: Omit<ImportedSpec, "sourceLines">];

const BOOTSTRAP = "QA_INIT_BOOTSTRAP.json";
const USUAL_NAMES = [
  "*.suite.json",
  "QA_{RECORDED_FLOWS,FEATURE_MODEL,INIT_BOOTSTRAP,FLOWS,ANCHOR_POINTS}*.json",
  "user-events.json",
];

/** Writes nothing unless every file can be read. */
export async function importFiles(request: ImportRequest): Promise<ImportResult> {
  const { cwd, outputDir } = request;
  const result: ImportResult = { specs: [], empty: [] };
  const files = new Map<string, string>();
  for (const path of new Set(request.paths.flatMap((one) => expand(resolve(cwd, one), cwd)))) {
    const converted = convertFile(path, request);
    if (converted.length === 0) result.empty.push(displayPath(path, cwd));
    for (const [stem, { text, problems, notes, secrets }] of converted) {
      const pathFor = (name: string): string =>
        join(outputDir ? resolve(cwd, outputDir) : dirname(path), `${name}.web.haiku`);
      const target = pathFor(freeName(stem, (name) => files.has(pathFor(name)), "-"));
      files.set(target, text);
      result.specs.push({ file: displayPath(target, cwd), problems, notes, secretNames: Object.keys(secrets) });
    }
  }
  if (files.size === 0) throw new HaikuError("input", `There is no flow to import in ${result.empty.join(", ")}.`);
  await writeNewFiles(files, request.force);
  return result;
}

function expand(path: string, cwd: string): string[] {
  if (!isFolder(path)) return [path];
  const found = globSync(USUAL_NAMES, { cwd: path, absolute: true }).sort();
  if (found.length > 0) return found;
  throw new HaikuError("usage", `${displayPath(path, cwd)} has no file of Flowcheck's, Rondar's or sekko's.`, {
    hint: `Those looked for are ${USUAL_NAMES.join(", ")}. Give any other by its path.`,
  });
}

export function convertFile(path: string, request: ImportRequest): Converted[] {
  const root = readJson(path, displayPath(path, request.cwd));
  const stem = basename(path)
    .replace(/(?:\.suite)?\.json$/i, "")
    .replace(/^QA_[A-Z_]+/, (name) => name.slice(3).toLowerCase().replaceAll("_", "-"));
  const write = (draft: Draft, name = stem): Converted[] =>
    draft.scenarios.length > 0 ? [[name, writeDraft(draft)]] : [];
  if (root.type === "array") return convertEvents(root, stem);
  if (root.get("suite").type === "object") return write(convertSuite(root.get("suite")));
  if (root.get("flows").type === "array") return write(convertFlows(root, findBootstrap(path, request)));
  if (root.get("steps").type === "array")
    return write(convertBootstrap(root), stem.replace("init-bootstrap", "sign-in"));
  if (root.get("features").type === "object") {
    const { health, capabilities } = convertFeatures(root, findBootstrap(path, request));
    return [...write(health), ...write(capabilities, `${stem}-capabilities`)];
  }
  if (findLegacyFlows(root).length > 0) return write(convertLegacy(root));
  if (root.get("routes").type === "object") return write(convertAnchorPoints(root, findBootstrap(path, request)));
  if (root.first("global", "known_issues", "agent_hints").exists) {
    const hint =
      'In haiku.config.yaml, its viewport is "viewport", defaultTimeout is "timeout" and known_issues is "ignore".';
    root.refuse("This is Rondar's QA_INSTRUCTIONS.json, which holds no test, and which its runners never read.", hint);
  }
  return root.refuse(
    "This is not a file that Haiku can import.",
    "It takes a Flowcheck suite; Rondar's flows, feature model, bootstrap or legacy files; and sekko's user-events.json.",
  );
}

function findBootstrap(beside: string, { bootstrap, cwd }: ImportRequest): Json | undefined {
  const path = bootstrap ? resolve(cwd, bootstrap) : join(dirname(beside), BOOTSTRAP);
  return bootstrap || (bootstrap !== false && existsSync(path)) ? readJson(path, displayPath(path, cwd)) : undefined;
}

function convertEvents(root: Json, stem: string): Converted[] {
  const redactor = new Redactor();
  const secrets = new SecretVariables(redactor);
  const { startUrl, actions } = actionsFromEvents(root.as(eventsSchema), (value) => redactor.add(value));
  if (actions.length === 0) return [];
  const { text, variables, problems } = writeSessionSpec(
    { title: "Recorded session", startUrl, actions, secrets },
    new Scrubber(redactor),
  );
  const events = root.items();
  const places = actions.flatMap(({ problem, startMs }) =>
    problem ? [events.find((event) => event.get("timestamp").value === startMs) ?? root] : [],
  );
  const remarks = problems.map((message, index) => ({
    message: `${message}.`,
    position: (places[index] ?? root).position,
  }));
  return [
    [stem, { text, problems: remarks, notes: [], secrets: Object.fromEntries(variables.map((name) => [name, ""])) }],
  ];
}
