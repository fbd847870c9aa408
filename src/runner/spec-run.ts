/** One spec's way through a run: the job for its target, what is stored, and the result. */

import { utimes } from "node:fs/promises";
import { refuseNewerFormat, stampArtifact } from "../engine/artifact/freshness.js";
import { readArtifact } from "../engine/artifact/stored.js";
import { type Problem, type SpecResult, toProblem, worstStatus } from "../engine/run/result.js";
import type { Job, JobOutcome, PreparedJob, RunContext } from "../engine/run/target.js";
import type { Workspace } from "../engine/workspace.js";
import type { Spec } from "../spec/spec.js";
import { HaikuError, messageOf } from "../support/errors.js";
import { displayPath, writeAtomic } from "../support/files.js";
import { artifactPathOf, descriptorOf } from "../targets/registry.js";
import { type ArtifactChoice, chooseArtifact } from "./choose-artifact.js";
import type { Selected } from "./select.js";

export class SpecRun {
  readonly result: SpecResult;
  /** Set once the spec is ready to run. */
  prepared: PreparedJob | undefined;
  readonly #artifactPath: string;
  #choice: ArtifactChoice = { cache: "hit" };

  constructor(
    private readonly selected: Selected,
    private readonly workspace: Workspace,
    private readonly compileOnly: boolean,
  ) {
    const { path, file, target, kind, error } = selected;
    this.#artifactPath = kind === "spec" ? artifactPathOf(path, target) : path;
    // An error until something shows otherwise.
    this.result = { path: file, target, status: "error", cache: "miss", scenarios: [], ...(error && { error }) };
  }

  async prepare(context: RunContext): Promise<void> {
    const { spec, error } = this.selected;
    if (error) return;
    try {
      this.#choice = spec ? chooseArtifact(spec, this.#artifactPath, this.workspace) : this.#readDirectly();
      const { cache, reason, refusal } = this.#choice;
      Object.assign(this.result, { cache, cacheReason: reason, artifact: { path: this.#artifactFile } });
      context.trace.write("cache", { spec: this.result.path, cache, reason, from: this.#choice.replay?.from });
      if (refusal) throw refusal;
      await this.#prepareJob(context);
    } catch (thrown) {
      if (!(await this.fallBack(toProblem(thrown), context))) this.result.error ??= toProblem(thrown);
    }
  }

  /** Switches to the expired artifact when it could not be recompiled. Tells whether there is now a job to run. */
  async fallBack(problem: Problem, context: RunContext): Promise<boolean> {
    const { standby, refusal } = this.#choice;
    const cannotCompile = ["model", "not-understood", "spec", "io"].includes(problem.code ?? "");
    if (!standby || refusal || !cannotCompile || this.compileOnly) return false;
    this.#choice = { ...this.#choice, replay: standby, standby: undefined };
    this.#notice(`The artifact has expired and could not be recompiled, so it was replayed: ${problem.message}`);
    try {
      await this.#prepareJob(context);
      return true;
    } catch (thrown) {
      this.result.error = toProblem(thrown);
      return false;
    }
  }

  finish(outcome: JobOutcome, stopped: boolean): void {
    const { scenarios, notices = [] } = outcome;
    for (const notice of notices) this.#notice(notice);
    const ranAStep = scenarios.some(({ steps }) => steps.some(({ status }) => status !== "skipped"));
    const status = worstStatus(scenarios.map((scenario) => scenario.status));
    // An artifact run directly may hold nothing that the filters take; the run as a whole still needs a step.
    const excused =
      stopped || this.compileOnly || status !== "passed" || (!this.selected.spec && scenarios.length === 0);
    const unrun = !ranAStep || scenarios.some((scenario) => scenario.status === "skipped");
    const error =
      outcome.error ??
      (unrun && !excused
        ? { code: "runner" as const, message: "Not every scenario of this spec was run." }
        : undefined);
    Object.assign(this.result, { scenarios, status: error ? "error" : status, error });
  }

  get #artifactFile(): string {
    return displayPath(this.#artifactPath, this.workspace.options.cwd);
  }

  get #mayWrite(): boolean {
    return this.workspace.options.cacheMode !== "replay";
  }

  #readDirectly(): ArtifactChoice {
    const { file } = this.selected;
    const stored = readArtifact(this.#artifactPath, file);
    if (!stored?.header) {
      throw new HaikuError("artifact", "This file was not compiled by Haiku: it has no haiku-source-hash header.", {
        position: { file, line: 1 },
        hint: "Give its .haiku spec instead.",
      });
    }
    refuseNewerFormat(stored.header, file);
    return { cache: "hit", replay: { ...stored, from: "disk" }, existing: stored.text };
  }

  async #prepareJob(context: RunContext): Promise<void> {
    const { spec, target, file, selects } = this.selected;
    const { replay, existing } = this.#choice;
    const descriptor = descriptorOf(target);
    const job: Job = {
      target,
      file,
      spec,
      artifactPath: this.#artifactPath,
      artifact: replay?.text,
      onDisk: this.#mayWrite || replay?.from === "disk",
      previous: existing ?? this.#choice.standby?.text,
      compileOnly: this.compileOnly,
      selects,
      withHeader: (body, includes) => (spec ? stampArtifact(spec, descriptor, body, includes) : body),
      save: (artifact, why) => this.#save(artifact, why),
    };
    const prepared = await (await descriptor.load()).prepare(job, context);
    if (spec && replay && this.#mayWrite) await this.#bringCopiesInStep(spec, replay);
    if (this.compileOnly && replay) this.result.status = "passed";
    else this.prepared = prepared;
  }

  async #bringCopiesInStep(spec: Spec, replay: NonNullable<ArtifactChoice["replay"]>): Promise<void> {
    if (replay.from === "disk") {
      if (this.workspace.cache.find(spec)?.text !== replay.text) await this.#keepInCache(spec, replay.text);
      return;
    }
    await writeAtomic(this.#artifactPath, replay.text);
    // The copy keeps its age, or restoring would put off its expiry for ever.
    await utimes(this.#artifactPath, new Date(), replay.modified);
    this.result.artifact = { path: this.#artifactFile, written: "restored" };
  }

  async #save(artifact: string, why: "compiled" | "healed"): Promise<boolean> {
    if (why === "compiled" && !this.#mayWrite) return false;
    await writeAtomic(this.#artifactPath, artifact);
    this.result.artifact = { path: this.#artifactFile, written: why };
    if (why === "healed") {
      const { diffArtifact } = await import("../engine/artifact/diff.js");
      this.result.patch = diffArtifact(this.#artifactFile, this.#choice.existing, artifact);
    }
    if (this.selected.spec) await this.#keepInCache(this.selected.spec, artifact);
    return true;
  }

  async #keepInCache(spec: Spec, artifact: string): Promise<void> {
    await this.workspace.cache.keep(spec, artifact).catch((error) => {
      this.#notice(`The artifact was not added to the cache. ${messageOf(error)}`);
    });
  }

  #notice(text: string): void {
    this.result.notices = [...(this.result.notices ?? []), text];
  }
}
