/** The specs behind a program, as far as they are at hand: for positions, paths and `vars`. */
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { loadSpec, resolveSpecPath } from "../../spec/load.js";
import { isFeature } from "../../spec/names.js";
import type { Spec } from "../../spec/spec.js";
import { HaikuError, type Position } from "../../support/errors.js";
import { displayPath, readUserText } from "../../support/files.js";
import type { Job, RunContext } from "../run/target.js";
import type { Flow, Line } from "./program.js";

type Origin = Pick<Flow, "file">;
type Source = Pick<Spec, "text" | "frontmatter">;

export class Sources {
  readonly #specs = new Map<string, Source | undefined>();
  readonly #mainPath: string;

  constructor(
    job: Pick<Job, "spec" | "artifactPath">,
    readonly context: RunContext,
  ) {
    this.#mainPath = job.spec?.path ?? job.artifactPath.replace(/\.(web|ios)\.sim$/, ".$1.haiku").replace(/\.sim$/, "");
    if (job.spec) this.#specs.set(this.#mainPath, job.spec);
  }

  pathOf({ file }: Origin): string {
    return file ? resolve(dirname(this.#mainPath), file) : this.#mainPath;
  }

  fileOf(origin: Origin): string {
    return displayPath(this.pathOf(origin), this.context.options.cwd);
  }

  resolvePath(written: string, origin: Origin = {}): string {
    return resolveSpecPath(written, this.pathOf(origin), this.context.projectRoot);
  }

  positionOf(origin: Origin, { line, text }: Pick<Line, "line" | "text">): Position {
    const source = this.#specOf(origin)?.text.split("\n", line)[line - 1];
    const at = source?.indexOf(text.slice(0, 20)) ?? -1;
    return { file: this.fileOf(origin), line, source, column: at < 0 ? undefined : at + 1 };
  }

  /** Artifacts hold no values, so `vars` are read from the spec, the config, and then the specs that it borrows from. */
  variable(name: string, borrowed: readonly Origin[]): string | undefined {
    const pick = (vars: Record<string, string> = {}): string | undefined =>
      Object.hasOwn(vars, name) ? vars[name] : undefined;
    const from = (origin: Origin): string | undefined => pick(this.#specOf(origin)?.frontmatter.vars);
    return (
      this.context.variable(name, this.#mainPath) ??
      from({}) ??
      pick(this.context.config.vars) ??
      borrowed.map(from).find((value) => value !== undefined)
    );
  }

  #specOf(origin: Origin): Source | undefined {
    const path = this.pathOf(origin);
    if (!this.#specs.has(path)) this.#specs.set(path, this.#tryToLoad(path));
    return this.#specs.get(path);
  }

  /** An artifact that is run directly does not depend on its spec being there, or being sound. */
  #tryToLoad(path: string): Source | undefined {
    try {
      if (!existsSync(path)) return undefined;
      return isFeature(path) ? { text: readUserText(path), frontmatter: {} } : loadSpec(path, this.context.options.cwd);
    } catch (error) {
      if (error instanceof HaikuError) return undefined;
      throw error;
    }
  }
}
