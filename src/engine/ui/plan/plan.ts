/** A spec, and the scenarios that it runs from other specs, as one program. */
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { loadSpec, resolveSpecPath } from "../../../spec/load.js";
import { isFeature } from "../../../spec/names.js";
import type { Scenario, Spec } from "../../../spec/spec.js";
import type { StepOf } from "../../../steps/steps.js";
import { HaikuError } from "../../../support/errors.js";
import { displayPath } from "../../../support/files.js";
import { nearest } from "../../../support/nearest.js";
import type { Problem } from "../../run/result.js";
import type { RunContext, SentenceReading } from "../../run/target.js";
import { parseAuth } from "../auth.js";
import type { Flow, FlowName, Program } from "../program.js";
import { type ModelHelp, planLines } from "./sentences.js";

export interface Plan {
  /** Fit to run only when there are no problems. */
  program: Program;
  /** Leaves out the sentences of included specs. */
  readings: SentenceReading[];
  problems: Problem[];
  /** The absolute paths of the other specs that went into it. */
  includes: string[];
}

export function planSpec(spec: Spec, context: RunContext, help?: ModelHelp): Plan {
  return new Planner(spec, context, help).plan();
}

class Planner {
  readonly #specs = new Map<string, Spec>();
  /** Grows as scenarios of other specs are linked. */
  readonly #wanted = new Map<Scenario, Spec>();

  constructor(
    readonly main: Spec,
    readonly context: RunContext,
    readonly help?: ModelHelp,
  ) {
    this.#specs.set(main.path, main);
    for (const scenario of main.scenarios) this.#wanted.set(scenario, main);
  }

  plan(): Plan {
    const { url, app, device, viewport, timeout, retries, auth, ignore, session } = this.main.frontmatter;
    const signIn = this.#findSignIn();
    const [readings, borrowed]: [SentenceReading[], SentenceReading[]] = [[], []];
    const flows: Flow[] = [];
    for (const [scenario, spec] of this.#wanted) {
      flows.push(this.#planFlow(scenario, spec, spec === this.main ? readings : borrowed));
    }
    const named = [...this.#specs.values()].flatMap(({ frontmatter }) => frontmatter.secrets ?? []);
    const secrets = named.length > 0 ? [...new Set(named)].sort() : undefined;
    const settings = { url, app, device, viewport, timeout, retries, auth, ignore, secrets, session, signIn };
    const own = isFeature(this.main.path) ? dropRepeats(readings) : readings;
    return {
      program: { platform: this.main.target === "ios" ? "ios" : "web", settings, flows },
      readings: own,
      problems: [...own, ...borrowed].flatMap(({ error }) => error ?? []),
      includes: [...this.#specs.keys()].filter((path) => path !== this.main.path),
    };
  }

  #planFlow(scenario: Scenario, spec: Spec, readings: SentenceReading[]): Flow {
    const { sentences, examples } = isFeature(spec.path) ? scenario : takeExamples(scenario);
    const link = (step: StepOf<"run">): StepOf<"run"> => ({
      ...step,
      file: undefined,
      ...this.#link(step, spec, spec.path),
    });
    const isRoutine = spec !== this.main || (scenario.role === "test" && scenario.tags.includes("helper"));
    const flow = this.#nameOf(scenario, spec);
    return {
      ...flow,
      role: isRoutine ? "routine" : scenario.role,
      line: scenario.line,
      tags: isRoutine ? [] : scenario.tags,
      examples: examples && { columns: examples.columns, rows: examples.rows.map(({ cells }) => cells) },
      body: planLines(sentences, { spec, columns: examples?.columns ?? [], link, readings, flow, help: this.help }),
    };
  }

  #findSignIn(): Program["settings"]["signIn"] {
    const own = this.main.frontmatter.auth;
    const written = own ?? this.context.config.auth;
    const auth = parseAuth(written);
    if (this.main.target !== "web" || auth?.kind !== "scenario") return undefined;
    if (own) return this.#link(auth, this.main, this.main.path);
    const inConfig = (): FlowName => this.#link(auth, this.main, resolve(this.context.projectRoot, "config"));
    return { ...inConfig(), from: written };
  }

  /** `writtenIn` is the file that a relative path starts from. */
  #link(name: FlowName, caller: Spec, writtenIn: string): FlowName {
    const isFile = !name.file && name.scenario.endsWith(".haiku");
    const [file, title] = isFile ? [name.scenario, ""] : [name.file, name.scenario];
    const spec = file ? this.#load(file, writtenIn) : caller;
    const tests = spec.scenarios.filter(({ role }) => role === "test");
    const scenario = title
      ? (tests.find((one) => one.name === title) ?? tests.find((one) => one.name.toLowerCase() === title.toLowerCase()))
      : tests.find(() => tests.length === 1);
    if (!scenario) {
      const names = tests.map((one) => one.name);
      const guess = title ? nearest(title, names) : undefined;
      const message = title ? `${spec.file} has no scenario named "${title}".` : `${spec.file} has several scenarios.`;
      const choices = `Name one of: ${names.join(", ")}. For one in another file: Run "Sign in" from "login.web.haiku".`;
      throw new HaikuError("spec", message, { hint: guess ? `Did you mean "${guess}"?` : choices });
    }
    this.#wanted.set(scenario, spec);
    return this.#nameOf(scenario, spec);
  }

  #load(written: string, writtenIn: string): Spec {
    if (isFeature(written)) {
      throw new HaikuError("spec", `A scenario of ${written} cannot be run from another file.`, {
        hint: "Move it to a .web.haiku spec.",
      });
    }
    const suffix = `.${this.main.target}.haiku`;
    const named = written.endsWith(".haiku") ? written : written + suffix;
    const path = resolveSpecPath(named, writtenIn, this.context.projectRoot);
    if (!path.endsWith(suffix) || !existsSync(path)) {
      const message = path.endsWith(suffix) ? `There is no ${named}.` : `${named} is not a ${suffix} spec.`;
      throw new HaikuError("spec", message, { hint: "A path is relative to this spec, or to the project root." });
    }
    const spec = this.#specs.get(path) ?? loadSpec(path, this.context.options.cwd);
    this.#specs.set(path, spec);
    return spec;
  }

  #nameOf({ name }: Scenario, spec: Spec): FlowName {
    return { scenario: name, ...(spec !== this.main && { file: displayPath(spec.path, dirname(this.main.path)) }) };
  }
}

/** A feature's step is planned once for each block of examples, and a rule's Background once for each scenario. */
function dropRepeats(readings: readonly SentenceReading[]): SentenceReading[] {
  const keyOf = ({ line, reading, error }: SentenceReading): string => JSON.stringify([line, reading, error?.message]);
  return [...new Map(readings.map((reading) => [keyOf(reading), reading])).values()];
}

/** A table after the last sentence is the examples, with no "Examples:" above it, when the sentences use a column. */
function takeExamples({ sentences, examples }: Scenario): Pick<Scenario, "sentences" | "examples"> {
  const last = sentences.at(-1);
  if (examples || !last?.table) return { sentences, examples };
  const text = JSON.stringify(sentences, ["text", "children"]).toLowerCase();
  const uses = (column: string): boolean =>
    [`<${column}>`, `$${column}`, `\${${column}}`].some((x) => text.includes(x));
  if (last.text.endsWith(":") || !last.table.columns.some((column) => uses(column.toLowerCase()))) return { sentences };
  return { sentences: [...sentences.slice(0, -1), { ...last, table: undefined }], examples: last.table };
}
