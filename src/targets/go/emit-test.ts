/** Writes one test function. */

import type { Action, Test } from "../../engine/backend/program.js";
import { commentLines, indentLines, paragraphs } from "../../engine/backend/typed/source-text.js";
import { stepsBeforeCleanup } from "../../engine/backend/typed/test-body.js";
import { actionsOf, isLiteral, isMentioned, typeWantedOf } from "../../engine/backend/typed/usage.js";
import { Body, tidyDeclarations } from "./body.js";
import { emitCheck, emitSuccess } from "./emit-check.js";
import type { FileScope } from "./emit-file.js";
import { emitTypedLiteral } from "./emit-literal.js";
import { emitPlace, emitResults, emitValue, withoutError } from "./emit-term.js";

/** gofmt rewrites lists, headings, links and doubled quotes in a comment that touches a declaration. */
const REFORMATTED = /``|''|^\s|^[#*+•[-]|^\d+[.)]/;

export function emitTest(test: Test, file: FileScope): string[] {
  const body: Body = new Body(file, test, (term, wanted) => emitValue(term, body, wanted).code);
  const { t, check, checker, stem, imports } = file;
  const signature = `func Test${stem}_${test.id}(${t} *${imports.use("testing")}.T) {`;
  const guard = `defer ${body.check("noPanic")}`;
  const steps = test.steps.map((step) => body.writeStep(step, emitAction));
  if (test.cleanup.length > 0) {
    const cleanup = paragraphs([[guard], ...test.cleanup.map((step) => body.writeStep(step, emitAction))]);
    steps.splice(stepsBeforeCleanup(test), 0, [`${t}.Cleanup(func() {`, ...indentLines(cleanup, "\t"), "})"]);
  }
  const lines = paragraphs([[`${check} := ${checker}{t: ${t}}`, guard], ...steps]);
  const gap = test.comments.some((comment) => REFORMATTED.test(comment)) ? [""] : [];
  return [...commentLines(test.comments), ...gap, signature, ...tidyDeclarations(indentLines(lines, "\t")), "}"];
}

function emitAction(action: Action, body: Body): void {
  if (action.kind === "expect") emitCheck(action, body);
  else if (action.kind === "call") emitSuccess(action.call, body);
  else if (action.kind === "let") emitLet(action, body);
  else {
    const target = emitPlace(action.target, body);
    body.add(`${target.code} = ${emitValue(action.value, body, target.type).code}`);
  }
}

function emitLet({ name, value, used, copied }: Action & { kind: "let" }, body: Body): void {
  if (isLiteral(value)) {
    const { code, type } = emitTypedLiteral(value, typeWantedOf(name, body.test) ?? value.type, body);
    body.add(`${name} := ${code}`);
    body.locals.set(name, { codes: [name], type });
  } else if (!used && value.kind === "call" && !isMentioned(name, actionsOf(body.test))) emitSuccess(value, body);
  else {
    const results = withoutError(emitResults(value, body, name), body);
    const isBound = results.codes[0] === name || results.codes.length !== 1;
    if (!isBound) body.add(`${name} := ${results.codes[0]}`);
    const codes = isBound ? results.codes : [name];
    if (copied && codes[0]) body.add(body.check("detach", `&${codes[0]}`));
    body.locals.set(name, { type: results.type, codes });
  }
}
