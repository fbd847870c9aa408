import { rm } from "node:fs/promises";
import { join } from "node:path";
import { stringify } from "yaml";
import { writeAtomic } from "../../support/files.js";
import type { Script } from "./script.js";

export interface Destination {
  specPath: string;
  /** For the screenshots and `events.jsonl`. */
  folder: string;
  frontmatter: { app: string; device?: string };
}

/** Writes the recording out after every change, so that even a killed recorder leaves all its steps. */
export class RecordingWriter {
  #saved: string | undefined;

  constructor(
    private readonly script: Script,
    private readonly destination: Destination,
  ) {}

  get hasSpec(): boolean {
    return this.#saved !== undefined;
  }

  async saveScreenshot(number: number, png: Buffer): Promise<string> {
    const name = `${String(number).padStart(3, "0")}.png`;
    await writeAtomic(join(this.destination.folder, name), png);
    return name;
  }

  /** Both files are written whole: text typed earlier may turn out to be a secret. */
  async save(): Promise<void> {
    const { specPath, folder, frontmatter } = this.destination;
    const { entries, variables } = this.script;
    const lines = this.script.lines();
    const settings = stringify({ ...frontmatter, secrets: variables.length > 0 ? variables : undefined });
    const body = lines.flatMap(({ text }, at) => [...(entries[at]?.comments ?? []).map((one) => `// ${one}`), text]);
    const hasStep = entries.some(({ step }) => step);
    const spec = hasStep ? `---\n${settings}---\n${body.map((text) => `${text}\n`).join("")}` : undefined;
    if (spec !== this.#saved) await (spec ? writeAtomic(specPath, spec) : rm(specPath, { force: true }));
    this.#saved = spec;
    const events = lines.map(({ kind, text }, index) => {
      const { touch, screenshot } = entries[index] ?? {};
      return `${JSON.stringify({ kind, text, touch, screenshot })}\n`;
    });
    await writeAtomic(join(folder, "events.jsonl"), events.join(""));
  }
}
