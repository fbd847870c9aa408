/** The files that scenarios leave in the output folder. */

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf } from "../../../support/errors.js";
import { freeName } from "../../../support/free-name.js";
import { slugOf } from "../../../support/slug.js";
import type { Attachment } from "../../run/result.js";
import type { RunContext } from "../../run/target.js";
import type { Evidence } from "../platform.js";

export class EvidenceStore {
  readonly #taken = new Set<string>();
  readonly #held: (() => unknown)[] = [];
  readonly #started: unknown[] = [];

  constructor(
    readonly context: RunContext,
    /** A value may yet turn out to be a password, so nothing that could hold it is written until `flush`. */
    readonly defersWrites: boolean,
  ) {}

  keep({ kind, extension, content }: Evidence, names: readonly string[]): Attachment {
    const { redactor, outputDir } = this.context;
    const stem = ["evidence", ...names.map((name) => slugOf(redactor.scrub(name), "end") || "scenario")].join("/");
    const path = `${freeName(stem, (name) => this.#taken.has(`${name}.${extension}`), "-")}.${extension}`;
    this.#taken.add(path);
    this.later(async () => {
      try {
        mkdirSync(dirname(join(outputDir, path)), { recursive: true });
        const data = typeof content === "function" ? await content() : content;
        writeFileSync(join(outputDir, path), typeof data === "string" ? redactor.scrub(data) : data);
      } catch (error) {
        this.context.log(`Cannot keep ${path}: ${messageOf(error)}`);
      }
    });
    return { kind, path };
  }

  /** Writes now, or when every secret is known. */
  later(write: () => unknown): void {
    if (this.defersWrites) this.#held.push(write);
    else this.#started.push(write());
  }

  async flush(): Promise<void> {
    await Promise.all(this.#started);
    for (const write of this.#held.splice(0)) await write();
  }
}
