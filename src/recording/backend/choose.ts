/** Picks, for each function, the examples that differ most: in outcome, in the code they ran, and in edge values. */
import type { Value } from "../../engine/backend/record/observation.js";
import { type Example, spellOutcome } from "./link.js";
import { childrenOf, inputsOf } from "./values.js";

/** A function gets `usual` examples, and up to `most` while they run code that the others barely do. */
export interface Cap {
  usual: number;
  most: number;
}

export const DEFAULT_CAP: Cap = { usual: 10, most: 60 };

const WEIGHTS = { outcome: 40, path: 4, edge: 2, result: 1 };
/** One example can run a line and hide its fault, so a path is wanted twice. */
const TIMES_WANTED = 2;

interface Candidate {
  example: Example;
  traits: { name: string | number; weight: number }[];
  /** Favours what is short, and needs few sentences before it. */
  brevity: number;
}

const candidatesMade = new WeakMap<Example, Candidate>();

export function isUsable(example: Example): boolean {
  return !example.banned && !example.unchecked && example.needs.every((step) => !step.banned);
}

/** Adds to what is already `chosen`, of which the unusable are left out. */
export function chooseExamples(examples: readonly Example[], cap: Cap, chosen: readonly Example[] = []): Example[] {
  const byCallee = new Map<string, Candidate[]>();
  for (const example of examples.filter(isUsable)) {
    const candidates = byCallee.get(example.callee) ?? [];
    candidates.push(candidateOf(example));
    byCallee.set(example.callee, candidates);
  }
  const kept = new Set(chosen);
  return [...byCallee.values()].flatMap((candidates) => pick(candidates, cap, kept)).sort((a, b) => a.order - b.order);
}

function candidateOf(example: Example): Candidate {
  const known = candidatesMade.get(example);
  if (known) return known;
  const length = example.needs.reduce((sum, { size }) => sum + size + 50, example.size);
  const candidate = { example, traits: traitsOf(example), brevity: (400 + length) ** -0.25 };
  candidatesMade.set(example, candidate);
  return candidate;
}

function pick(candidates: readonly Candidate[], cap: Cap, kept: ReadonlySet<Example>): Example[] {
  const times = new Map<string | number, number>();
  // A gain only falls as others are picked, so the last one worked out tells which candidates cannot be the best.
  const left = new Map(candidates.map((candidate) => [candidate, Number.POSITIVE_INFINITY]));
  const picked: Example[] = [];
  const take = (candidate: Candidate): void => {
    left.delete(candidate);
    picked.push(candidate.example);
    for (const { name } of candidate.traits) times.set(name, (times.get(name) ?? 0) + 1);
  };
  const isWanted = ({ name, weight }: Candidate["traits"][number]): boolean =>
    weight === WEIGHTS.path ? (times.get(name) ?? 0) < TIMES_WANTED : weight === WEIGHTS.outcome && !times.has(name);
  const gainOf = ({ traits, brevity }: Candidate): number =>
    brevity * traits.reduce((sum, { name, weight }) => sum + weight / (1 + (times.get(name) ?? 0)) ** 3, 0);
  for (const candidate of candidates) if (kept.has(candidate.example)) take(candidate);
  while (picked.length < cap.most) {
    let [best, bestGain]: [Candidate | undefined, number] = [undefined, 0];
    for (const [candidate, lastGain] of left) {
      if (lastGain <= bestGain) continue;
      const gain = picked.length < cap.usual || candidate.traits.some(isWanted) ? gainOf(candidate) : 0;
      left.set(candidate, gain);
      if (gain > bestGain) [best, bestGain] = [candidate, gain];
    }
    if (!best) break;
    take(best);
  }
  return picked;
}

function traitsOf({ call, needs }: Example): Candidate["traits"] {
  const { failed, returned = null } = call;
  const wording = failed?.message?.replace(/(["'`]).*\1|\d+|: .*/gs, "").slice(0, 16);
  const outcome = failed ? `fails ${failed.how} ${failed.type}` : `gives ${qualitiesOf(returned)[0]}`;
  const edges = [
    `takes ${call.args.length} ${Object.keys(call.named ?? {})}`,
    ...inputsOf(call).flatMap((input, index) => qualitiesOf(input).map((quality) => `${index} ${quality}`)),
    ...qualitiesOf(returned).map((quality) => `result ${quality}`),
    ...(failed ? [`says ${wording}`] : []),
    ...needs.map(({ callee }) => `after ${callee}`),
  ];
  const paths = [call, ...needs.map((step) => step.call)].flatMap((made) => made.paths ?? []);
  return [
    { name: outcome, weight: WEIGHTS.outcome },
    { name: spellOutcome(call), weight: WEIGHTS.result },
    ...[...new Set(edges)].map((name) => ({ name, weight: WEIGHTS.edge })),
    ...[...new Set(paths)].map((name) => ({ name, weight: WEIGHTS.path })),
  ];
}

const TEXT_QUALITIES = [/^\s|\s$/, /[^\0-\x7f]/, /\n/, /\d/, /\p{Lu}/u, /[^\p{L}\p{N}\s]/u, /^.$/su, /^.{60}/s];

/** The first is the coarsest. */
function qualitiesOf(value: Value): string[] {
  if (typeof value === "string")
    return [value ? "text" : "empty text", ...TEXT_QUALITIES.filter((quality) => quality.test(value)).map(String)];
  if (typeof value !== "object" || value === null) return [String(value)];
  if (value.t === "int" || value.t === "float") {
    const number = Number(value.v);
    const size = Math.abs(number) <= 2 ? number.toFixed() : Math.min(12, Math.ceil(Math.log10(Math.abs(number))));
    return [`number ${Number.isFinite(number) ? Math.sign(number) : number}`, value.t, `size ${size}`];
  }
  if (value.t === "name") return [value.name];
  if (value.t === "object") return [value.type];
  const children = childrenOf(value);
  const keys = value.t === "map" ? value.entries.slice(0, 8).map(([key]) => `key ${JSON.stringify(key)}`) : [];
  const kinds = children.slice(0, 8).map((child) => `holds ${qualitiesOf(child)[0]}`);
  return [`${value.t} ${children.length > 0}`, `of ${Math.min(children.length, 4)}`, ...keys, ...kinds];
}
