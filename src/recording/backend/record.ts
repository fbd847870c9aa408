/** Records a command: runs it under a probe, and writes down what it did that can be done again. */

import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { parseHeader } from "../../engine/artifact/header.js";
import type { Language } from "../../engine/backend/language.js";
import type { Launch } from "../../engine/backend/record/probe.js";
import { loadParser } from "../../engine/backend/syntax.js";
import { artifactPathFor } from "../../engine/run/descriptor.js";
import { openWorkspace } from "../../engine/workspace.js";
import { createContext, type Session } from "../../runner/context.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath, writeAtomic } from "../../support/files.js";
import type { Recorder, RecordOptions } from "../recorder.js";
import { chooseSpecPath } from "../spec-path.js";
import { type Cap, DEFAULT_CAP } from "./choose.js";
import { detectLanguage, splitWords } from "./detect-language.js";
import type { Draft, DraftOptions } from "./draft.js";
import { type Gathered, gather } from "./gather.js";
import { runCommand } from "./run-command.js";
import { SensitiveValueDetector } from "./sensitive-values.js";

interface Plan {
  command: string;
  language: Language;
  cap: Cap;
  scratch: string;
  specPath: string;
}

/** A probe writes several times the cap, so that there is something to choose from. */
const OVERSAMPLING = 6;
const RECITE_TIMEOUT_MS = 10_000;

export const recordCommand: Recorder<"command"> = async ({ command }, options, session) => {
  const { cwd, env, output } = options;
  const language = detectLanguage(command, output);
  const cap = capOf(options.maxExamples);
  const specPath = placeSpec(language, options);
  const workspace = openWorkspace({ cwd, env, paths: [], model: false, retries: 0, timeoutMs: RECITE_TIMEOUT_MS });
  const inline = splitWords(command).flatMap((word) => (/^\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : []));
  const detector = new SensitiveValueDetector(cwd, { ...env, ...Object.fromEntries(inline) }, workspace.config.secrets);

  // Raw observations may hold secrets, and must not outlive a second Ctrl-C.
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "haiku-record-")));
  const cleanUp = (): void => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  process.on("exit", cleanUp);
  try {
    const { launch, exitCode, observations } = await observe(
      { command, language, cap, scratch, specPath },
      options,
      session,
    );
    const gathered = gather(observations, detector, exitCode === 0);
    for (const note of gathered.notes) session.log(note);
    if (exitCode && !session.signal.aborted) session.log(`The command exited with code ${exitCode}.`);
    if (gathered.tally.seen === 0) throw nothingRecorded(language, launch, session.signal.aborted ? 0 : exitCode);

    const outOfReach = launch.outOfReach?.(gathered.callsByFile);
    for (const example of gathered.examples) if (outOfReach?.has(example.call.file)) example.banned ??= "refused";

    // The Ctrl-C that ended a server must not end the reciting too.
    const signal = session.signal.aborted ? new AbortController().signal : session.signal;
    const draftOptions: DraftOptions = {
      language,
      specPath,
      launch,
      callsByFile: gathered.callsByFile,
      ambiguous: new Set(),
    };
    workspace.options.env = { ...env, ...launch.reciteEnv };
    const madeFolder = mkdirSync(dirname(specPath), { recursive: true });
    session.log("Reciting the calls, to drop those that do not reproduce.");
    const { pruneUntilPassing } = await import("./prune.js");
    const { draft, firstFailure } = await pruneUntilPassing(gathered.examples, cap, draftOptions, {
      ...createContext(workspace, { ...session, signal }),
      onScenario() {},
    });
    session.log(describeTally(gathered, draft));
    if (!draft) {
      if (madeFolder) rmSync(madeFolder, { recursive: true });
      throw new HaikuError("usage", "Nothing was recorded: every call was dropped, for the reasons above.", {
        hint: firstFailure && `The first failure was: ${session.redactor.scrub(firstFailure)}`,
      });
    }
    if (output) await writeAtomic(specPath, draft.text);
    else await new Promise((resolve) => process.stdout.write(draft.text, resolve));
    return { specs: output ? [specPath] : [], exitCode: 0 };
  } finally {
    process.off("exit", cleanUp);
    cleanUp();
  }
};

async function observe(
  { command, language, cap, scratch, specPath }: Plan,
  { cwd, env, output }: RecordOptions,
  { signal, log, trace }: Session,
): Promise<{ launch: Launch; exitCode: number | undefined; observations: string }> {
  const probe = await language.recording.loadProbe();
  const [observations, own] = [join(scratch, "observations"), join(scratch, "probe")];
  for (const folder of [observations, own]) mkdirSync(folder);
  const limit = OVERSAMPLING * Math.max(cap.most, DEFAULT_CAP.most);
  const words = splitWords(command);
  const launch = await probe({
    command,
    words,
    cwd,
    env,
    scratch: own,
    observations,
    specFolder: dirname(specPath),
    limit,
    signal,
    log,
  });
  trace.write("command started", { language: language.name });
  const running = runCommand({
    command: launch.command ?? command,
    cwd,
    env: { ...env, HAIKU_RECORD_DIR: observations, HAIKU_RECORD_LIMIT: String(limit), ...launch.env },
    output: output ? "stdout" : "stderr",
    onOutput: launch.onOutput?.bind(launch),
    signal,
  });
  void warmUp(language);
  const exitCode = await running;
  trace.write("command ended", { exitCode });
  const lines = (launch.finish?.() ?? []).map((observation) => `${JSON.stringify(observation)}\n`);
  writeFileSync(join(observations, "probe.jsonl"), lines.join(""));
  return { launch, exitCode, observations };
}

/** Loads what reciting needs while the command runs. Never rejects: a failure recurs where the module is needed. */
async function warmUp({ load, loadCompiler, loadRunner, grammar }: Language): Promise<void> {
  await Promise.allSettled([
    import("./prune.js"),
    load(),
    loadCompiler(),
    loadRunner(),
    grammar && loadParser(grammar),
  ]);
}

function capOf(asked: number | undefined): Cap {
  if (asked === undefined) return DEFAULT_CAP;
  if (Number.isInteger(asked) && asked > 0) return { usual: asked, most: asked };
  throw new HaikuError("usage", "--max-examples must be a whole number above 0.");
}

/** A spec for stdout is recited as though it were in the working folder. */
function placeSpec(language: Language, options: RecordOptions): string {
  const { cwd, output } = options;
  if (!output) return join(cwd, `recorded_${process.pid}${language.specSuffix}`);
  const specPath = chooseSpecPath(language.name, basename(cwd).replace(/\W+/g, "_"), options);
  const artifact = artifactPathFor(specPath, language);
  if (existsSync(artifact) && !parseHeader(readFileSync(artifact, "utf8"))) {
    const [spec, test] = [specPath, artifact].map((path) => displayPath(path, cwd));
    throw new HaikuError("usage", `${spec} would compile to ${test}, which is a file of yours.`, {
      hint: "Give another name with -o.",
    });
  }
  return specPath;
}

function nothingRecorded(language: Language, launch: Launch, exitCode: number | undefined): HaikuError {
  const hint =
    exitCode === 127 || exitCode === 126
      ? "The shell could not start the program. Check that it is installed and on the PATH."
      : [
          exitCode !== 0 && "The command failed, perhaps before it reached the code: see its output.",
          launch.explainNothing?.(),
        ]
          .filter(Boolean)
          .join("\n") || "Run it from the project's folder, and check that it runs some tests.";
  const message = `Nothing was recorded: the command made no call into this project's ${language.recording.runtime} code.`;
  return new HaikuError("usage", message, { hint });
}

function describeTally({ examples, tally }: Gathered, draft: Draft | undefined): string {
  const written = new Set(draft?.lines.values());
  const keys = new Set([...written].map(({ key }) => key));
  for (const example of examples) {
    if (keys.has(example.key)) tally.kept++;
    else
      tally.drop(example.banned ?? example.unchecked ?? example.needs.find((step) => step.banned)?.banned ?? "surplus");
  }
  return tally.describe();
}
