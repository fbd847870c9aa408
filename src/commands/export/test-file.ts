/** The shape of the exported file: its settings, hooks, tests and functions. */

import { flowsIn, stepsOf } from "../../engine/ui/flows.js";
import { type Flow, findFlow, type Program, reachedFrom } from "../../engine/ui/program.js";
import type { PlainStep } from "../../steps/steps.js";
import { addressOf } from "./actions.js";
import { type FileFacts, FlowWriter } from "./flow-writer.js";
import { helperNames, helpersUsedBy, namesIn } from "./library.js";
import { block, comment, identifierFor, literal, member, objectOf } from "./source-text.js";
import { Values, type Variables } from "./values.js";

export interface FilePlan extends Omit<FileFacts, "functionFor" | "taken" | "hasTabs"> {
  program: Program;
  tests: Flow[];
  variables: Variables;
  specFile: string;
  /** Expressions. */
  baseUrl: string | undefined;
  savedSignIn: string | undefined;
  signIn: Flow | undefined;
  viewport: { width: number; height: number } | undefined;
  retries: number;
}

const RESERVED = `args example index baseURL browser context page path process state shared test expect baseExpect times vars kept arguments await break case catch class const
  continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface
  let new null package private protected public require return static super switch this throw true try typeof undefined var void while with yield`;
/** Haiku limits each step and not the scenario, and so do the timeouts here. */
const TEST_TIMEOUT_MS = 300_000;
const SIGNED_OUT = "{ cookies: [], origins: [] }";

export class TestFile {
  readonly #functions = new Map<Flow, string>();
  readonly #facts: FileFacts;
  readonly #isShared: boolean;

  constructor(readonly plan: FilePlan) {
    const { program } = plan;
    const taken = new Set([...RESERVED.split(/\s+/), ...helperNames()]);
    const roots = [...plan.tests, ...program.flows.filter(({ role }) => role !== "test" && role !== "routine")];
    const called = [...(plan.signIn ? [plan.signIn] : []), ...roots].flatMap((flow) => [...this.#reach(flow)].slice(1));
    for (const flow of new Set([...(plan.signIn ? [plan.signIn] : []), ...called]))
      this.#functions.set(flow, identifierFor(flow.scenario, taken));
    this.#isShared = program.settings.session === "shared";
    this.#facts = {
      ...plan,
      taken,
      hasTabs: program.flows.some((flow) => stepsOf(flow).some(({ kind }) => kind === "tab")),
      functionFor: (step) => this.#functions.get(findFlow(program, step) as Flow) ?? "",
    };
  }

  write(): string {
    const tests = this.plan.tests.map((flow) => this.#test(flow));
    const functions = [...this.#functions].map(([flow, name]) => this.#function(flow, name));
    const hooks = Object.fromEntries(
      (["beforeAll", "beforeEach", "afterEach", "afterAll"] as const).map((role) => [role, this.#hook(role)]),
    );
    const used = helpersUsedBy([...tests, ...functions, ...Object.values(hooks)].flat().join("\n")).join("\n");
    const needs = { watch: used.includes("function watch("), saved: used.includes("const saved:") };
    const body = [...this.#settings(), ...this.#hooks(hooks, needs), ...tests, ...functions].map((lines) =>
      lines.join("\n"),
    );
    const helpers = helpersUsedBy(body.join("\n"));
    const names = namesIn([...body, ...helpers].join("\n"));
    const types = ["BrowserContextOptions", "Download", "Locator", "Page"]
      .filter((name) => names.has(name))
      .map((name) => `type ${name}`);
    const head = [
      comment(`Exported from ${this.plan.specFile} by "haiku export".`),
      ...(body.some((text) => text.includes("path.resolve(")) ? ['import path from "node:path";'] : []),
      `import { ${["expect as baseExpect", ...types, "test"].join(", ")} } from "@playwright/test";`,
    ];
    // The helpers' own variables must be there before the file's settings are read.
    const isState = (helper: string): boolean => /^(?:let|const|class) /m.test(helper);
    return `${[head.join("\n"), ...helpers.filter(isState), ...body, ...helpers.filter((one) => !isState(one))].join("\n\n")}\n`;
  }

  #settings(): string[][] {
    const { baseUrl, viewport, timeoutMs, retries, savedSignIn } = this.plan;
    const options = [
      `...(baseURL && { baseURL })`,
      viewport && `viewport: { width: ${viewport.width}, height: ${viewport.height} }`,
      `actionTimeout: ${Math.max(timeoutMs, 10_000)}`,
      savedSignIn && `storageState: ${savedSignIn}`,
    ];
    const mode = [
      this.#isShared && 'mode: "serial"',
      retries > 0 && `retries: ${retries}`,
      `timeout: ${TEST_TIMEOUT_MS}`,
    ];
    return [
      [
        `const baseURL = process.env.HAIKU_URL${baseUrl ? ` ?? ${baseUrl}` : ""};`,
        `const expect = baseExpect.configure({ timeout: ${timeoutMs} });`,
      ],
      [
        `test.use({ ${options.filter(Boolean).join(", ")} });`,
        `test.describe.configure({ ${mode.filter(Boolean).join(", ")} });`,
      ],
    ];
  }

  #hooks(hooks: Record<string, string[]>, needs: { watch: boolean; saved: boolean }): string[][] {
    const { signIn, savedSignIn } = this.plan;
    const { beforeAll = [], beforeEach = [], afterEach = [], afterAll = [] } = hooks;
    const watch = needs.watch ? ["watch(page);"] : [];
    const signsIn = signIn ? [...this.#open([signIn]), `await ${this.#functions.get(signIn)}(page);`] : [];
    const setUp = [
      ...signsIn,
      ...(beforeAll.length > 0 ? [...this.#open(this.#flows("beforeAll")), ...beforeAll] : []),
    ];
    const hook = (name: string, fixtures: string, lines: string[]): string[][] =>
      lines.length > 0 ? [block(`test.${name}(async (${fixtures}) =>`, lines, "});")] : [];
    if (this.#isShared) {
      const first = [...this.#flows("beforeEach"), ...this.plan.tests.slice(0, 1)];
      return [
        ["let page: Page;"],
        ...hook("beforeAll", "{ browser }", [
          "page = await (await browser.newContext()).newPage();",
          ...watch,
          ...(setUp.length > 0 ? setUp : this.#open(first)),
        ]),
        ...hook("beforeEach", "", beforeEach),
        ...hook("afterEach", "", afterEach),
        ...hook("afterAll", "", [...afterAll, "await page.context().close();"]),
      ];
    }
    const hasState = setUp.length > 0;
    const alone = (lines: string[], options = ""): string[] => [
      `const context = await browser.newContext(${options});`,
      `${this.#facts.hasTabs ? "let" : "const"} page = await context.newPage();`,
      ...watch,
      ...lines,
      "await context.close();",
    ];
    const keep = [
      "await settled(page);",
      "state = await context.storageState({ indexedDB: true });",
      ...(needs.saved ? ["kept = { ...saved };"] : []),
    ];
    const reset = needs.saved
      ? ["for (const name in saved) delete saved[name];", ...(hasState ? ["Object.assign(saved, kept);"] : [])]
      : [];
    const opens = beforeEach.length > 0 ? this.#open(this.#flows("beforeEach")) : [];
    const declarations = [
      `let state: BrowserContextOptions["storageState"]${savedSignIn ? ` = ${savedSignIn}` : ""};`,
      ...(needs.saved ? ["let kept: typeof saved = {};"] : []),
      "test.use({ storageState: ({}, use) => use(state) });",
    ];
    const tearDown = (): string[] =>
      alone([...reset, ...this.#open(this.#flows("afterAll")), ...afterAll], hasState ? "{ storageState: state }" : "");
    return [
      ...(hasState ? [declarations, ...hook("beforeAll", "{ browser }", alone([...setUp, ...keep]))] : []),
      ...hook("beforeEach", "{ page }", [...watch, ...reset, ...opens, ...beforeEach]),
      ...hook("afterEach", "{ page }", afterEach),
      ...hook("afterAll", "{ browser }", afterAll.length > 0 ? tearDown() : []),
    ];
  }

  #hook(role: Flow["role"]): string[] {
    return this.#flows(role).flatMap((flow) =>
      new FlowWriter(flow, this.#facts).write(new Values(this.plan.variables)),
    );
  }

  #test(flow: Flow): string[] {
    const { variables, signIn } = this.plan;
    const { columns = [], rows = [] } = flow.examples ?? {};
    const outside = new Values(variables);
    const row = columns.reduce((values, column) => values.bind(column, `args${member(column.toLowerCase())}`), outside);
    const name = this.#functions.get(flow);
    const isOpened = this.#isShared || this.#flows("beforeEach").length > 0;
    const body = [
      ...(isOpened ? [] : this.#open([flow])),
      ...(name
        ? [`await ${name}(page${rows.length > 0 ? ", args" : ""});`]
        : new FlowWriter(flow, this.#facts).write(row)),
    ];
    const title = rows.length > 0 ? `${literal(`${flow.scenario} (`)} + (index + 1) + ")"` : literal(flow.scenario);
    const tags =
      flow.tags.length > 0
        ? `, { tag: [${flow.tags.map((tag) => literal(`@${tag.replace(/^@/, "")}`)).join(", ")}] }`
        : "";
    // A row is read as its test runs, so that a missing variable fails that test alone.
    const start = rows.length > 0 ? ["const args = example();"] : [];
    let lines = block(
      `test(${title}${tags}, async (${this.#isShared ? "" : "{ page }"}) =>`,
      [...start, ...body],
      "});",
    );
    if (rows.length > 0) {
      const examples = rows.map(
        (cells) =>
          `  () => (${objectOf(columns.map((column, at) => [column.toLowerCase(), outside.text(cells[at] ?? "")]))}),`,
      );
      lines = ["for (const [index, example] of [", ...examples, ...block("].entries())", lines)];
    }
    const signsIn =
      signIn && !this.#isShared && [...this.#flows("beforeEach"), flow].some((one) => this.#reach(one).has(signIn));
    return signsIn
      ? block("test.describe(() =>", [`test.use({ storageState: ${SIGNED_OUT} });`, "", ...lines], "});")
      : lines;
  }

  #function(flow: Flow, name: string): string[] {
    const { hasTabs } = this.#facts;
    const hasArgs = this.plan.variables.bound.size > 0;
    const body = new FlowWriter(flow, this.#facts).write(new Values(this.plan.variables, new Map(), hasArgs));
    const head = `async function ${name}(page: Page${hasArgs ? ", args: Args = {}" : ""}): Promise<${hasTabs ? "Page" : "void"}>`;
    return block(head, [...body, ...(hasTabs ? ["return page;"] : [])]);
  }

  /** A scenario starts at the spec's address, unless its first step goes somewhere. */
  #open(flows: readonly Flow[]): string[] {
    const firstOf = (flow: Flow): PlainStep | undefined => {
      const step = stepsOf(flow).find((one) => one.kind !== "remember" || one.what !== "literal");
      const callee = step?.kind === "run" && findFlow(this.plan.program, step);
      return callee ? firstOf(callee) : step;
    };
    const step = flows.map(firstOf).find(Boolean);
    return step?.kind === "goto" && addressOf(step, this.plan.pages) !== undefined
      ? []
      : [`await page.goto(${this.plan.start});`];
  }

  #flows(role: Flow["role"]): Flow[] {
    return flowsIn(this.plan.program, role);
  }

  #reach(flow: Flow): Set<Flow> {
    return reachedFrom(flow, this.plan.program);
  }
}
