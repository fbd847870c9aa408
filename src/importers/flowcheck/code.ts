/** Flowcheck runs JavaScript in Node, with Playwright's `page`. Haiku runs it in the page, with `vars`. */
import { findSyntaxFault } from "../../support/syntax.js";
import { codeForText, codeForVariable } from "../checks.js";
import type { Json } from "../json.js";
import type { Binding, Store } from "./store.js";

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const LITERALS = new RegExp(String.raw`${STRING}|\/\/.*|\/\*[^]*?\*\/`, "g");
const PATH = new RegExp(
  String.raw`${STRING}|(?<![\w.$])(?:variables|data)(?:\.[A-Za-z_]\w*|\[(?:\d+|["']\w+["'])\])+`,
  "g",
);
const READS: Record<string, string> = { textContent: "textContent", innerText: "innerText", inputValue: "value" };
const READ = Object.keys(READS).join("|");
const read = (css: string, what: string): string => `Promise.resolve(document.querySelector(${css}).${READS[what]})`;

const REWRITES: [RegExp, (...groups: string[]) => string][] = [
  [/\bpage\.url\(\)/g, () => "location.href"],
  [/\bpage\.title\(\)/g, () => "Promise.resolve(document.title)"],
  [/\bpage\.content\(\)/g, () => "Promise.resolve(document.documentElement.outerHTML)"],
  [/\bpage\.evaluate\((?=\s*(?:async\b|function\b|\(|\w+\s*=>))/g, () => "(async (run, arg) => run(arg))("],
  [
    new RegExp(String.raw`\bpage\.locator\((${STRING})\)\.count\(\)`, "g"),
    (css) => `Promise.resolve(document.querySelectorAll(${css}).length)`,
  ],
  [new RegExp(String.raw`\bpage\.locator\((${STRING})\)(?:\.first\(\))?\.(${READ})\(\)`, "g"), read],
  [new RegExp(String.raw`\bpage\.(${READ})\((${STRING})\)`, "g"), (what, css) => read(css, what)],
];

/** A function body that does the same in the page. Refuses code that needs more of Node or of Playwright. */
export function convertCode(source: Json, store: Store): string {
  const written = source.text();
  if (/\{\{\s*[\w.[\]]+\s*\}\}/.test(written))
    source.refuse("This code has a {{template}} in it. Read the value as vars.NAME.");
  const inPage = REWRITES.reduce(
    (code, [pattern, rewrite]) => code.replace(pattern, (_all, ...groups: string[]) => rewrite(...groups)),
    written,
  );
  const hasOwnData = /\b(?:const|let|var) data\b|\bdata\)? *=>/.test(inPage);
  const code = inPage.replace(PATH, (path: string, offset: number) => {
    if (/^["']/.test(path) || (hasOwnData && path.startsWith("data"))) return path;
    if (/^\s*(?:[-+*/|&?]{0,2}=(?!=)|\+\+|--)/.test(inPage.slice(offset + path.length)))
      source.refuse("This code changes a variable. Set it as vars.NAME.");
    return codeForPath(path.replace(/\[["'](\w+)["']\]/g, ".$1"), source, store);
  });
  const needed = /(?<![\w.$])(?:page|variables|require|process|Buffer)\b(?!\s*:)/.exec(code.replace(LITERALS, ""))?.[0];
  if (needed || /querySelector(?:All)?\(["'][^)]*(?:\b(?:text|role|xpath)=|>>|:has-text|:visible|\/\/)/.test(code))
    source.refuse(
      `This code runs in Node and needs ${needed ? `"${needed}"` : "Playwright's selectors"}. Haiku runs JavaScript in the page.`,
    );
  if (findSyntaxFault(code)) source.refuse("This code is not valid JavaScript.");
  return code
    .trim()
    .replace(/\bawait Promise\.resolve\((document\.title|document\.querySelector(?:All)?\([^()]*\)\.\w+)\)/g, "$1");
}

/** An expression for the value at `path`, with the type that it had in Flowcheck. */
export function codeForPath(path: string, at: Json, store: Store): string {
  const steps = path.split(/(?=[.[])/);
  for (let length = 2; length <= steps.length; length++) {
    const binding = store.find(steps.slice(0, length).join(""), at);
    if (!binding) continue;
    const next = steps[length]?.replace(/[.[\]]/g, "");
    if ("fixed" in binding && typeof binding.fixed === "object" && next && Object.hasOwn(Object(binding.fixed), next))
      continue;
    const rest = steps
      .slice(length)
      .map((step) => step.replace(/^\.(\d.*|.*\W.*)$/, (_all, key: string) => `[${JSON.stringify(key)}]`));
    return codeFor(binding) + rest.join("");
  }
  return at.refuse(`${path} has no value here that Haiku can read.`);
}

/** Flowcheck compares values as JSON text. */
export function codeForEquals(actual: string, expected: unknown): string {
  const wanted = codeForValue(expected);
  return typeof expected === "object" && expected !== null
    ? `JSON.stringify(${actual}) === JSON.stringify(${wanted})`
    : `${actual} === ${wanted}`;
}

export function codeToSet(name: string, body: string): string {
  return [
    "const value = await (async () => {",
    body.includes("`") ? body : body.replace(/^/gm, "  "),
    "})();",
    `${codeForVariable(name)} = value;`,
    `${codeForVariable(`${name}_json`)} = JSON.stringify(value ?? null);`,
  ].join("\n");
}

function codeFor(binding: Binding): string {
  if ("fixed" in binding) return `(${codeForValue(binding.fixed)})`;
  const text = codeForVariable(binding.name);
  const typed = {
    string: text,
    number: `Number(${text})`,
    boolean: `(${text} === "true")`,
    list: `${text}.split(", ")`,
    json: `JSON.parse(${codeForVariable(`${binding.name}_json`)})`,
  };
  return typed[binding.kind];
}

/** A value whose texts are templates. */
function codeForValue(value: unknown): string {
  if (typeof value === "string") return codeForText(value);
  if (Array.isArray(value)) return `[${value.map(codeForValue).join(", ")}]`;
  if (typeof value !== "object" || value === null) return `${value}`;
  return `{ ${Object.entries(value)
    .map(([key, one]) => `${JSON.stringify(key)}: ${codeForValue(one)}`)
    .join(", ")} }`;
}
