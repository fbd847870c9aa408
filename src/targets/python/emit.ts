/** Writes a suite as a pytest file. */
import { relative, sep } from "node:path";
import type { Step, Suite, Test } from "../../engine/backend/program.js";
import { duringStep } from "../../engine/backend/refusal.js";
import type { Imported } from "../../engine/backend/scripted/imports.js";
import { call, layOut } from "../../engine/backend/scripted/layout.js";
import type { Api } from "../../engine/backend/signatures.js";
import type { Parse } from "../../engine/backend/syntax.js";
import { indentLines, paragraphs, pickBlocks } from "../../engine/backend/typed/source-text.js";
import { ActionWriter, INDENT } from "./actions.js";
import { writeText } from "./literals.js";
import { readChecks } from "./names.js";
import { TermWriter } from "./terms.js";

export interface FileContext {
  api: Api;
  parse: Parse;
  /** Of the generated file. */
  folder: string;
  /** The folder that a module of the project is imported from. An installed one has none. */
  rootOf(module: string): string | undefined;
}

const WIDTH = 88;
/** What the checks and the tests may use from the standard library: a module, or a name in one. */
const STANDARD =
  `contextlib functools importlib inspect itertools math numbers operator os re sys collections.abc.Callable
  collections.abc.Collection collections.abc.Iterator collections.abc.Mapping collections.abc.MappingView decimal.Decimal
  functools.partial pathlib.Path typing.Any typing.NamedTuple`.split(/\s+/);

export function emitPython(suite: Suite, context: FileContext): string {
  const terms = new TermWriter(context.api, context.parse);
  const actions = new ActionWriter(terms, context.api);
  const block = (steps: readonly Step[], depth: number): string[] => {
    const write = (step: Step): string[] =>
      duringStep(step, () => step.actions.flatMap((action) => actions.write(action, WIDTH - depth * INDENT.length)));
    const written = steps.map((step) => [...commentsOf(step), ...write(step)]);
    const isIdle = steps.length > 0 && steps.at(-1)?.actions.length === 0;
    return indentLines([...paragraphs(written), ...(isIdle ? ["return"] : [])], INDENT.repeat(depth));
  };
  const writeTest = (test: Test): string[] => [
    ...commentsOf(test),
    `def test_${test.id}() -> None:`,
    ...(test.cleanup.length === 0
      ? block(test.steps, 1)
      : [`${INDENT}try:`, ...block(test.steps, 2), `${INDENT}finally:`, ...block(test.cleanup, 2)]),
  ];
  const definitions = [writeHooks(suite, block), ...suite.tests.map(writeTest)]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"));
  const code = withoutProse(definitions.join("\n"));
  const helpers = pickBlocks(readChecks().replace(/\n{3,}/g, "\n\n"), code, useOf);
  const opening = writeOpening(terms, `${code}\n${withoutProse(helpers.join("\n"))}`, context);
  return `${[[...commentsOf(suite), "", ...opening].join("\n"), ...definitions, ...helpers].join("\n\n\n")}\n`;
}

function commentsOf({ comments }: { comments: string[] }): string[] {
  return comments.map((comment) => `# ${comment}`);
}

function withoutProse(code: string): string {
  return code.replace(/""".*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|#.*/g, '""');
}

function useOf(block: string): RegExp | undefined {
  const name = /^(?:def|class) (\w+)/m.exec(block)?.[1];
  return name ? new RegExp(`(?<![\\w.])${name}\\b(?!=)`) : undefined;
}

function writeHooks(
  { beforeAll, afterAll }: Suite,
  block: (steps: readonly Step[], depth: number) => string[],
): string[] {
  if (beforeAll.length + afterAll.length === 0) return [];
  const shared = beforeAll.flatMap(({ actions }) =>
    actions.flatMap((action) => (action.kind === "let" ? [`${INDENT}global ${action.name}`] : [])),
  );
  return [
    '@pytest.fixture(scope="module", autouse=True)',
    "def around_all() -> Iterator[None]:",
    ...paragraphs([shared, block(beforeAll, 1), [`${INDENT}yield`], block(afterAll, 1)]),
  ];
}

function writeOpening(terms: TermWriter, code: string, { folder, rootOf }: FileContext): string[] {
  const modules = terms.imports.byModule();
  const roots = [
    ...new Set([...modules.map(([module]) => module), ...terms.awaitedIn].flatMap((module) => rootOf(module) ?? [])),
  ];

  // pytest puts this folder on the path only in one of its import modes, and never the project's.
  const setUp = roots.flatMap((root) => {
    const path = relative(folder, root).split(sep).join("/");
    const place = `Path(__file__).parent${path && ` / ${writeText(path)}`}`;
    return layOut(call("sys.path.insert", ["0", `str(${place})`]), WIDTH, INDENT);
  });
  const used = `${code}\n${withoutProse(setUp.join("\n"))}`;
  const isUsed = (entry: string): boolean =>
    new RegExp(`(?<![\\w.])${entry.includes(".") ? `${entry.replace(/^.*\./, "")}\\b` : `${entry}\\.`}`).test(used);
  const standard = [...new Set([...STANDARD.filter(isUsed), ...terms.standard])]
    .filter((entry) => entry !== "pytest")
    .sort();
  const fromStandard = new Map<string, Imported[]>();
  for (const [, module = "", name = ""] of standard.flatMap((entry) => [...entry.matchAll(/^(.*)\.(\w+)$/g)])) {
    fromStandard.set(module, [...(fromStandard.get(module) ?? []), { module, name, as: name }]);
  }
  const sources = modules.flatMap(writeFrom);
  const pytest = isUsed("pytest") ? ["import pytest"] : [];
  return paragraphs([
    [
      ...standard.filter((entry) => !entry.includes(".")).map((module) => `import ${module}`),
      ...[...fromStandard].flatMap(writeFrom),
    ],
    pytest,
    setUp,
    // Whether they are the project's own or installed is for its settings to say, and changes their order.
    sources.length > 0 ? ["# isort: off", ...sources] : [],
  ]);
}

function writeFrom([module, names]: [string, Imported[]]): string[] {
  const rank = ({ name }: Imported): string =>
    `${name.length > 1 && name === name.toUpperCase() ? 0 : /^[A-Z]/.test(name) ? 1 : 2}${name.toLowerCase()}`;
  const items = names
    .toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1))
    .map(({ name, as }) => (name === as ? name : `${name} as ${as}`));
  const line = `from ${module} import ${items.join(", ")}`;
  return line.length <= WIDTH
    ? [line]
    : layOut([`from ${module} import `, { open: "(", items, close: ")" }], 0, INDENT);
}
