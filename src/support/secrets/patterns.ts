/** Finds credentials by their shape, or by the name that they stand under. Every search is linear in the text. */
import { isCredentialName } from "./names.js";

export interface Span {
  start: number;
  end: number;
  /** What takes its place, when that is not the plain mark. */
  mark?: string;
}

export const MARK = "[REDACTED]";

/** In source code only quoted values count, since `password: input.value` is not a secret. */
export function findCredentials(text: string, { code = false } = {}): Span[] {
  const shaped = SHAPES.flatMap(({ pattern, mark }) =>
    [...text.matchAll(pattern)].flatMap((match) => {
      const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
      const name = match.groups?.name;
      const innocent = (name !== undefined && !isCredentialName(name)) || NOT_A_VALUE.test(text.slice(start, end));
      return innocent ? [] : [{ start, end, mark }];
    }),
  );
  return [...shaped, ...findKeyBlocks(text), ...findAssignments(text, code)];
}

const NOT_A_VALUE =
  /^(?:|true|false|null|none|undefined|include|omit|same-origin|\*+|\$\{?[A-Z_][A-Z0-9_]*\}?|\$[({].*|\[redacted.*)$/is;
const WORD = String.raw`(?<secret>(?<=")[^"\n]+|(?<=')[^'\n]+|[^\s"'-][^\s"']*)`;

const VENDOR_TOKENS = [
  "(?:AKIA|ASIA)[0-9A-Z]{16}",
  String.raw`(?:gh[pousr]|github_pat)_\w{8,}`,
  String.raw`gl(?:pat|rt|dt)-[\w-]{16,}`,
  String.raw`(?:xox[abeprs]|xapp)-[\w-]{10,}`,
  String.raw`(?:[sr]k_(?:live|test)|whsec)_\w{10,}`,
  String.raw`sk-(?=[\w-]{0,80}[\dA-Z])[\w-]{20,}`,
  String.raw`AIza[\w-]{30,}`,
  String.raw`(?:ya29\.|GOCSPX-|pypi-AgE|dckr_pat_|hvs\.)[\w.-]{20,}`,
  "(?:npm|hf|gsk|shpat|shpss|dop_v1|lin_api|sbp)_[A-Za-z0-9]{30,}",
  String.raw`SG\.[\w-]{16,}\.[\w-]{16,}`,
  "AGE-SECRET-KEY-1[0-9A-Z]{40,}",
];

const SHAPES: readonly { pattern: RegExp; mark?: string }[] = [
  shape(String.raw`(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\.[\w-]*`, "", "[REDACTED JWT]"),
  shape(`(?:(?<![A-Za-z0-9])|(?<=%[0-9A-F]{2}|\\\\n))(?:${VENDOR_TOKENS.join("|")})`),
  shape(String.raw`\bBearer(?: +|%20)(?!(?:tokens?|auth\w*|realm|error|scheme)\b)(?<secret>[\w.~+/-]{4,}=*)`, "i"),
  shape(String.raw`\bBasic +(?<secret>(?=[a-z]*[A-Z0-9][a-z]*[A-Z0-9])[A-Za-z0-9+/]{12,}=*)`),
  // The user part cannot hold a slash, so a port and a later "@" in the path are left alone.
  shape(String.raw`:\\?/\\?/(?<secret>[^\s/:@"'?#]{0,200}:(?!\d+[,;?#])[^\s/"]{1,500}|[\w-]{20,200})@`),
  shape(String.raw`hooks\.slack\.com/services/(?<secret>[\w/]+)`),
  shape(String.raw`[?&](?:key|code|ticket)=(?<secret>[\w.~%-]{20,})`),
  shape(String.raw`(?<!\S)--(?<name>[a-z][\w-]{2,40}) +["']?${WORD}`),
  shape(String.raw`\bcurl\b[^\n|;]{0,500}? (?:-[a-zA-Z]*u ?|--(?:proxy-)?user[ =])["']?[^\s:]*:(?<secret>[^\s"']+)`),
  shape(String.raw`\b(?:mysql\w*|mariadb)\b[^\n|;]{0,300}? -p["']?${WORD}`),
  shape(String.raw`\b(?:sshpass|(?:docker|podman|az|oc) login|mongosh)\b[^\n|;]{0,300}? -p ?["']?${WORD}`),
  shape(String.raw`\bredis-cli\b[^\n|;]{0,300}? -a ["']?${WORD}`),
  shape(String.raw`\b(?:config|configure) set (?<name>\S{1,100}) +["']?${WORD}`),
  shape(String.raw`\b(?:login \S+\s+password|identified by|with password) ["']?${WORD}`, "i"),
  shape(String.raw`\bname="(?<name>[^"\n]{1,80})"\r?\n\r?\n(?<secret>[^\r\n]+)`),
  shape(String.raw`\bname=["']?(?<name>[\w.[\]-]{1,80})[^<>]{0,200}?\b(?:value|content)=["'](?<secret>[^"']+)`),
  shape(String.raw`"(?:name|key)": ?"(?<name>[^"\n]{1,80})",\s*"value": ?"(?<secret>(?:[^"\\]|\\.){1,8000})`),
  shape(String.raw`<(?<name>[\w:-]{3,60})>(?<secret>[^<\n]+)</`),
];

function shape(source: string, flags = "", mark?: string): { pattern: RegExp; mark?: string } {
  return { pattern: new RegExp(source, `gd${flags}`), mark };
}

const KEY_EDGE = /-----(BEGIN|END) [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;
const KEY_LIMIT = 16_000;

/** A key that `head` or `tail` has cut in two is still a key. */
function findKeyBlocks(text: string): Span[] {
  const edges = [...text.matchAll(KEY_EDGE)];
  return edges.map((edge, index) => {
    let [start, end] = [edge.index, edge.index + edge[0].length];
    const next = edges[index + 1];
    if (edge[1] === "END") {
      const lines = text.slice(Math.max(edges[index - 1]?.index ?? 0, start - KEY_LIMIT), start).split(/(?<=\n)/);
      while (/^\s*[A-Za-z0-9+/=]+\s*$/.test(lines.at(-1) ?? "")) start -= lines.pop()?.length ?? 0;
    } else if (next?.[1] === "END" && next.index - start < KEY_LIMIT) end = next.index + next[0].length;
    else end += /^(?:(?:\s|\\[rn])+[A-Za-z0-9+/=]{16,})*/.exec(text.slice(end, end + KEY_LIMIT))?.[0].length ?? 0;
    return { start, end, mark: "[REDACTED KEY BLOCK]" };
  });
}

const ASSIGNMENT =
  /(?:(?<![\w%])|(?<=%3F|%26))([A-Za-z_](?:[\w.[\]-]|%5[BD]){1,80})(\\*["']\]?)?([ \t]{0,40})(=>|:=|=(?!=)|:(?!:|\/\/)|%3D)([ \t]*)/g;
const VALUE_LIMIT = 16_000;

function findAssignments(text: string, code: boolean): Span[] {
  const spans: Span[] = [];
  for (const match of text.matchAll(ASSIGNMENT)) {
    const [whole, name = "", keyQuote, before, sign = "", after] = match;
    const from = match.index + whole.length;
    if (match.index < (spans.at(-1)?.end ?? 0) || !isCredentialName(name)) continue;
    // "PASS: test_login" is a test runner's line, and "TOKEN= make" sets nothing.
    if (sign === ":" && !keyQuote && /^(?:pass|auth|session|sig|pin)$/i.test(name)) continue;
    if (sign === "=" && after && !before) continue;
    const rest = text.slice(from, from + VALUE_LIMIT);
    const lead = text.slice(Math.max(0, match.index - 40), match.index);
    const quoted = /^(\\+["'])(.*?)\1|^(")((?:[^"\\\n]|\\.)*)|^(')([^'\n]*)/.exec(rest);
    if (!quoted && code) continue;
    const opening = quoted?.[1] ?? quoted?.[3] ?? quoted?.[5] ?? "";
    let value = quoted ? (quoted[2] ?? quoted[4] ?? quoted[6]) : bareValue(rest, { name, sign, lead, keyQuote });
    // In `read -p "Password: " pw` the quote closes the prompt.
    if (quoted && !keyQuote && /^[\s;)]/.test(value ?? "") && lead.includes(opening)) value = "";
    const scheme = /^(?:Bearer|Basic|Token|Digest) +/i.exec(value ?? "")?.[0] ?? "";
    if (!value || NOT_A_VALUE.test(value.slice(scheme.length))) continue;
    const start = from + opening.length;
    const mark = keyQuote && !quoted && sign === ":" ? `${keyQuote}${MARK}${keyQuote}` : undefined;
    spans.push({ start: start + scheme.length, end: start + value.length, mark });
  }
  return spans;
}

/** How far an unquoted value runs depends on where it stands. */
function bareValue(rest: string, at: { name: string; sign: string; lead: string; keyQuote?: string }): string {
  const take = (pattern: RegExp): string => pattern.exec(rest)?.[0].trimEnd() ?? "";
  if (at.sign === "%3D") return take(/^.*?(?=%26|[\s&"']|$)/s);
  if (at.sign === "=" && /[?&#]$/.test(at.lead)) return take(/^[^\s&#"'<>`]*/);
  if (at.sign === "=") return take(/^.*?(?=&[\w%.[\]-]+=|;\w+ ?\w*=|["'`;]+(?:[\s,)}]|$)|\s|$)/s);
  if (/^[{[|>]/.test(rest)) return "";
  if (at.keyQuote) return take(/^[^\s,}\]]*/);
  if (/(?:cookie|authorization)$/i.test(at.name)) return /["']$/.test(at.lead) ? take(/^[^\r\n"']*/) : take(/^.*/);
  return /(?:^|\n)[ \t<>-]*$/.test(at.lead) ? take(/^.*/) : take(/^[^\s"',}]*/);
}
