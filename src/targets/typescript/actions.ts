/** Writes actions as JavaScript statements. */

import { shapeOf } from "../../engine/backend/ground/catalogue.js";
import { toIdentifier } from "../../engine/backend/ground/names.js";
import { type Action, type Cause, type Check, mapOf, type Term } from "../../engine/backend/program.js";
import { Refusal, unknownType } from "../../engine/backend/refusal.js";
import { call, type Doc } from "../../engine/backend/scripted/layout.js";
import { matcherFor } from "../../engine/backend/scripted/standard-types.js";
import { type Api, type Declaration, innerType } from "../../engine/backend/signatures.js";
import { givesState, treatmentOf } from "../../engine/backend/success.js";
import { isLiteral } from "../../engine/backend/typed/usage.js";
import { TYPE_NOUNS } from "../../grammar/backend/vocabulary.js";
import type { Failure } from "../../steps/statement.js";
import { messageOf } from "../../support/errors.js";
import { CLASS_OF_NOUN, CLASSES } from "./names.js";
import { type TermWriter, writeText } from "./terms.js";

/** A property that is meant to hold a function, so that "is truthy" asks whether it does. */
const CALLBACK = /^on\p{Lu}|(?:[cC]allback|[hH]andler|[lL]istener|^fn|Fn)$/u;

/** `keyword` declares a local. It is empty for one that is declared outside the block. */
export function writeAction(action: Action, keyword: "const " | "", terms: TermWriter, api: Api): Doc {
  const awaited = (term: Term): Doc => [term.kind === "code" ? "await " : "", terms.write(term)];
  const perform = (term: Term): Doc =>
    term.kind === "call" || term.kind === "code" ? awaited(term) : ["void ", terms.write(term)];
  switch (action.kind) {
    case "let": {
      if (!action.used) return perform(action.value);
      const value = awaited(action.value);
      return [`${keyword}${action.name} = `, action.copied ? call("asItIsNow", [value]) : value];
    }
    case "set": {
      const { target, value } = action;
      if (target.kind === "field") return [terms.member(target.of, target.name), " = ", awaited(value)];
      if (target.kind !== "index") throw new Refusal("Only a field or an item can be set.");
      if (shapeOf(target.of.type, api).text?.endsWith("Map"))
        return call(terms.member(target.of, "set"), [terms.write(target.key), awaited(value)]);
      return ["(", terms.write(target.of), ")[", terms.write(target.key), "] = ", awaited(value)];
    }
    case "call":
      return perform(action.call);
    case "expect": {
      const { outcome, subject } = action;
      if (outcome.is === "failing") return writeFailure(action, outcome, terms);
      if (outcome.is !== "succeeding") {
        const matcher = writeMatcher(action, terms, api);
        const actual = subject.kind === "code" ? awaited(subject) : writeSubject(action, terms);
        return call("assertThat", [actual, outcome.negated ? call("not", [matcher]) : matcher]);
      }
      const { orFalse, returned } = outcome;
      const treatment = treatmentOf(action, outcome);
      if (treatment === "run") return perform(subject);
      const written = [subject.kind === "call" ? "" : "await ", writeSubject(action, terms)];
      const value = treatment === "finish" ? call("await finish", [written]) : written;
      if (returned) return call("assertNoError", [value, ...(returned === "errors" ? ["{ listed: true }"] : [])]);
      return orFalse ? value : call("assertSucceeds", [value, ...(givesState(subject) ? ["{ orInvalid: true }"] : [])]);
    }
  }
}

/** A missing field or an uncalled method would pass nearly any "is not" check, so both are made to fail. */
function writeSubject({ subject, outcome }: Check, terms: TermWriter): Doc {
  const isTruthy = outcome.is === "equal" && outcome.truthy;
  const isDenial =
    (outcome.is === "instance" || (outcome.is === "equal" && !isTruthy && outcome.value.kind !== "nothing")) &&
    outcome.negated;
  const write = (): Doc => (outcome.is === "succeeding" ? terms.write(subject) : terms.itemsOf(subject));
  const value = isDenial ? terms.existing(subject, outcome.is !== "equal") : write();
  if (subject.kind !== "field" || !/^(?:unknown|function)$/.test(innerType(subject.type).kind)) return value;
  const deniesData = isDenial && (outcome.is === "equal" ? isLiteral(outcome.value) : outcome.type !== "Function");
  const wantsData = deniesData || outcome.is === "succeeding" || (isTruthy && !CALLBACK.test(subject.name));
  return wantsData ? call("dataOf", [value]) : value;
}

function writeMatcher({ subject, outcome, declaration }: Check, terms: TermWriter, api: Api): Doc {
  const wanted = (term: Term): Doc =>
    term.kind === "field" || term.kind === "index" ? terms.existing(term) : terms.write(term, true);
  switch (outcome.is) {
    case "equal":
    case "containing":
    case "starting":
    case "ending":
      if ("truthy" in outcome) return "isTruthy()";
      return call(toIdentifier(matcherFor(subject, outcome, api), "camel"), [wanted(outcome.value)]);
    case "close":
      return call("closeTo", [
        terms.write(outcome.value),
        ...(outcome.tolerance ? [terms.write(outcome.tolerance)] : []),
      ]);
    case "ordered":
      return call("compares", [`"${outcome.comparison}"`, terms.write(outcome.value)]);
    case "matching":
      return writePattern(outcome.pattern);

    case "empty":
      return "isEmpty()";
    case "instance": {
      const builtIn = CLASS_OF_NOUN[TYPE_NOUNS.get(outcome.type) ?? ""];
      if (outcome.negated && !declaration && !builtIn && !CLASSES.has(outcome.type)) throw unknownType(outcome.type);
      return call("instanceOf", [writeClass(builtIn ?? outcome.type, declaration, terms)]);
    }
    default:
      return "isNothing()";
  }
}

function writeClass(type: string, declaration: Declaration | undefined, terms: TermWriter): string {
  // An interface is gone at run time, and all that can be checked is that the value is an object.
  if (declaration && "fields" in declaration && "kind" in declaration && declaration.kind === "shape")
    return '"object"';
  return declaration?.module ? terms.nameOf(declaration) : writeText(type.replace(/^.*\./, ""));
}

function writePattern(pattern: string): Doc {
  const [, given = "", source = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
  const flags = given + (/\\[pu]\{/i.test(source) ? "u" : "");
  try {
    new RegExp(source, flags);
  } catch (error) {
    throw new Refusal(`This is not a regular expression: ${messageOf(error)}`, 'For plain text, write "contains".');
  }
  return call("matches", [source, ...(flags ? [flags] : [])].map(writeText));
}

function writeFailure(
  { subject, declaration, cause }: Check,
  { how, type, message, fields }: Failure<Term>,
  terms: TermWriter,
): Doc {
  const said =
    message &&
    (message.match === "matching"
      ? writePattern(message.pattern)
      : call(message.match === "equal" ? "equals" : "contains", [terms.write(message.value)]));
  const kind = type ? writeClass(type, declaration, terms) : "undefined";
  const why = cause && writeCause(cause, terms);
  const items: Doc[] = [...(said ? [["message: ", said]] : []), ...(why ? [["cause: ", why]] : [])];
  if (fields) items.push(["fields: ", terms.write(mapOf(fields), true)]);
  if (how === "error") items.push("returned: true");
  const details: Doc[] = items.length > 0 ? [{ open: "{", items, close: "}", padded: true }] : [];
  return call("await assertThrows", [kind, writeDeferred(subject, terms), ...details]);
}

function writeCause({ about, filled, onlyDefaults, onlyClears, control }: Cause, terms: TermWriter): Doc {
  const items: Doc[] = [`${onlyDefaults ? "defaults" : "filled"}: ${writeText(filled.join("|"))}`];
  if (control) items.push(["control: ", writeDeferred(control, terms)], ...(onlyClears ? ["onlyClears: true"] : []));
  return call("causedBy", [writeText(about.join("|")), { open: "{", items, close: "}", padded: true }]);
}

function writeDeferred(subject: Term, terms: TermWriter): Doc {
  if (subject.kind === "field") return call("deferred", ["fieldOf", terms.write(subject.of), writeText(subject.name)]);
  if (subject.kind === "index") return call("deferred", ["itemOf", terms.write(subject.of), terms.write(subject.key)]);
  if (subject.kind === "length") return call("deferred", ["lengthOf", terms.write(subject.of)]);
  if (subject.kind !== "call") return ["async () => ", terms.write(subject)];
  const { kind, name } = subject.callable;
  const holder = terms.holderOf(subject);
  let callee = holder ? call("methodOf", [holder, writeText(name)]) : terms.callee(subject);
  if (!holder && kind === "constructor") callee = call("constructorOf", [callee]);
  return call("deferred", [callee, ...terms.argumentsOf(subject)]);
}
