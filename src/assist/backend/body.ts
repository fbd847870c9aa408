/**
 * A test body in the language itself. The model gives the set-up and the conditions; Haiku writes the assertions, so
 * that none can be skipped, caught or left unreached.
 */
import { identifiersIn } from "../../engine/backend/ground/names.js";
import type { Api } from "../../engine/backend/signatures.js";
import type { SentenceFacts } from "./guards.js";

export interface Body {
  /** Each is `name = expression`, or an expression that is there for its effect. */
  setup: string[];
  /** Expressions that must be true. */
  checks: string[];
}

const BINDING = /^(?:(?:let mut|let|const|var) )?([A-Za-z]\w*) :?= (.+)$/;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const NUMBER = /(?<![\w.])-?\d+(?:\.\d+)?/g;
const COMPARISON = /\s(===?|!==?|<=|>=|is not|is)\s/;
const NEGATION =
  /\bnot\b|!(?![([{]|=>)(?<!\w!)|(?<!\w)!|\b(?:False|false|None|nil|null|undefined|is_none|is_empty|is_err)\b|==+ (?:0|-1)\b/;
const TRIVIAL = new Set(["", " ", "0", "1", "-1"]);
/** A body computes and compares. It has no business with files, processes, the network or the test runner. */
const REACHING_OUT =
  /\b(?:import|require|open|exec|eval|compile|getattr|setattr|globals|locals|vars|exit|quit|breakpoint|input|fetch|Function|constructor|globalThis|Reflect|unsafe|try|catch|recover|catch_unwind|mock|patch|include\w*(?=!))\b(?=\s*[({[.!]| \w)|\b(?:os|sys|subprocess|shutil|socket|pathlib|Path|importlib|pytest|process|fs|net|http|io|ioutil|syscall|runtime|t|vi|jest)\b\s*(?:\.|::|\()|__/;

export function wordingOf({ setup, checks }: Body): string {
  const prepared = setup.map((line) => {
    const [, name, value] = BINDING.exec(line) ?? [];
    return name ? `Let ${name} be \`${value}\`.` : `Call \`${line}\`.`;
  });
  return [...prepared, ...checks.map((check) => `\`${check}\` is true.`)].join("\n");
}

/** `locals` are the names that earlier sentences gave to values. Says why the body is refused, if it is. */
export function findBodyFault(
  body: Body,
  said: SentenceFacts,
  api: Api,
  locals: readonly string[],
): string | undefined {
  const { setup, checks } = body;
  const code = [...setup, ...checks].join("\n");
  const sources = new Set([...api.functions, ...api.types, ...(api.extensions ?? [])].map(({ name }) => name));
  if (checks.length === 0) return "it asserts nothing";
  if ([...setup, ...checks].some((line) => /[`\n]/.test(line)))
    return "each line must be one expression, with no backticks";
  const reach = [...bare(code).matchAll(new RegExp(REACHING_OUT, "g"))].find(
    ([text]) => !sources.has(text.replace(/\W+$/, "")),
  );
  if (reach) return `it may not use ${reach[0].replace(/\W+$/, "")}`;

  const live = new Set([...sources, ...locals]);
  const values = new Map<string, string>();
  const isLive = (text: string): boolean => identifiersIn(bare(text)).some((name) => live.has(name));
  for (const line of setup) {
    const [, name, value = line] = BINDING.exec(line) ?? [];
    if (name && live.has(name)) return `it gives a new meaning to ${name}`;
    if (name && isLive(value)) live.add(name);
    if (name) values.set(name, value);
  }
  const used = identifiersIn(bare(code));
  const skipped = [...sources].find(
    (name) => /[_A-Z]/.test(name.slice(1)) && said.words.includes(name.toLowerCase()) && !used.includes(name),
  );
  if (skipped) return `it does not call ${skipped}`;
  const expand = (text: string, depth = 0): string =>
    text.replace(/"(?:[^"\\]|\\.)*"|(?<![\w.])[A-Za-z]\w*/g, (name) =>
      values.has(name) && depth < setup.length ? expand(values.get(name) ?? "", depth + 1) : name,
    );
  for (const check of checks) {
    if (!isLive(check)) return `${check} does not assert on what the sources give`;
    if (isTautology(check, expand, said)) return `${check} would hold whatever the sources did`;
    const invented = literalsIn(withoutCalls(expand(check), sources)).find(
      (text) => !isSaid(text, said) && !isInput(text, code, sources, expand),
    );
    if (invented !== undefined) return `it expects ${invented}, which is not in the sentence`;
  }
  const written = literalsIn(code);
  const lost = [...said.literals, ...said.numbers.filter((number) => !/^(?:[012]|last)$/.test(number))].find(
    (text) => !written.includes(text) && !code.includes(text.replace(/^[`/]|[`/]$/g, "")),
  );
  if (lost !== undefined) return `it leaves out ${lost}`;
  return findSenseFault(bare(checks.join("\n")), said);
}

function findSenseFault(
  asserted: string,
  { words, denials, claims, literals, numbers }: SentenceFacts,
): string | undefined {
  // An "and" that does not join two values joins two claims.
  const joins = words.filter((word) => word === "and").length - Math.max(0, literals.length + numbers.length - 1);
  const wanted = Math.max(claims, joins + 1);
  if (asserted.split(/\n| and | && /).length < wanted) return `the sentence makes ${wanted} claims`;
  // "Never changes" is an equality, and "never negative" is a bound.
  const changes = words.filter((word) =>
    /^(?:chang|alter|affect|matter|modif[yi]|los(?=[ei]))(?:e|e?s|ed|ing|cations?)?$/.test(word),
  ).length;
  const isKept =
    (denials + changes) % 2 === 0
      ? !/^(?:not |!)|!=| not in |==+ (?:False|false)\b/m.test(asserted)
      : NEGATION.test(asserted) || / [<>]= /.test(asserted);
  return isKept ? undefined : "it does not keep the negation";
}

function bare(code: string): string {
  return code.replace(STRING, '""');
}

function literalsIn(code: string): string[] {
  return [...(code.match(STRING) ?? []).map((text) => text.slice(1, -1)), ...(bare(code).match(NUMBER) ?? [])];
}

function isSaid(text: string, { literals, numbers }: SentenceFacts): boolean {
  return (
    TRIVIAL.has(text) ||
    literals.some((literal) => literal === text || JSON.stringify(literal) === `"${text}"`) ||
    numbers.some((number) => Number(number) === Number(text))
  );
}

/** A sentence about all inputs gives none, so the model picks some; what comes back may be compared with those. */
function isInput(text: string, code: string, sources: ReadonlySet<string>, expand: (text: string) => string): boolean {
  const count = (part: string): number => literalsIn(part).filter((literal) => literal === text).length;
  const whole = expand(code.replace(new RegExp(BINDING, "gm"), "$2"));
  const isListed = [
    ...whole.matchAll(/[[{][^[\]{}]*[\]}](?=\)*(?:\.(?:every|iter|into_iter)\(| \{|\)|$))|range\([^()]*\)/gm),
  ].some(([list]) => count(list) > 0);
  return count(whole) > count(withoutCalls(whole, sources)) || (isListed && /\b(?:for|every|all)\b/.test(whole));
}

/** The code with the arguments of each call to the sources taken out. */
function withoutCalls(code: string, sources: ReadonlySet<string>): string {
  let [depth, rest] = [0, ""];
  for (const [piece = "", name] of code.matchAll(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(\w+)\(|\w+|[\s\S]/g)) {
    if (depth > 0) depth += Number(piece.endsWith("(")) - Number(piece === ")");
    else if (name && sources.has(name)) depth = 1;
    else rest += piece;
  }
  return rest;
}

function isTautology(check: string, expand: (text: string) => string, { words, bounds }: SentenceFacts): boolean {
  const code = bare(check);
  const hasChoice =
    / or |\|\|| if .* else | \? /.test(code) && !words.some((word) => /^(?:or|either|if|when)$/.test(word));
  const isAlways =
    /(?:\bor|\|\|) (?:True|true|1)\b|\b(?:True|true) (?:or|\|\|)|(?:len\(.*\)|length|len\(\)) (?:>= 0|> -1)|isinstance\(.*, object\)|\bin \[\]/.test(
      code,
    );
  // That a call gave something says nothing of what it gave.
  const isIdle =
    /^[^=!]*(?: is not None| !==? (?:None|nil|null|undefined))$/.test(code) &&
    !words.some((word) => /^(?:something|exists?|found|finds)$/.test(word));
  const [left, , right] = check.split(COMPARISON).map((part) => part.trim());
  const isRepeatable =
    words.some((word) => /^(?:same|determinis(?:m|tic|tically)|stable|repeat(?:s|ed|edly|ing|able)?)$/.test(word)) &&
    bounds.length === 0;
  const isSelf =
    right !== undefined &&
    left !== undefined &&
    expand(left) === expand(right) &&
    !(isRepeatable && (left !== right || left.includes("(")));
  return hasChoice || isAlways || isIdle || isSelf;
}
