/** A spec becomes a suite, and the language's emitter writes it. */

import { basename } from "node:path";
import { phrase } from "../../grammar/backend/phrase.js";
import type { Row } from "../../grammar/backend/read.js";
import type { Scenario, ScenarioRole, Spec } from "../../spec/spec.js";
import { HaikuError } from "../../support/errors.js";
import { sha256 } from "../artifact/header.js";
import { artifactPathFor } from "../run/descriptor.js";
import type { RunContext, SentenceReading } from "../run/target.js";
import type { Compiler, Project } from "./adapter.js";
import { buildWithModel, type CompiledSpec, type CompileOptions, type Wordings } from "./assisted.js";
import { callBareFunctions } from "./bare-functions.js";
import { wordsOf } from "./ground/names.js";
import type { Scope } from "./ground/scope.js";
import { groundStatement } from "./ground/statements.js";
import { groundTerm } from "./ground/terms.js";
import { groupSteps, namesReadBy, withholdControls } from "./group.js";
import type { Language } from "./language.js";
import { examplesOf, type Line, readLines, refuseLine, reword } from "./lines.js";
import { type Phase, writeSettings, writeStepHeading, writeTestHeading } from "./outline.js";
import { type Action, type Step, type Suite, type Term, type Test, termsOf } from "./program.js";
import { resolvePronouns } from "./pronouns.js";
import { orRefusal, Refusal } from "./refusal.js";
import { restate } from "./restate.js";
import { UNKNOWN } from "./signatures.js";
import { markSnapshots } from "./snapshots.js";
import { isLiteral } from "./typed/usage.js";

const UNUSED_ASSIGNMENT = new Refusal("This names a value that nothing uses.", 'To check a value, write "is".');

type LineStep = Step & { source: Line; phase: Phase };

/** The test file, less its header. Throws for the first sentence that is refused. */
export async function compileSpec(
  spec: Spec,
  language: Language,
  context: RunContext,
  options: CompileOptions = {},
): Promise<string> {
  const { lines, text } = await compileLines(spec, language, context, options);
  const problems = [
    ...new Map(lines.flatMap(({ error, sentence }) => (error ? [[sentence, error] as const] : []))).values(),
  ];
  const [first, ...others] = problems.sort((a, b) => (a.position?.line ?? 0) - (b.position?.line ?? 0));
  if (!first) return text;
  const more = others.length > 0 ? `"haiku check" shows ${others.length} more.` : undefined;
  throw new HaikuError("not-understood", first.message, {
    position: first.position,
    hint: [first.hint, more].filter(Boolean).join("\n"),
  });
}

export async function readSpec(
  spec: Spec,
  language: Language,
  context: RunContext,
  previous?: string,
): Promise<SentenceReading[]> {
  const { lines } = await compileLines(spec, language, context, { previous });
  return spec.scenarios
    .flatMap(({ sentences }) => sentences)
    .map((sentence): SentenceReading => {
      const own = lines.filter((line) => line.sentence === sentence);
      const { line, text } = sentence;
      const error = own.find((entry) => entry.error)?.error;
      if (error) return { line, text, understood: "no", steps: [], error };
      const statements = own.map(({ actions }) => actions.map(restate));
      const readings = statements.map(
        (row) =>
          row.map((statement) => phrase(statement, language.style)).join(" ") || "The check after it makes this call.",
      );
      const steps = (statements[0] ?? []).map((statement) => ({
        ...statement,
        ...(statement.kind === "expect" && "negated" in statement.outcome && { negated: true }),
      }));
      const wording = own[0]?.reading?.replaceAll("\n", " ");
      const warnings = [...new Set(own.flatMap((entry) => entry.warnings))];
      return {
        line,
        text,
        understood: wording ? "model" : "grammar",
        ...(wording && { wording }),
        reading: [...new Set(readings)].join("\n"),
        steps,
        ...(warnings.length > 0 && { warnings }),
      };
    });
}

export async function compileLines(
  spec: Spec,
  language: Language,
  context: RunContext,
  options: CompileOptions = {},
): Promise<CompiledSpec> {
  const compiler = await language.loadCompiler();
  const project = await compiler.open({ spec, artifactPath: artifactPathFor(spec.path, language) }, context);
  const buildWith = (wordings: Wordings): CompiledSpec => build(spec, project, compiler, wordings);
  return buildWithModel({ spec, api: project.api, build: buildWith }, options, context);
}

function build(spec: Spec, project: Project, compiler: Compiler, wordings: Wordings): CompiledSpec {
  const builder = new SuiteBuilder(spec, project, compiler, wordings);
  const suite = builder.build();
  // Each refused step is emptied in turn, so that every one of them is found.
  for (;;) {
    const emitted = orRefusal(() => project.emit(suite));
    if (typeof emitted === "string") return { lines: builder.steps.map(({ source }) => source), text: emitted };
    const step = builder.steps.find((candidate) => candidate === emitted.step && candidate.actions.length > 0);
    if (!step)
      throw new HaikuError("spec", emitted.message, { hint: emitted.hint, position: { file: spec.file, line: 1 } });
    refuseLine(step.source, spec, emitted);
    step.actions = [];
  }
}

class SuiteBuilder {
  readonly steps: LineStep[] = [];

  constructor(
    private readonly spec: Spec,
    private readonly project: Project,
    private readonly compiler: Compiler,
    private readonly wordings: Wordings,
  ) {}

  build(): Suite {
    const shared = this.#newScope();
    const once = this.compiler.dialect.runsHooksOnce;
    const beforeAll = once ? this.#ground(this.#linesOf("beforeAll"), "before all", shared) : [];
    const tests = this.spec.scenarios
      .filter(({ role }) => role === "test")
      .flatMap((scenario) => this.#testsOf(scenario, shared));
    const afterAll = once ? this.#ground(this.#linesOf("afterAll"), "after all", this.#newScope(shared)) : [];
    const width = Math.max(3, String(tests.length).length);
    const all = tests.map(({ heading, steps, cleanup }, index): Test => {
      const id = `t${String(index + 1).padStart(width, "0")}_${labelOf(steps, heading.scenario)}`;
      const actions = [...steps, ...cleanup].flatMap((step) => step.actions);
      markUses(actions);
      markSnapshots(actions);
      for (const { source } of steps.filter(isUnusedAssignment)) refuseLine(source, this.spec, UNUSED_ASSIGNMENT);
      return { id, comments: writeTestHeading({ ...heading, id }), steps, cleanup };
    });
    return { comments: this.#settings(), tests: all, beforeAll, afterAll };
  }

  #testsOf(scenario: Scenario, shared: Scope) {
    const once = this.compiler.dialect.runsHooksOnce;
    const examples = examplesOf(scenario);
    return (examples.length > 0 ? examples : [undefined]).flatMap((example) => {
      const scope = this.#newScope(shared);
      const before = this.#ground(
        [...(once ? [] : this.#linesOf("beforeAll")), ...this.#linesOf("beforeEach")],
        "before each",
        scope,
      );
      const own = this.#ground(readLines(scenario, this.spec, example?.row), "test", scope);
      const cleanup = this.#ground(
        [...this.#linesOf("afterEach"), ...(once ? [] : this.#linesOf("afterAll"))],
        "after each",
        scope,
      );
      const heading = { scenario: scenario.name, line: scenario.line, tags: scenario.tags, example };
      const groups = cleanup.length > 0 ? [[...before, ...own]] : groupSteps([...before, ...own]);
      withholdControls([...before, ...own], groups);
      return groups.map((steps) => ({ heading, steps, cleanup }));
    });
  }

  #linesOf(role: ScenarioRole): Line[] {
    return this.spec.scenarios
      .filter((scenario) => scenario.role === role)
      .flatMap((hook) => {
        const rows: (Row | undefined)[] = examplesOf(hook).map(({ row }) => row);
        return (rows.length > 0 ? rows : [undefined]).flatMap((row) => readLines(hook, this.spec, row));
      });
  }

  #newScope(outer?: Scope): Scope {
    const scope: Scope = {
      api: this.project.api,
      dialect: this.compiler.dialect,
      locals: new Map(outer?.locals),
      identifiers: new Set(outer?.identifiers),
      warnings: [],
      ground: (expression, expected = UNKNOWN) => groundTerm(expression, expected, scope),
    };
    return scope;
  }

  #ground(written: Line[], phase: Phase, scope: Scope): LineStep[] {
    const lines = written.map((line) => reword(line, this.wordings.get(line.sentence), this.spec));
    callBareFunctions(lines, scope);
    resolvePronouns(lines);
    const steps = lines.map((source): LineStep => {
      Object.assign(scope, { row: source.row, warnings: source.warnings });
      const actions = orRefusal(() => source.statements.flatMap((statement) => groundStatement(statement, scope)));
      if (actions instanceof Refusal) refuseLine(source, this.spec, actions);
      else source.actions = actions;
      const column = source.line === source.sentence.line ? source.sentence.column : 1;
      return { source, phase, actions: source.actions, comments: writeStepHeading({ ...source, column, phase }) };
    });
    this.steps.push(...steps);
    return steps;
  }

  #settings(): string[] {
    const { frontmatter, path } = this.spec;
    const terms = this.steps.flatMap(({ actions }) => actions.flatMap(termsOf));
    const variables = terms.flatMap((term) =>
      term.kind === "template" ? term.parts.flatMap((part) => (typeof part === "string" ? [] : part.variable)) : [],
    );
    const missing = terms.flatMap((term) => (term.kind === "call" && term.callable.missing ? term.callable.name : []));
    return writeSettings({
      spec: basename(path),
      variables: [...new Set(variables)],
      secrets: frontmatter.secrets ?? [],
      missing: [...new Set(missing)],
      signatures: digestSignatures(terms),
      timeoutMs: frontmatter.timeout,
      retries: frontmatter.retries,
    });
  }
}

/** Changes when a function that the spec calls takes other parameters, or gives another kind of result. */
function digestSignatures(terms: readonly Term[]): string {
  const callables = new Set(terms.flatMap((term) => (term.kind === "call" ? [term.callable] : [])));
  const signatures = [...callables].map(({ name, async, returns, parameters = [] }) =>
    JSON.stringify([name, async, returns.kind, parameters.map((p) => [p.name, p.type.kind, p.optional, p.only])]),
  );
  return sha256([...new Set(signatures)].join()).slice(0, 12);
}

/** A test of one sentence is named for its function, and a longer one for its scenario. */
function labelOf(steps: readonly LineStep[], scenario: string): string {
  const called = steps.flatMap(({ actions }) => actions.flatMap(termsOf)).find((term) => term.kind === "call");
  const name =
    steps.length === 1 && called?.kind === "call" ? called.callable.name : scenario.replace(/\.\w+\.haiku$/, "");
  const words = wordsOf(name.normalize("NFKD").replace(/[^ -~]/g, ""));
  return words.join("_").slice(0, 40).replace(/_$/, "") || "test";
}

/** `total = 3` names a value. If nothing then reads it, a check was meant. */
function isUnusedAssignment({ source, phase, actions: [action, ...others] }: LineStep): boolean {
  const isUnused = action?.kind === "let" && !action.used && others.length === 0 && isLiteral(action.value);
  return isUnused && phase === "test" && /^(?:and )?\w+ *=/i.test(source.text);
}

function markUses(actions: readonly Action[]): void {
  const reads = actions.map(namesReadBy);
  for (const action of actions) {
    if (action.kind !== "let") continue;
    const [reader, another] = actions.filter((_, index) => reads[index]?.includes(action.name));
    action.used = reader !== undefined;
    if (reader?.kind === "expect" && reader.subject.kind === "local" && reader.subject.name === action.name && !another)
      reader.isSoleReader = true;
  }
}
