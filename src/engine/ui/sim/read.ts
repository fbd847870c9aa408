import * as z from "zod/mini";
import { groundingSchema } from "../../../locate/grounding.js";
import { stepSchema } from "../../../steps/steps.js";
import {
  type Action,
  type Block,
  type Flow,
  findFlow,
  isLine,
  type Line,
  linesOf,
  type Program,
  SLOTS,
  type StoredSettings,
  walk,
} from "../program.js";
import { type Entry, readOutline } from "./outline.js";

export const FLOW_KEYWORDS: Record<Flow["role"], string> = {
  test: "scenario",
  beforeAll: "before-all",
  beforeEach: "before-each",
  afterEach: "after-each",
  afterAll: "after-all",
  routine: "routine",
};

const text = z.string();
const texts = z.array(text);
const positive = z.int().check(z.gte(1));

const SETTINGS: { [Key in keyof Required<StoredSettings>]: z.ZodMiniType<StoredSettings[Key]> } = {
  url: text,
  app: text,
  device: text,
  viewport: z.strictObject({ width: positive, height: positive }),
  timeout: positive,
  retries: z.int().check(z.gte(0)),
  auth: text,
  ignore: texts,
  secrets: texts,
  session: z.enum(["clean", "shared"]),
  signIn: z.strictObject({ scenario: text, file: z.optional(text), from: z.optional(text) }),
};

/** Throws a positioned HaikuError for anything that Haiku would not have written. */
export function readSim(artifact: string, file: string): Program {
  const { entries, last } = readOutline(artifact, file);
  if (entries.pop() !== last || last.source.trimEnd() !== "end") last.fail('it is cut short, with no "end" line');
  const [first = last, ...rest] = entries;
  if (first.keyword !== "platform") first.fail('it does not begin with a "platform" line');
  const program: Program = { platform: first.leaf(z.enum(["web", "ios"]), first.rest), settings: {}, flows: [] };
  const sources = new Map<Flow, Entry>();
  for (const entry of rest) {
    if (entry.keyword === "set") Object.assign(program.settings, readSetting(entry));
    else {
      const flow = readFlow(entry);
      if (findFlow(program, flow)) entry.fail("this scenario is in it twice");
      program.flows.push(flow);
      sources.set(flow, entry);
    }
  }
  if (!program.flows.some(({ role }) => role === "test")) last.fail("it has no scenario");
  const { signIn } = program.settings;
  if (signIn && !findFlow(program, signIn)) first.fail(`the sign-in "${signIn.scenario}" is not in it`);
  for (const [flow, entry] of sources) {
    for (const action of walk(flow.body)) {
      if (isLine(action) || action.step.kind !== "run" || findFlow(program, action.step)) continue;
      entry.fail(`this runs "${action.step.scenario}", which is not in it`);
    }
  }
  return program;
}

function readSetting(entry: Entry): StoredSettings {
  const [key = ""] = entry.rest.split(" ", 1);
  if (!Object.hasOwn(SETTINGS, key)) entry.fail(`"${key}" is not a setting`);
  const schema: z.ZodMiniType = SETTINGS[key as keyof StoredSettings];
  return { [key]: entry.leaf(schema, entry.data(entry.rest.slice(key.length))) };
}

function readFlow(entry: Entry): Flow {
  const roles = Object.keys(FLOW_KEYWORDS) as Flow["role"][];
  const role =
    roles.find((name) => FLOW_KEYWORDS[name] === entry.keyword) ?? entry.fail("a scenario was expected here");
  const flow: Flow = { role, scenario: entry.validate(text), line: 0, tags: [], body: [] };
  const footer = entry.children.at(-1);
  if (footer?.keyword !== "lines") return entry.fail('this scenario does not end with its "lines"');
  for (const child of entry.children.slice(0, -1)) {
    if (child.keyword === ">") flow.body.push(readLine(child));
    else if (child.keyword === "from") flow.file = child.leaf(text);
    else if (child.keyword === "tags") flow.tags = child.leaf(texts);
    else if (child.keyword === "columns") flow.examples = { columns: child.leaf(texts), rows: [] };
    else if (child.keyword === "example" && flow.examples) {
      flow.examples.rows.push(child.leaf(texts.check(z.length(flow.examples.columns.length))));
    } else child.fail("a sentence was expected here");
  }
  if (flow.body.length === 0 || flow.examples?.rows.length === 0) entry.fail("this scenario has nothing to run");
  const [heading = 0, ...numbers] = footer.leaf(z.array(positive));
  const lines = linesOf(flow.body);
  if (lines.length !== numbers.length) footer.fail(`${numbers.length} sentences should be above this line`);
  for (const [index, line] of lines.entries()) line.line = numbers[index] ?? 0;
  return { ...flow, line: heading };
}

function readLine(entry: Entry): Line {
  const reading = entry.children[0]?.keyword === "model" ? entry.children.shift()?.leaf(text) : undefined;
  return { line: 0, text: entry.rest, ...(reading !== undefined && { reading }), body: readBlock(entry) };
}

function readBlock(parent: Entry): Block {
  const block: Block = [];
  for (const entry of parent.children) {
    if (entry.keyword !== "else") {
      block.push(entry.keyword === ">" ? readLine(entry) : readAction(entry));
      continue;
    }
    const before = block.at(-1);
    if (!before || isLine(before) || before.step.kind !== "if" || before.otherwise) entry.fail('this has no "if"');
    else before.otherwise = readBlock(entry);
  }
  return block.length > 0 ? block : parent.fail("this has no step under it");
}

function readAction(entry: Entry): Action {
  const fields = entry.rest ? entry.validate(z.record(text, z.unknown())) : {};
  const step = entry.validate(stepSchema, { ...fields, kind: entry.keyword });
  if (step.kind === "if" || step.kind === "foreach") return { step, body: readBlock(entry) };
  const action: Action = { step };
  for (const child of entry.children) {
    const slot = SLOTS.find((name) => `@${name}` === child.keyword) ?? child.fail("a locator was expected here");
    action.groundings ??= {};
    action.groundings[slot] = [...(action.groundings[slot] ?? []), child.leaf(groundingSchema)];
  }
  return action;
}
