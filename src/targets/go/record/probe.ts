/** Records `go test` and `go run`. The overlay is named in GOFLAGS, so it reaches every `go` that the command starts. */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { Launch, ProbeRequest } from "../../../engine/backend/record/probe.js";
import { loadParser } from "../../../engine/backend/syntax.js";
import { assetPath } from "../../../support/assets.js";
import { HaikuError, messageOf } from "../../../support/errors.js";
import { shellQuote } from "../../../support/shell-quote.js";
import { readPackage } from "../package-files.js";
import { ASSETS, Overlay } from "./overlay.js";
import { findToolchain, type Toolchain } from "./toolchain.js";

const OVERLAY_FLAG = /(?<=^|[\s='"])--?overlay[= ]("[^"]*"|'[^']*'|[^\s'"]+)/g;
const POLL_MS = 50;

export async function goProbe(request: ProbeRequest): Promise<Launch> {
  const { scratch, command, specFolder } = request;
  const [toolchain, parse] = await Promise.all([findToolchain(request), loadParser("go")]);
  const overlay = new Overlay(toolchain, parse);
  // A test that sees a package's unexported names cannot import the packages that import it.
  const isCyclic = namesOtherPackages(request, toolchain) && overlay.isImported(specFolder);
  const overlayPath = overlay.write(scratch, isCyclic ? undefined : specFolder, readOwnOverlay(command, toolchain));
  const cataloguePath = join(scratch, "catalogue.json");
  writeFileSync(cataloguePath, overlay.catalogue.serialise(request.limit));
  const notes = overlay.unread.map(
    (path) => `${relative(request.cwd, path)} could not be parsed, and was not observed.`,
  );
  if (!overlay.runtime.exists) notes.push("Go's toolchain is in the module cache, so the tests ran with -vet=off.");
  const flags = [
    `'-overlay=${overlayPath}'`,
    // A cached result would run nothing.
    "-count=1",
    ...(process.platform === "win32" ? [] : [`'-toolexec=sh "${assetPath(`${ASSETS}/toolexec.sh`)}"'`]),
    ...(overlay.runtime.exists ? [] : ["-vet=off"]),
  ].join(" ");
  const coverFolder = join(scratch, "cover");
  const stopCover = serveCover(coverFolder, overlay, request.log);
  return {
    // The later of two flags wins, so the user's come last.
    command: command
      .replace(OVERLAY_FLAG, () => `-overlay=${shellQuote(overlayPath)}`)
      .replace(/(?<=^|\s)GOFLAGS=/g, () => `GOFLAGS=${shellQuote(`${flags} `)}`),
    env: {
      GOFLAGS: `${flags} ${toolchain.flags.replace(OVERLAY_FLAG, "")}`.trim(),
      // The go command trusts PWD, and the overlay's paths must be spelled as it spells them.
      PWD: request.cwd,
      HAIKU_RECORD_GO: cataloguePath,
      HAIKU_RECORD_COVER: coverFolder,
    },
    finish() {
      stopCover();
      return notes.map((message) => ({ e: "note", message }));
    },
    explainNothing: () =>
      "Only a spec in a package's own folder can call its unexported functions, or any of package main. " +
      "To record those, put the spec there with -o. Benchmarks are not recorded.",
    moduleOf: (file) => readPackage(dirname(file))?.name ?? "",
  };
}

function namesOtherPackages({ words, specFolder }: ProbeRequest, { folder }: Toolchain): boolean {
  return words.some((word) => /^\.+\/|\.\.\.$/.test(word) && resolve(folder, word) !== specFolder);
}

function readOwnOverlay(command: string, { flags, folder }: Toolchain): Record<string, string> {
  const named = [...`${flags} ${command}`.matchAll(OVERLAY_FLAG)].at(-1)?.[1]?.replace(/^["']|["']$/g, "");
  if (!named) return {};
  try {
    const { Replace } = JSON.parse(readFileSync(resolve(folder, named), "utf8")) as { Replace: Record<string, string> };
    return Object.fromEntries(
      Object.entries(Replace).map(([from, to]) => [resolve(folder, from), to && resolve(folder, to)]),
    );
  } catch (cause) {
    throw new HaikuError("usage", `The overlay ${named} could not be read: ${messageOf(cause)}`, {
      hint: "Give -overlay the plain path of a JSON file that has a Replace object.",
      cause,
    });
  }
}

/** Answers `assets/toolexec.sh`, which waits for the cover tool's output to be instrumented. Gives a stop function. */
function serveCover(folder: string, overlay: Overlay, log: (message: string) => void): () => void {
  mkdirSync(folder);
  const timer = setInterval(() => {
    try {
      for (const name of readdirSync(folder).filter((one) => one.endsWith(".list")))
        answer(join(folder, name), overlay);
    } catch (error) {
      log(`cover: ${messageOf(error)}`);
    }
  }, POLL_MS).unref();
  return () => clearInterval(timer);
}

function answer(request: string, overlay: Overlay): void {
  try {
    for (const output of readFileSync(request, "utf8").split("\n").filter(Boolean)) {
      const text = readFileSync(output, "utf8");
      const original = /^\/\/line (.*):1:1$/m.exec(text)?.[1];
      const changed = original && overlay.instrument(original, text, true);
      if (changed) writeFileSync(output, changed);
    }
  } finally {
    rmSync(request, { force: true });
  }
}
