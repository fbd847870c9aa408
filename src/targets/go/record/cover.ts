/** Answers `assets/toolexec.sh`, which waits for the cover tool's output to be instrumented. */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../../support/errors.js";
import type { Overlay } from "./overlay.js";

const POLL_MS = 50;

/** Gives the function that stops it. */
export function serveCover(folder: string, overlay: Overlay, log: (message: string) => void): () => void {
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
