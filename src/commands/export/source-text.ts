/** Users' text in generated TypeScript. */

import { HaikuError } from "../../support/errors.js";
import { freeName } from "../../support/free-name.js";

const UNPRINTABLE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu;

export function literal(text: string): string {
  const json = JSON.stringify(text).replace(UNPRINTABLE, escapeCharacter);
  return text.includes('"') && !/['\\]/.test(text) ? `'${json.slice(1, -1).replaceAll('\\"', '"')}'` : json;
}

export function comment(text: string): string {
  return `// ${text.replace(/[\n\t]/g, " ").replace(UNPRINTABLE, escapeCharacter)}`;
}

/** `.name` or `["some name"]`. */
export function member(name: string): string {
  return /^[A-Za-z]\w*$/.test(name) ? `.${name}` : `[${literal(name)}]`;
}

/** `fields` holds expressions. One with no name is spread. */
export function objectOf(fields: readonly (readonly [name: string | undefined, value: string])[]): string {
  const parts = fields.map(([name, value]) => {
    if (name === undefined) return `...${value}`;
    return name === value ? name : `${member(name).replace(/^\./, "")}: ${value}`;
  });
  return parts.length > 0 ? `{ ${parts.join(", ")} }` : "{}";
}

export function block(head: string, body: readonly string[], tail = "}"): string[] {
  return [`${head} {`, ...body.map((line) => line && `  ${line}`), tail];
}

/** An identifier that is not in `taken`, which it is added to. */
export function identifierFor(words: string, taken: Set<string>): string {
  const parts =
    words
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[A-Za-z\d]+/g)
      ?.slice(0, 6) ?? [];
  const camel = parts
    .map((part, index) => (index === 0 ? part[0]?.toLowerCase() : part[0]?.toUpperCase()) + part.slice(1))
    .join("");
  const base = /^[a-z]/.test(camel) ? camel : `steps${camel}`;
  const name = freeName(base, (one) => taken.has(one), "");
  taken.add(name);
  return name;
}

export function cannotExport(
  what: string,
  hint = "Word it another way, or leave its scenario out with --flow or --tag.",
): never {
  throw new HaikuError("spec", `${what} cannot be exported.`, { hint });
}

function escapeCharacter(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}
