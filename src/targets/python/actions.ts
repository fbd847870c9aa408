/** Writes actions as Python statements. */

import { declarationOf } from "../../engine/backend/ground/catalogue.js";
import { toIdentifier } from "../../engine/backend/ground/names.js";
import { type Action, type Check, mapOf, type Term, termsOf } from "../../engine/backend/program.js";
import { unknownType } from "../../engine/backend/refusal.js";
import { call, type Doc, flat, layOut, widthOf } from "../../engine/backend/scripted/layout.js";
import { matcherFor } from "../../engine/backend/scripted/standard-types.js";
import type { Api, Declaration } from "../../engine/backend/signatures.js";
import { givesState, treatmentOf } from "../../engine/backend/success.js";
import { TYPE_NOUNS } from "../../grammar/backend/vocabulary.js";
import type { Failure, Outcome } from "../../steps/statement.js";
import { writeText } from "./literals.js";
import { BUILT_IN_ERROR, CLASS_OF_NOUN } from "./names.js";
import type { TermWriter } from "./terms.js";

export const INDENT = "    ";

const CALL = /^[\w.]+\(.*\)$/;

export class ActionWriter {
  constructor(
    private readonly terms: TermWriter,
    private readonly api: Api,
  ) {}

  write(action: Action, width: number): string[] {
    const whole = this.#statement(action);
    // The author's code is left as they wrote it.
    if (termsOf(action).some(({ kind }) => kind === "code")) return [`${flat(whole)}  # fmt: skip`];
    if (widthOf(flat(whole)) <= width) return [flat(whole)];
    // Formatters have many ways to break a chain of calls, so a long one is taken apart instead.
    const before: Doc[] = [];
    this.terms.hoist = (value) => `_part_${before.push([`_part_${before.length + 1} = `, value])}`;
    const statement = this.#statement(action);
    this.terms.hoist = undefined;
    return [...before, statement].flatMap((doc) => layOutStatement(doc, width));
  }

  #statement(action: Action): Doc {
    switch (action.kind) {
      case "let": {
        const value = this.#awaited(action.value);
        return [action.used ? `${action.name} = ` : "_ = ", action.copied ? call("as_it_is_now", [value]) : value];
      }
      case "set":
        return [`${flat(this.#assignable(action.target))} = `, this.#awaited(action.value)];
      case "call":
        return this.#perform(action.call);
      case "expect":
        if (action.outcome.is === "succeeding") return this.#success(action, action.outcome);
        if (action.outcome.is === "failing") return this.#failure(action, action.outcome);
        return this.#assertion(action, action.outcome.negated);
    }
  }

  #assignable(target: Term): Doc {
    if (target.kind !== "field") return this.terms.write(target);
    const isKey = declarationOf(target.of.type, this.api)?.kind === "shape";
    return isKey
      ? [this.terms.owner(target.of), `[${writeText(target.name)}]`]
      : this.terms.attribute(target.of, target.name);
  }

  #success(check: Check, outcome: Extract<Outcome, { is: "succeeding" }>): Doc {
    const { subject } = check;
    const { orFalse, returned } = outcome;
    const treatment = treatmentOf(check, outcome);
    const isStatement = subject.kind === "code" && !CALL.test(subject.code);
    if (treatment === "run" || isStatement) return this.#perform(subject);
    const written = this.terms.write(subject);
    const value = treatment === "finish" ? call("finished", [written]) : written;
    if (returned) return call("assert_no_error", [value, ...(returned === "errors" ? ["listed=True"] : [])]);
    return orFalse ? value : call("assert_succeeds", [value, ...(givesState(subject) ? ["or_invalid=True"] : [])]);
  }

  #perform(term: Term): Doc {
    if (term.kind !== "code") return term.kind === "call" ? this.#awaited(term) : ["_ = ", this.#awaited(term)];
    const code = this.terms.code(term.code, true);
    return CALL.test(code) && !code.startsWith("awaited(") ? `awaited(${code})` : code;
  }

  /** A function that does not say what it returns may give a coroutine, which does nothing until it is awaited. */
  #awaited(term: Term): Doc {
    const written = this.terms.write(term);
    const isOpen =
      term.kind === "call" &&
      !term.callable.async &&
      term.callable.kind !== "constructor" &&
      term.type.kind === "unknown";
    return isOpen || term.kind === "code" ? call("awaited", [written]) : written;
  }

  #assertion(check: Check, negated?: true): Doc {
    const [actual, matcher] = [this.terms.write(check.subject), this.#matcher(check)];
    return call("assert_that", [actual, negated ? call("is_not", [matcher]) : matcher]);
  }

  #matcher({ subject, outcome, declaration }: Check): Doc {
    const value = (term: Term): Doc => this.terms.write(term, true);
    switch (outcome.is) {
      case "equal":
      case "containing":
      case "starting":
      case "ending": {
        if ("truthy" in outcome) return "is_truthy()";
        const name = toIdentifier(matcherFor(subject, outcome, this.api), "snake");
        return call(name === "equals" && "byItems" in outcome ? "has_items" : name, [value(outcome.value)]);
      }
      case "close":
        return call("close_to", [value(outcome.value), ...(outcome.tolerance ? [value(outcome.tolerance)] : [])]);
      case "ordered":
        return call("compares", [`"${outcome.comparison}"`, this.terms.write(outcome.value)]);
      case "matching":
        return call("matches", [writeText(outcome.pattern)]);
      case "empty":
        return "is_empty()";
      case "instance":
        return call("instance_of", [this.#className(outcome.type, declaration, outcome.negated)]);
      default:
        return call("equals", ["None"]);
    }
  }

  #className(type: string, declaration: Declaration | undefined, negated?: boolean): string {
    if (declaration)
      return "kind" in declaration && declaration.kind === "shape" ? "dict" : this.terms.nameOf(declaration);
    const builtIn = BUILT_IN_ERROR.test(type) ? type : CLASS_OF_NOUN[TYPE_NOUNS.get(type) ?? ""];
    if (builtIn) return builtIn;
    if (negated) throw unknownType(type);
    return writeText(type === "IOError" ? "OSError" : type.replace(/^.*\./, ""));
  }

  /** The receiver and the arguments are worked out first, so that only the call itself can satisfy the check. */
  #deferred(subject: Term): Doc {
    const terms = this.terms;
    if (subject.kind === "call") return call("partial", [terms.callee(subject), ...terms.argumentsOf(subject)]);
    if (subject.kind === "field")
      return call("partial", ["field_of", terms.write(subject.of), writeText(subject.name)]);
    if (subject.kind === "index")
      return call("partial", ["operator.getitem", terms.write(subject.of), terms.write(subject.key)]);
    if (subject.kind === "length") return call("partial", ["len", terms.write(subject.of)]);
    return ["lambda: ", terms.write(subject)];
  }

  #failure({ subject, declaration, cause }: Check, { how, type = "Exception", message, fields }: Failure<Term>): Doc {
    const terms = this.terms;
    const deferred = this.#deferred(subject);
    const said =
      message &&
      (message.match === "matching"
        ? call("matches", [writeText(message.pattern)])
        : call(message.match === "equal" ? "equals" : "contains", [terms.write(message.value)]));
    const kind = type === "Error" && !declaration ? "Exception" : this.#className(type, declaration);
    const why =
      cause &&
      call("caused_by", [
        writeText(cause.about.join("|")),
        `${cause.onlyDefaults ? "defaults" : "filled"}=${writeText(cause.filled.join("|"))}`,
        ...(cause.control ? [["control=", this.#deferred(cause.control)]] : []),
        ...(cause.control && cause.onlyClears ? ["only_clears=True"] : []),
      ]);
    return call("assert_raises", [
      kind,
      deferred,
      ...(said ? [["message=", said]] : []),
      ...(why ? [["cause=", why]] : []),
      ...(how === "error" ? ["returned=True"] : []),
      ...(fields ? [["fields=", terms.write(mapOf(fields), true)]] : []),
    ]);
  }
}

/** A value that cannot be broken goes in brackets on a line of its own, if it then fits. */
function layOutStatement(statement: Doc, width: number): string[] {
  const lines = layOut(statement, width, INDENT);
  const [target, value] = Array.isArray(statement) ? statement : [];
  const isAssignment = typeof target === "string" && target.endsWith(" = ") && value !== undefined;
  if (!isAssignment || lines.length > 1 || widthOf(lines[0] ?? "") <= width || widthOf(INDENT + flat(value)) > width)
    return lines;
  return [`${target}(`, INDENT + flat(value), ")"];
}
