/** Waiting, other scenarios, JavaScript and screenshots. */

import { words } from "../../../english/lexicon.js";
import { WHOLE_PAGE } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Step } from "../../../steps/steps.js";
import { readStatement } from "../checks/statement.js";
import { readDuration } from "../nouns/quantity.js";
import { isLiteral, readName } from "../nouns/wording.js";
import { only, quotedText, readEach, splitList } from "../syntax/span.js";
import { type ActionParser, firstOf, type Verb } from "./action.js";

const FOR = words("for/until/till/on");
const LIMIT = words("for? up to | for? at most | for? a maximum of | for? about/around | for");
const TRAILING_LIMIT = words(",? for? up to | ,? for? at most | within | for | with a timeout of");
const SCENARIO = words("the? scenario/flow/steps/test/fixture");
const FROM = words("from/in the? file?");
const WITH = words("with");
const EQUALS = words("= | : | as | set to");
const SCRIPT = words("the/this? following? javascript/js/script code/snippet? | this/the following? code/snippet");
const NAMED = words("named/called/as");

const readWait: ActionParser = (object) => {
  const pause = readDuration(LIMIT.after(object) ?? object);
  if (pause !== undefined) return [{ kind: "wait", ms: pause }];
  return FOR.find(object, (left, right) => {
    const ms = readDuration(LIMIT.after(left) ?? left);
    if (left.length > 0) return ms === undefined ? undefined : waitFor(right, ms);
    return (
      TRAILING_LIMIT.find(right, (awaited, limit) => {
        const most = readDuration(limit);
        return most === undefined ? undefined : waitFor(awaited, most);
      }) ?? waitFor(right)
    );
  });
};

function waitFor(span: Span, ms?: number): Step[] | undefined {
  const check = readStatement(span, true)?.check;
  return check && [{ kind: "wait", ...(ms !== undefined && { ms }), ...check }];
}

const readRun: ActionParser = (object) => {
  const [name, ...tail] = SCENARIO.after(object) ?? object;
  if (name?.type !== "quoted") return undefined;
  const [given] = WITH.cuts(tail);
  const source = SCENARIO.skip(given?.left ?? tail);
  const file = only(FROM.after(source))?.text;
  const args = given && readEach(splitList(given.right), readArgument);
  if ((source.length > 0 && file === undefined) || (given && !args)) return undefined;
  return [
    {
      kind: "run",
      scenario: name.text,
      ...(file !== undefined && { file }),
      ...(args && { args: Object.fromEntries(args) }),
    },
  ];
};

/** `email "a"`, `email = "a"`, `"first name" as Ada` */
function readArgument(span: Span): [string, string] | undefined {
  const [cut] = EQUALS.cuts(span);
  const [left, value] = cut ? [cut.left, only(cut.right)] : [span.slice(0, -1), span.at(-1)];
  const joined = /^(\w+)=(.+)$/.exec(only(span)?.word ? (span[0]?.text ?? "") : "");
  if (joined) return [joined[1] ?? "", joined[2] ?? ""];
  const name = readName(left)?.text;
  return name !== undefined && value && (cut || isLiteral(value)) ? [name, value.text] : undefined;
}

/** Ending in a colon, it heads a fenced block, which the caller puts in `code`. */
const readScript: ActionParser = (object) => {
  const rest = SCRIPT.after(object);
  if (!rest) return only(object)?.code ? [{ kind: "script", code: object[0]?.text ?? "" }] : undefined;
  const body = rest[0]?.word === ":" ? rest.slice(1) : rest;
  const code = rest.length === 1 && body.length === 0 ? "" : quotedText(body);
  return code === undefined ? undefined : [{ kind: "script", code }];
};

const readScreenshot: ActionParser = (object) => {
  const rest = object[0]?.word === "of" ? WHOLE_PAGE.after(object.slice(1)) : object;
  if (rest?.length === 0) return [{ kind: "screenshot" }];
  const label = rest && (NAMED.after(rest) ?? (quotedText(rest) === undefined ? undefined : rest));
  const name = label && readName(label)?.text;
  return name === undefined ? undefined : [{ kind: "screenshot", name }];
};

const readGoal: ActionParser = (object) => {
  const goal = quotedText(object);
  return goal === undefined ? undefined : [{ kind: "goal", goal }];
};

export const CONTROL_VERBS: Verb[] = [
  ["goal :", readGoal, 'Goal: "archive the first note".'],
  ["wait/pause/sleep", readWait, 'Wait for "Saved" to appear, or: Wait 2 seconds.'],
  [
    "run/execute/evaluate/include/call",
    firstOf(readScript, readRun),
    'Run "Sign in", or: Run JavaScript `localStorage.clear()`.',
  ],
  ["take/capture/save/grab a? screenshot | screenshot", readScreenshot, 'Take a screenshot named "cart".'],
];
