/** Where flows are kept: a draft of the current one, and a spec for each that is finished. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Problem } from "../../engine/run/result.js";
import type { Session } from "../../runner/context.js";
import { recite } from "../../runner/recite.js";
import { stemOf } from "../../spec/names.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath, writeAtomic } from "../../support/files.js";
import { slugOf } from "../../support/slug.js";
import { oneLine } from "../../support/text.js";
import type { RecordOptions } from "../recorder.js";
import { chooseSpecPath } from "../spec-path.js";

const DRAFT_SUFFIX = ".draft";

export interface Saved {
  path: string;
  /** Why its replay failed. */
  problem?: string;
  /** What `--force` replaced. */
  replaced?: Buffer;
}

export class SpecStore {
  readonly saved: Saved[] = [];
  readonly draftPath: string;
  /** The spec that `-o` names, or else one named after the address. */
  readonly #firstPath: string;
  #draft: string | undefined;
  #writing: Promise<void> = Promise.resolve();

  constructor(
    stem: string,
    readonly options: RecordOptions,
    readonly session: Session,
  ) {
    // The session that is resumed may have saved its first flow, which `save` then leaves alone.
    this.#firstPath = chooseSpecPath("web", stem, { ...options, force: options.force || options.resume });
    const own = this.#firstPath + DRAFT_SUFFIX;
    const shown = displayPath(own, options.cwd);
    this.draftPath = (options.resume && !existsSync(own) && !this.#isNamed && newestDraft(this.folder)) || own;
    if (options.resume && !existsSync(this.draftPath)) {
      throw new HaikuError("usage", `There is no draft at ${shown}.`, { hint: "Give the same -o as before." });
    }
    if (!options.resume && !options.force && existsSync(own)) {
      throw new HaikuError("usage", `An unfinished recording is in ${shown}.`, {
        hint: "Go on with --resume, or start afresh with --force.",
      });
    }
  }

  get folder(): string {
    return dirname(this.#firstPath);
  }

  get defaultName(): string {
    const words = stemOf(this.#firstPath).replace(/[-_]+/g, " ");
    const number = this.saved.length > 0 ? ` ${this.saved.length + 1}` : "";
    return words.charAt(0).toUpperCase() + words.slice(1) + number;
  }

  get #isNamed(): boolean {
    const { options } = this;
    return (
      options.output !== undefined && chooseSpecPath("web", "other", { ...options, force: true }) === this.#firstPath
    );
  }

  /** With no text, there is no draft. Writes keep their order. */
  saveDraft(text: string | undefined): Promise<void> {
    if (text === this.#draft) return this.#writing;
    this.#draft = text;
    const write = (): Promise<void> => (text ? writeAtomic(this.draftPath, text) : rm(this.draftPath, { force: true }));
    this.#writing = this.#writing.then(write, write);
    return this.#writing;
  }

  /** Writes the spec, and unless that is turned off replays it, which writes its artifact. */
  async save(text: string, name: string, vars: Record<string, string>): Promise<Saved> {
    const { options } = this;
    const isFirst =
      !this.saved.some(({ path }) => path === this.#firstPath) && (options.force || !existsSync(this.#firstPath));
    const fresh = (force?: boolean): string =>
      chooseSpecPath("web", slugOf(name) || "flow", { ...options, output: `${this.folder}/`, force });
    const mayReplace = options.force && !this.saved.some(({ path }) => path === fresh(true));
    const path = isFirst && this.#isNamed ? this.#firstPath : fresh(mayReplace);
    const saved: Saved = { path, replaced: await readFile(path).catch(() => undefined) };
    await writeAtomic(path, text);
    this.saved.push(saved);
    await this.saveDraft(undefined);
    const failure = options.validate === false ? undefined : await this.#replay(path, vars);
    if (!failure) return saved;
    saved.problem = oneLine(failure.message);
    const lines = text.split("\n");
    const heading = lines.findLastIndex((line) => line.startsWith("# "));
    const at = failure.position?.line ?? 0;
    lines.splice(
      at > lines.lastIndexOf("---") + 1 ? at - 1 : heading + 1,
      0,
      `// The replay failed here: ${saved.problem}`,
    );
    await writeAtomic(path, lines.join("\n"));
    return saved;
  }

  async drop(saved: Saved): Promise<void> {
    await (saved.replaced ? writeAtomic(saved.path, saved.replaced) : rm(saved.path, { force: true }));
    this.saved.splice(this.saved.indexOf(saved), 1);
  }

  async #replay(path: string, vars: Record<string, string>): Promise<Problem | undefined> {
    const { cwd, env, outputDir, auth } = this.options;
    // The spec's own address is the one that was recorded, whatever the environment points at.
    const ownEnv = { ...env, HAIKU_URL: undefined, QA_PREVIEW_URL: undefined };
    const { result } = await recite(
      { cwd, env: ownEnv, paths: [path], vars, outputDir, auth, cacheMode: "record", retries: 0, model: false },
      { ...this.session, command: "compile", onScenario: undefined },
    );
    if (result.status === "passed") return undefined;
    const [spec] = result.specs;
    const failed = spec?.scenarios.find(({ error }) => error);
    return failed?.error ?? spec?.error ?? result.error ?? { message: "It did not pass." };
  }
}

function newestDraft(folder: string): string | undefined {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith(`.web.haiku${DRAFT_SUFFIX}`))
    .map((name) => join(folder, name))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0];
}
