/** Decides from a name or a label whether its value is a secret. */
import { WORDS } from "./words.js";

const { certain, keys, whole, inNames, sessionIds, inTraffic, qualifiers, owners, switches, ordinary } = WORDS;

// These are tested on what `splitWords` gives.
const HAS_CERTAIN = new RegExp(anyOf(certain), "i");
const HAS_KEY = new RegExp(`${anyOf(keys)} `);
const HAS_WHOLE = new RegExp(` ${anyOf(whole)} `);
const HAS_NAME_WORD = new RegExp(` ${anyOf(inNames)} `);
const IS_SWITCH = new RegExp(`^ ${anyOf(switches)} `);
const ENDS_AS_VARIABLE = new RegExp(
  `(?:${anyOf(sessionIds)}| ${anyOf(whole, inNames)}) (?:${anyOf(qualifiers, owners)} )*$`,
);
const ENDS_AS_CREDENTIAL = new RegExp(
  `(?:${anyOf(certain, keys, sessionIds)}| ${anyOf(whole, inNames, inTraffic)}) (?:${anyOf(qualifiers)} )?$`,
);
/** A quick test of the name as it stands, since a recording has millions of names that are none. */
const MAY_BE_CREDENTIAL = new RegExp(
  anyOf([certain, whole, sessionIds, inNames, inTraffic, ["key"]].flat().map((term) => term.replace(/ .*/, ""))),
  "i",
);
const ORDINARY = new RegExp(`\\b${anyOf(ordinary)}\\b`, "g");
const GLUED_OWNER = new RegExp(`\\b(${anyOf(owners)})(${anyOf(whole, inNames)})\\b`, "g");

const SHELL_FOLDERS = ["PWD", "OLDPWD"];

/** For a spec's variable or one of the environment. The value of a secret one is redacted from all output. */
export function isSecretName(name: string): boolean {
  if (HAS_CERTAIN.test(name) || /_KEY$/i.test(name)) return true;
  const words = splitWords(name).replace(ORDINARY, "-");
  if (SHELL_FOLDERS.includes(name) || IS_SWITCH.test(words)) return false;
  return HAS_KEY.test(words) || ENDS_AS_VARIABLE.test(words);
}

/** For a header, cookie, parameter, JSON key or form field. Only the end counts: `token_type` holds no token. */
export function isCredentialName(name: string): boolean {
  if (!MAY_BE_CREDENTIAL.test(name)) return false;
  const words = splitWords(name);
  if (SHELL_FOLDERS.includes(name) || words.endsWith(" allow credentials ")) return false;
  return /^[A-Z0-9_]+_KEY$/.test(name) || ENDS_AS_CREDENTIAL.test(words);
}

/** For a label or a prompt, in which the word may stand anywhere: "Enter your PIN to continue". */
export function mentionsSecret(text: string): boolean {
  const words = splitWords(text).replace(ORDINARY, "-");
  return HAS_CERTAIN.test(words) || HAS_KEY.test(words) || HAS_WHOLE.test(words);
}

/** The widest test, for a value that would otherwise be written into a spec or an exported test. */
export function mayNameSecret(name: string): boolean {
  return HAS_NAME_WORD.test(splitWords(name)) || mentionsSecret(name) || isSecretName(name) || isCredentialName(name);
}

/** `userPin2`, `user[pin]` and `USERPIN` all give " user pin ": lower case, with a space on both sides of each word. */
function splitWords(text: string): string {
  const words = text
    .replace(/%5[BD]/gi, " ")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^a-z]+/g, " ")
    .replace(GLUED_OWNER, "$1 $2");
  return ` ${words.trim()} `;
}

/** A pattern for any term of the lists, with its words apart or glued together. */
function anyOf(...lists: (readonly string[])[]): string {
  return `(?:${lists.flat().join("|").replaceAll(" ", " ?")})`;
}
