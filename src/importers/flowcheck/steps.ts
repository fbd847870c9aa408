/** Each of Flowcheck's step types. */
import { readSteps } from "../../grammar/ui/read.js";
import type { Step } from "../../steps/steps.js";
import { stateChecks } from "../checks.js";
import { type Entry, entriesFor, fillStep, localAddress } from "../draft.js";
import type { Json } from "../json.js";
import { barePattern, convertAssertion } from "./assertions.js";
import { convertIf, convertInclude, convertLoop, convertSetVar } from "./control.js";
import { convertAct, convertAgent, convertExtract, convertObserve } from "./instructions.js";
import { type Converter, type Place, pick, selectorIn } from "./place.js";

/** A spec's own limit for blocks. */
const MAX_DEPTH = 20;
export const MAX_STEPS = 20_000;

const on =
  (kind: "check" | "uncheck" | "hover" | "focus"): Converter =>
  (fields, place) => [{ kind, target: selectorIn(fields, place) }];

const STEPS: Record<string, Converter> = {
  navigate: (fields, { store, suite }) => [
    { kind: "goto", url: localAddress(store.template(fields.get("url")), suite.origin) },
  ],
  wait: (fields) => [{ kind: "wait", ms: fields.get("ms").number() ?? fields.get("ms").fail("a number") }],
  waitFor: (fields, place) => {
    const target = selectorIn(fields, place);
    const checks = stateChecks(target, fields.get("selector"), fields.get("state"), place.suite.notes);
    return checks.map((check) => ({ kind: "wait", ms: fields.get("timeoutMs").number(), ...check }));
  },
  waitForNavigation: (fields, { store, suite }) => {
    const pattern = fields.get("urlPattern");
    if (!pattern.exists) return [{ kind: "wait", condition: { is: "loaded" } }];
    const ms =
      fields.get("timeoutMs").number() ?? suite.source.get("config").get("timeouts").get("navigation").number();
    const [, start = "", rest = ""] = /^(\^?)(.*)$/s.exec(store.template(pattern)) ?? [];
    const local = localAddress(rest, suite.origin);
    const text = barePattern(local === rest ? start + rest : `^${local}`);
    return [{ kind: "wait", ms, condition: { is: "url", match: "matches", text } }];
  },
  click: (fields, place) => {
    const target = selectorIn(fields, place);
    const [button, times] = [fields.get("button").optionalText() ?? "left", fields.get("clickCount").number() ?? 1];
    if (button === "left" && (times === 1 || times === 2))
      return [{ kind: times === 1 ? "click" : "dblclick", target }];
    if (button === "right" && times === 1) return [{ kind: "rightclick", target }];
    return fields.refuse(`Haiku has no step for a click of the ${button} button with a count of ${times}.`);
  },
  fill: (fields, place) => [fillStep(selectorIn(fields, place), place.store.template(fields.get("value")))],
  press: (fields, place) => {
    const key = place.store.template(fields.get("key"));
    if (key.includes("${")) fields.get("key").refuse("A key cannot come from a variable.");
    return [{ kind: "press", key, ...(fields.get("selector").exists && { target: selectorIn(fields, place) }) }];
  },
  check: on("check"),
  uncheck: on("uncheck"),
  hover: on("hover"),
  focus: on("focus"),
  upload: convertUpload,
  assert: convertAssertion,
  setVar: convertSetVar,
  if: convertIf,
  loop: convertLoop,
  include: convertInclude,
  act: convertAct,
  observe: convertObserve,
  extract: convertExtract,
  agent: convertAgent,
};

export function convertSteps(steps: Json, place: Place): Entry[] {
  if (place.depth > MAX_DEPTH) steps.refuse(`Steps and fixtures are nested deeper than the limit of ${MAX_DEPTH}.`);
  return steps.items().flatMap((source) => {
    if (++place.suite.stepCount > MAX_STEPS) return [];
    return entriesFor(source, () => {
      const [fields, convert] = pick(source, STEPS, "step");
      return convert(fields, place);
    });
  });
}

/** `beforeAction` was Flowcheck's last resort, for when the page has no file input. */
function convertUpload(fields: Json, place: Place): Step[] {
  const files = fields
    .get("files")
    .items()
    .map((file) => place.store.template(file));
  if (files.length === 0) fields.get("files").fail("a list of at least one path");
  if (fields.get("selector").exists) return [{ kind: "upload", target: selectorIn(fields, place), files }];
  const opener = fields.get("beforeAction");
  const [click] = (opener.exists && readSteps(place.store.template(opener))) || [];
  return [{ kind: "upload", ...(click?.kind === "click" && { target: click.target }), files }];
}
