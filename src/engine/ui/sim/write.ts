import { stepSchema } from "../../../steps/steps.js";
import { type Action, type Block, type Flow, isLine, type Line, linesOf, type Program, SLOTS } from "../program.js";
import { writeNotation } from "./notation.js";
import { FLOW_KEYWORDS, readSim } from "./read.js";

/** The artifact for a program, less its header. What cannot be read back is never given out. */
export function writeSim(program: Program, file: string): string {
  const settings = Object.entries(program.settings)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => `set ${key} ${writeNotation(value)}`);
  const flows = program.flows.flatMap((flow) => ["", ...writeFlow(flow)]);
  const text = `${[`platform ${program.platform}`, ...settings, ...flows, "", "end"].join("\n")}\n`;
  readSim(text, file);
  return text;
}

function writeFlow(flow: Flow): string[] {
  const { examples, file, tags } = flow;
  const inner = [
    ...(file ? [`from ${writeNotation(file)}`] : []),
    ...(tags.length > 0 ? [`tags ${writeNotation(tags)}`] : []),
    ...(examples ? [`columns ${writeNotation(examples.columns)}`] : []),
    ...(examples?.rows.map((row) => `example ${writeNotation(row)}`) ?? []),
    ...writeBlock(flow.body),
    // Kept together, so that a line added to the spec does not touch every step below it.
    `lines ${writeNotation([flow.line, ...linesOf(flow.body).map(({ line }) => line)])}`,
  ];
  return [`${FLOW_KEYWORDS[flow.role]} ${writeNotation(flow.scenario)}`, ...indent(inner)];
}

function writeBlock(block: Block): string[] {
  return block.flatMap((entry) => (isLine(entry) ? writeLine(entry) : writeAction(entry)));
}

function writeLine({ text, reading, body }: Line): string[] {
  const mark = reading === undefined ? [] : [`model ${writeNotation(reading)}`];
  return [`> ${text.replace(/[\r\n]/g, " ")}`, ...indent([...mark, ...writeBlock(body)])];
}

function writeAction({ step, groundings, body = [], otherwise }: Action): string[] {
  // The schema puts the fields in one order, whoever made the step.
  const { kind, ...fields } = stepSchema.safeParse(step).data ?? step;
  const detail = writeNotation(fields);
  const found = SLOTS.flatMap((slot) => groundings?.[slot]?.map((one) => `@${slot} ${writeNotation(one)}`) ?? []);
  return [
    detail === "{}" ? kind : `${kind} ${detail}`,
    ...indent([...found, ...writeBlock(body)]),
    ...(otherwise ? ["else", ...indent(writeBlock(otherwise))] : []),
  ];
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
