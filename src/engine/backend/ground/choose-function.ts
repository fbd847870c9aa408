/** Finds the one function that does what "Looking up an unknown id" says. */

import { TYPE_NOUNS } from "../../../grammar/backend/vocabulary.js";
import type { Argument, Expression } from "../../../steps/statement.js";
import type { Term, TermOf } from "../program.js";
import { ambiguous, orRefusal, Refusal } from "../refusal.js";
import type { Callable } from "../signatures.js";
import { signatureOf } from "./bind.js";
import { groundNew, staticsOf } from "./calls.js";
import { declarationOf, methodsOf } from "./catalogue.js";
import { named, stem, wordsOf } from "./names.js";
import { allFit, callOverloads } from "./overloads.js";
import { findLocal, type Scope } from "./scope.js";

type Action = Extract<Expression, { kind: "action" }>;
interface Candidate {
  callable: Callable;
  receiver?: Term;
  args: Argument[];
}

const SYNONYMS = [
  "lookup look find get fetch retrieve",
  "create make new register build",
  "delete remove",
  "add append insert",
  "update edit change modify",
  "validate check verify",
  "calculate compute",
  "save store",
  "login signin authenticate",
  "divide div",
  "multiply mul",
  "subtract sub",
].map((group) => group.split(" ").map(stem));

const PREPOSITION = /^(?:by|to|from|into|onto|in|on|of|for|at)$/;
const PARTICLE = /^(?:up|out|down|off|in)$/;

export function groundAction(action: Action, scope: Scope): Term {
  const tiers: TermOf<"call">[][] = [[], [], []];
  let nearMiss: Refusal | undefined;
  for (const { callable, receiver, args } of candidatesFor(action, scope)) {
    const tier = tiers[rank(action.words, callable) ?? -1];
    if (!tier || !actsOn(action, callable)) continue;
    const call = orRefusal(() => {
      const placed = args.map((arg) => placePreposition(arg, callable));
      const options = { strict: true, fill: nounsOf(action.words).length > 0 };
      return callOverloads([callable], receiver, placed, { ...scope, warnings: [] }, options);
    });
    const isOverload = tier.some(
      (other) =>
        other.callable.name === callable.name &&
        other.callable.module === callable.module &&
        other.receiver === receiver,
    );
    if (call instanceof Refusal) nearMiss ??= call;
    else if (allFit(call.args, scope) && !isOverload) tier.push(call);
  }
  const [first, ...others] = tiers.find((tier) => tier.length > 0) ?? [];
  if (first && others.length === 0) return first;
  if (first) {
    const signatures = [first, ...others].map(({ callable }) => signatureOf(callable));
    throw ambiguous(`"${action.words}"`, signatures, `Name the function: Calling ${first.callable.name} with …`);
  }
  const [verb = ""] = action.words.split(" ");
  const [made] = named(nounsOf(action.words).join(" "), scope.api.types);
  if (made && isSynonym(stem(verb), stem("create"))) return groundNew(made.name, action.args, scope);
  throw new Refusal(
    `No function in the sources fits "${action.words}" with these arguments.`,
    nearMiss?.message ?? "Name the function: Calling NAME with …",
  );
}

function candidatesFor({ args }: Action, scope: Scope): Candidate[] {
  const { api } = scope;
  const methodsOn = (receiver: Term, rest: Argument[]): Candidate[] => {
    const declaration = declarationOf(receiver.type, api);
    const methods = declaration ? methodsOf(declaration, api).filter(({ kind }) => kind === "method") : [];
    return methods.map((callable) => ({ callable, receiver, args: rest }));
  };
  const onNamed = args.flatMap((arg) => {
    const local = arg.value.kind === "name" && findLocal(arg.value.name, scope);
    const others = args.filter((other) => other !== arg);
    return local ? methodsOn(local, others) : [];
  });
  const onAny = onNamed.length > 0 ? [] : [...scope.locals.values()].flatMap((local) => methodsOn(local, args));
  const free = [...api.functions, ...api.types.flatMap((type) => staticsOf(type, scope))];
  return [...onNamed, ...onAny, ...free.map((callable) => ({ callable, args }))];
}

function nounsOf(words: string): string[] {
  return wordsOf(words)
    .slice(1)
    .filter((word) => !PARTICLE.test(word));
}

function isSynonym(a: string, b: string): boolean {
  return SYNONYMS.some((group) => group.includes(a) && group.includes(b));
}

/** 0: the words are its name. 1: its name has the verb. 2: its name or summary has a verb that means the same. */
function rank(words: string, callable: Callable): number | undefined {
  const said = wordsOf(words);
  const name = wordsOf(callable.name).map(stem);
  const summary = wordsOf(callable.summary ?? "").map(stem);
  const particle = said.find((word, index) => index === 1 && PARTICLE.test(word)) ?? "";
  const verb = stem(said[0] ?? "");
  const nouns = nounsOf(words).map(stem);
  const context = [
    ...name,
    ...summary,
    ...wordsOf(`${callable.owner ?? ""} ${callable.module} ${callable.parameters?.map((p) => p.name).join(" ")}`).map(
      stem,
    ),
  ];
  if (!nouns.every((noun) => context.includes(noun))) return undefined;
  if (name.join("") === [verb, particle, ...nouns].join("")) return 0;
  // "Logging out" must not find log_in.
  if (name.some((word) => PARTICLE.test(word) && word !== particle)) return undefined;
  if (name[0] === verb || name[0] === verb + particle) return 1;
  const opening = summary[0] === name.join("") ? summary[1] : summary[0];
  const isInSummary = opening === verb && (!particle || summary.includes(particle));
  return isInSummary || isSynonym(verb + particle, name[0] ?? "") ? 2 : undefined;
}

/** "Deleting a user" is not `delete_user_sessions`, and "creating an order" not `create_invoice(order_id)`. */
function actsOn({ words, args: [first] }: Action, { name, parameters = [] }: Callable): boolean {
  const described = first?.value.kind === "described" && !first.name ? wordsOf(first.value.noun) : [];
  const said = nounsOf(words).length > 0 ? nounsOf(words) : described;
  const last = said.at(-1);
  if (!last || TYPE_NOUNS.has(last)) return true;
  const isLastWordOf = (other: string): boolean => stem(wordsOf(other).at(-1) ?? "") === stem(last);
  if (parameters.some((parameter) => isLastWordOf(parameter.name))) return true;
  const nouns = nounsOf(name);
  const end = nouns.findIndex((word) => PREPOSITION.test(word) || /^(?:or|with|if|async|sync)$/.test(word));
  const object = nouns.slice(0, end < 0 ? undefined : end).at(-1);
  return object === undefined || said.map(stem).includes(stem(object));
}

/** "Dividing 1 by 0" is in the order of the parameters. "Subtracting 2 from 5" may not be. */
function placePreposition(arg: Argument, { parameters = [], name }: Callable): Argument {
  if (!arg.name || !PREPOSITION.test(arg.name)) return arg;
  const parameter = parameters.find((candidate) => wordsOf(candidate.name)[0] === arg.name);
  if (parameter) return { name: parameter.name, value: arg.value };
  if (/^(?:from|into|onto|in)$/.test(arg.name) && parameters.length > 1 && arg.value.kind !== "described") {
    throw new Refusal(`"${arg.name}" does not say which parameter of ${name} is meant.`);
  }
  return { value: arg.value };
}
