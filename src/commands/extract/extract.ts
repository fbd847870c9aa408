import { closeSync, existsSync, openSync, readSync, rmSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { FILES } from "../../recording/capture/files.js";
import { code, document, plain, table } from "../../recording/capture/markdown.js";
import { findAudio, readAudioMeta, readNarration } from "../../recording/capture/narration/formats.js";
import { writeOutputFile } from "../../recording/capture/output-file.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import { Scrubber } from "../../support/secrets.js";
import { shellQuote } from "../../support/shell-quote.js";
import { count } from "../../support/text.js";
import type { TimeSpan } from "./remarks.js";
import { placeRemarks, type Remark, remarksOf } from "./remarks.js";
import type { HostFlags } from "./web/hosts.js";

export interface ExtractRequest extends HostFlags {
  /** A cast, a trace, or the folder of either. */
  input: string;
  outputDir: string;
  cwd: string;
}

export interface ExtractJob {
  /** A cast or a trace. Its companions are in the same folder. */
  input: string;
  outputDir: string;
  scrubber: Scrubber;
  remarks: readonly Remark[];
  warn(message: string): void;
}

/** What an extractor wrote, for `summary.md` and `narration.md`. */
export interface Extraction {
  title: string;
  /** Items of a Markdown list. */
  facts: string[];
  advice: string;
  files: [name: string, contents: string][];
  moments: readonly TimeSpan[];
  momentName: "action" | "command";
}

/** Turns a recording into files for people and agents. Gives their names, and what the user should be told. */
export async function extract(request: ExtractRequest): Promise<{ files: string[]; warnings: string[] }> {
  const { outputDir } = request;
  const input = findRecording(request.input);
  const format = detectFormat(input);
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const job: ExtractJob = {
    input,
    outputDir,
    scrubber: new Scrubber(),
    remarks: readRemarks(dirname(input), warn),
    warn,
  };
  const extraction =
    format === "cast"
      ? await (await import("./terminal/extract.js")).extractTerminal(job)
      : await (await import("./web/extract.js")).extractWeb(job, request);

  const { title, facts, advice, files } = extraction;
  if (job.remarks.length > 0) {
    writeOutputFile(join(outputDir, "narration.md"), renderNarration(job, extraction));
    files.push(["narration.md", `${count(job.remarks.length, "spoken remark")}, which tell the intent`]);
  } else rmSync(join(outputDir, "narration.md"), { force: true });
  const shown = warnings.map((warning) => job.scrubber.scrub(warning));
  const summary = document(
    `# ${title}`,
    facts.join("\n"),
    table(
      ["File", "Contents"],
      files.map(([name, contents]) => [code(name), contents]),
    ),
    advice,
    shown.length > 0 && `## Warnings\n\n${shown.map((warning) => `- ${plain(warning)}`).join("\n")}`,
  );
  writeOutputFile(join(outputDir, "summary.md"), summary);
  return { files: ["summary.md", ...files.map(([name]) => name)], warnings: shown };
}

function findRecording(input: string): string {
  const found = statSync(input, { throwIfNoEntry: false });
  if (found?.isFile()) return input;
  const inside = found?.isDirectory() ? [FILES.trace, FILES.cast].filter((name) => existsSync(join(input, name))) : [];
  if (inside[0] && inside.length === 1) return join(input, inside[0]);
  const problem = inside.length > 1 ? "There are two recordings in" : "There is no recording at";
  throw new HaikuError("input", `${problem} ${displayPath(input)}.`, {
    hint: `Give a ${FILES.trace} or a ${FILES.cast}.`,
  });
}

/** By content; the extension only chooses which reader explains a damaged file. */
function detectFormat(path: string): "cast" | "trace" {
  const bytes = Buffer.alloc(64);
  const descriptor = openSync(path, "r");
  readSync(descriptor, bytes);
  closeSync(descriptor);
  const start = bytes.toString("utf8").trimStart();
  if (start.startsWith("PK")) return "trace";
  if (start.startsWith("{") || extname(path) === ".cast") return "cast";
  if (extname(path) === ".zip") return "trace";
  throw new HaikuError("input", `${displayPath(path)} is neither a Playwright trace nor an asciicast.`, {
    hint: `Give a ${FILES.trace} or a ${FILES.cast}, or the folder that holds one.`,
  });
}

function readRemarks(folder: string, warn: (message: string) => void): Remark[] {
  try {
    const narration = readNarration(folder);
    if (!narration) {
      const command = `haiku transcribe ${shellQuote(displayPath(folder))}`;
      if (findAudio(folder)) warn(`The audio has not been transcribed. Run this, then extract again: ${command}`);
      return [];
    }
    const start = narration.audioStartEpoch ?? readAudioMeta(folder)?.audioStartEpoch;
    if (start === undefined) warn("The narration has no start time, so its remarks are only in narration.md.");
    return remarksOf(narration, start);
  } catch (error) {
    if (!(error instanceof HaikuError)) throw error;
    warn(`The narration is left out. ${error.message}`);
    return [];
  }
}

function renderNarration({ remarks, scrubber }: ExtractJob, { moments, momentName }: Extraction): string {
  const places = new Map<Remark, string>();
  for (const [index, list] of placeRemarks(remarks, moments)) {
    for (const remark of list) places.set(remark, ` (${momentName} ${index + 1})`);
  }
  const paragraphs = remarks.map((remark) => {
    const seconds = Math.floor(remark.offsetMs / 1000);
    const clock = [Math.floor(seconds / 60), seconds % 60].map((part) => String(part).padStart(2, "0")).join(":");
    return `**[${clock}]** ${plain(scrubber.scrub(remark.text))}${places.get(remark) ?? ""}`;
  });
  return document("# Narration", ...paragraphs);
}
