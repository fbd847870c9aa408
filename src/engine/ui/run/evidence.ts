/** The files that scenarios leave in the output folder. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf } from "../../../support/errors.js";
import { slugOf } from "../../../support/slug.js";
import type { Attachment } from "../../run/result.js";
import type { RunContext } from "../../run/target.js";
import type { Evidence } from "../platform.js";

export class EvidenceStore {
  readonly #taken = new Set<string>();
  readonly #held: (() => void)[] = [];

  constructor(
    readonly context: RunContext,
    /** A value may yet turn out to be a password, so nothing that could hold it is written until `flush`. */
    readonly holding: boolean,
  ) {}

  keep({ kind, extension, content }: Evidence, names: readonly string[]): Attachment {
    const { redactor, outputDir } = this.context;
    const stem = ["evidence", ...names.map((name) => slugOf(redactor.scrub(name), "end") || "scenario")].join("/");
    let path = `${stem}.${extension}`;
    for (let count = 2; this.#taken.has(path); count++) path = `${stem}-${count}.${extension}`;
    this.#taken.add(path);
    this.later(() => {
      try {
        mkdirSync(dirname(join(outputDir, path)), { recursive: true });
        const data = typeof content === "function" ? content() : content;
        writeFileSync(join(outputDir, path), typeof data === "string" ? redactor.scrub(data) : data);
      } catch (error) {
        this.context.log(`Cannot keep ${path}: ${messageOf(error)}`);
      }
    });
    return { kind, path };
  }

  /** Writes now, or when every secret is known. */
  later(write: () => void): void {
    if (this.holding) this.#held.push(write);
    else write();
  }

  flush(): void {
    for (const write of this.#held.splice(0)) write();
  }
}
