/** Writes one test function. */

import { type Action, type Test, termsOf } from "../../../engine/backend/program.js";
import { commentLines, indentLines, paragraphs, withoutTexts } from "../../../engine/backend/typed/source-text.js";
import { stepsBeforeCleanup } from "../../../engine/backend/typed/test-body.js";
import {
  actionsOf,
  callsOf,
  isLiteral,
  isMentioned,
  typeWantedOf,
  withoutReferences,
} from "../../../engine/backend/typed/usage.js";
import { Body } from "./body.js";
import { emitCheck, emitSuccess } from "./check.js";
import type { FileScope } from "./file.js";
import { emitLiteral, inferType } from "./literal.js";
import { emitArgument, emitTerm, withoutError } from "./term.js";

/** rustfmt keeps the arguments of a call, a chain or an array on one line up to this width. */
const UNWRAPPED_WIDTH = 60;

export function emitTest(test: Test, file: FileScope): string[] {
  const body: Body = new Body(file, test, (term, wanted) => emitArgument(term, wanted, body));
  const runtime = startRuntime(body);
  const steps = [...test.steps, ...test.cleanup].map((step) => body.writeStep(step, emitAction));
  const lines = paragraphs([runtime, ...withCleanup(steps, test, body)]).map((line) =>
    line.replace(/(?<=^ *)let ([\p{L}\p{N}_]+)/u, (whole, name) =>
      body.mutated.has(name) ? `let mut ${name}` : whole,
    ),
  );
  const hasCode = actionsOf(test)
    .flatMap(termsOf)
    .some(({ kind }) => kind === "code");
  // The same spec must give the same bytes on every machine, so the formatter is not asked where it would wrap.
  const attributes = hasCode || lines.some(mayBeWrapped) ? ["#[test]", "#[rustfmt::skip]"] : ["#[test]"];
  return [...commentLines(test.comments), ...attributes, `fn ${test.id}() {`, ...indentLines(lines, "    "), "}"];
}

/** "After each" must run after a failure too, so a panic is held back from the point where its names exist. */
function withCleanup(steps: string[][], test: Test, body: Body): string[][] {
  const start = stepsBeforeCleanup(test);
  const end = test.steps.length;
  if (test.cleanup.every(({ actions }) => actions.length === 0) || start === end) return steps;
  const outcome = body.fresh("outcome");
  const attempted = indentLines(paragraphs([...steps.slice(start, end), ["haiku::Finished"]]), "    ");
  return [
    ...steps.slice(0, start),
    [`let ${outcome} = haiku::attempt(|| {`, ...attempted, "});"],
    ...steps.slice(end),
    [`haiku::conclude(${outcome});`],
  ];
}

function mayBeWrapped(line: string): boolean {
  if (line.startsWith("//")) return false;
  const inner = line.replace(/^let (?:mut )?\w+ = |^\w+!\((?=.*\);$)/, "");
  return Buffer.byteLength(inner) > UNWRAPPED_WIDTH || line.length > 90 || /[{|]/.test(withoutTexts(line));
}

/** Futures of a crate that uses Tokio expect its timers and sockets. */
function startRuntime(body: Body): string[] {
  const features = body.file.sources.package.dependencies.get("tokio")?.features ?? [];
  const hasRuntime = features.some((feature) => ["full", "rt", "rt-multi-thread"].includes(feature));
  if (!hasRuntime || !callsOf(body.test).some(({ callable }) => callable.async)) return [];
  const builder = body.fresh("builder");
  body.runtime = body.fresh("runtime");
  return [
    `let mut ${builder} = tokio::runtime::Builder::new_current_thread();`,
    `let ${body.runtime} = ${builder}.enable_all().build().unwrap();`,
    `let _entered = ${body.runtime}.enter();`,
  ];
}

function emitAction(action: Action, body: Body): void {
  if (action.kind === "expect") emitCheck(action, body);
  else if (action.kind === "call") emitSuccess(action.call, body);
  else if (action.kind === "let") emitLet(action, body);
  else {
    const target = emitTerm(action.target, body);
    body.mutate(target);
    const value = emitArgument(action.value, target.type, body);
    const entry = action.target.kind === "index" && withoutReferences(action.target.of.type).kind === "map";
    const [, map, key] = (entry && /^(.*?)\[&?(.*)\]$/.exec(target.code)) || [];
    body.add(map ? `${map}.insert(${key}.into(), ${value});` : `${target.code} = ${value};`);
  }
}

function emitLet({ name, value, used }: Action & { kind: "let" }, body: Body): void {
  const binding = used || isMentioned(name, actionsOf(body.test)) ? name : `_${name}`;
  if (isLiteral(value)) {
    const wanted = withoutReferences(typeWantedOf(name, body.test) ?? value.type);
    const type =
      wanted.text && !/^\[[^;]*\]$|^impl /.test(wanted.text)
        ? wanted
        : { ...inferType(value), ...("item" in wanted ? { item: wanted.item } : {}) };
    body.add(`let ${binding} = ${emitLiteral(value, type, body)};`);
    body.locals.set(name, type);
    return;
  }
  const operand = withoutError(emitTerm(value, body), value);
  body.add(`let ${binding} = ${operand.code}${operand.isPlace ? ".clone()" : ""};`);
  body.locals.set(name, operand.type);
}
