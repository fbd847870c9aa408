/** Words a draft as the text of a `.web.haiku` spec. */
import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { stringify } from "yaml";
import { phrase } from "../grammar/ui/phrase.js";
import { readSteps } from "../grammar/ui/read.js";
import { toTag } from "../spec/tags.js";
import type { Step } from "../steps/steps.js";
import type { Position } from "../support/errors.js";
import { isSecretName } from "../support/secrets.js";
import { referencesIn } from "../support/template.js";
import type { Draft, DraftScenario, Entry, Remark } from "./draft.js";
import { removeSecrets } from "./draft-secrets.js";

export interface ImportedSpec {
  text: string;
  /** For each line of `text`, the line of the source that it came from. */
  sourceLines: number[];
  /** Each is a TODO line in the spec, which is not understood, so that the spec refuses to run. */
  problems: Remark[];
  notes: Remark[];
  /** What the source held in the open and the spec does not: values, by the names that stand for them. */
  secrets: Record<string, string>;
}

interface Line {
  text: string;
  position?: Position;
}

export function writeDraft(draft: Draft): ImportedSpec {
  const secrets = removeSecrets(draft);
  const problems: Remark[] = [];
  const unmarked = Object.keys(secrets).filter((name) => !isSecretName(name));
  const { vars = {}, ...rest } = draft.settings;
  const settings = {
    ...rest,
    ...(Object.keys(vars).length > 0 && { vars }),
    ...(unmarked[0] && { secrets: unmarked }),
  };
  const yaml = stringify(settings, { lineWidth: 0, blockQuote: false, doubleQuotedMinMultiLineLength: Infinity });
  const head = yaml === "{}\n" ? [] : `---\n${yaml}---`.split("\n").map((text) => ({ text }));
  const body = draft.scenarios.flatMap((scenario) => [{ text: "" }, ...writeScenario(scenario, problems)]).slice(1);
  const lines: Line[] = [...head, ...body];
  return {
    text: lines.map(({ text }) => `${text}\n`).join(""),
    sourceLines: lines.map(({ position }) => position?.line ?? 1),
    problems: distinct(problems),
    notes: distinct([...draft.notes, ...placeSecrets(Object.keys(secrets), lines)]),
    secrets,
  };
}

/** A cell holds one line, and loses the spaces at its ends. */
export function fitsCell(text: string): boolean {
  return (
    text === text.trim() &&
    text === text.normalize("NFC") &&
    !/[\p{C}\u00a0\u202f\u2007\\"]|<!--|^:?[-–—]+:?$/u.test(text)
  );
}

function writeScenario({ name, tags = [], position, entries, examples }: DraftScenario, problems: Remark[]): Line[] {
  const marks = tags.map(toTag).filter(Boolean);
  const heading = ["#", name, ...new Set(marks.map((tag) => `@${tag}`))].join(" ");
  const columns = Object.keys(examples?.[0] ?? {});
  const rows = [
    columns,
    columns.map(() => "---"),
    ...(examples ?? []).map((row) => columns.map((key) => row[key] ?? "")),
  ];
  const table = rows.map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`);
  return [
    { text: heading, position },
    ...writeEntries(entries, problems),
    ...(examples ? ["", "Examples:", ...table] : []).map((text) => ({ text, position })),
  ];
}

function writeEntries(entries: readonly Entry[], problems: Remark[]): Line[] {
  return entries.flatMap((entry): Line[] => {
    const { position } = entry;
    const line = (text: string): Line => ({ text, position });
    const todo = (message: string): Line[] => {
      problems.push({ message, position });
      const place = `${basename(position.file)}:${position.line}:${position.column}`;
      return [
        line(`// ${oneLine(`${place}: ${message}`)}`),
        line(`TODO: carry over line ${position.line} of the source.`),
      ];
    };
    if ("comment" in entry) return [line(`// ${oneLine(entry.comment)}`)];
    if ("sentence" in entry)
      return readSteps(entry.sentence) ? [line(entry.sentence)] : todo(`This is not understood: ${entry.sentence}`);
    if ("problem" in entry) return todo(entry.problem);
    const block = (inner: readonly Entry[]): Line[] =>
      writeEntries(inner, problems).map((one) => ({ ...one, text: `  ${one.text}` }));
    const { step, body = [], otherwise = [] } = entry;
    if (step.kind === "goal" && entry.asWritten)
      return [line(`${step.goal.replace(/^./u, (first) => first.toUpperCase())}.`)];
    const fenced = writeCode(step);
    if (fenced) return fenced.map(line);
    const sentence = shorten(phrase(bareVariable(step)));
    if (readSteps(sentence)?.length !== 1) return todo(`This ${step.kind} step has no sentence.`);
    return [line(sentence), ...block(body), ...(otherwise.length > 0 ? [line("Otherwise:"), ...block(otherwise)] : [])];
  });
}

/** Code of several lines is easier to read in a block than as a quoted text. */
function writeCode(step: Step): string[] | undefined {
  const isCheck = step.kind === "expect" && !step.negated;
  const script = step.kind === "script" ? step : isCheck && step.condition.is === "script" ? step.condition : undefined;
  if (!script?.code.includes("\n") || /```|~~~|[^\n -~]/.test(script.code)) return undefined;
  return [
    isCheck ? "Verify this JavaScript is true:" : "Run this JavaScript:",
    "```js",
    ...script.code.split("\n"),
    "```",
  ];
}

/** `$PASSWORD` reads better than `"${PASSWORD}"`. */
function bareVariable(step: Step): Step {
  return step.kind === "fill" ? { ...step, value: step.value.replace(/^\$\{([A-Za-z_]\w*)\}$/, "$$$1") } : step;
}

/** `the "#total" element` for `the one with CSS "#total"`, where that reads the same. */
function shorten(sentence: string): string {
  const short = sentence.replace(/\bone(s?) with CSS ("(?:[^"\\]|\\.)*")/g, "$2 element$1");
  return short !== sentence && isDeepStrictEqual(readSteps(short), readSteps(sentence)) ? short : sentence;
}

/** With several, the user has to be told which value each name stands for. */
function placeSecrets(names: readonly string[], lines: readonly Line[]): Remark[] {
  return (names.length > 1 ? names : []).flatMap((name) => {
    const position = lines.find((line) => line.position && referencesIn(line.text).includes(name))?.position;
    return position ? [{ message: `The secret that is used here is now $${name}.`, position }] : [];
  });
}

function oneLine(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replaceAll("<!--", "< !--")
    .trim();
}

function distinct(remarks: readonly Remark[]): Remark[] {
  return [...new Map(remarks.map((remark) => [JSON.stringify(remark), remark])).values()];
}
