/** Matching text and addresses as Haiku does. */

declare const baseURL: string | undefined;

/** A pattern for the text, however its spaces, quotes and hyphens are drawn. */
export function patternOf(text: string): string {
  const forms: Record<string, string> = {
    "'": "[\\x27‘’]",
    '"': "[\\x22“”]",
    "-": "[-‐‑−]",
    "`": "\\x60",
    ">": "\\x3e",
  };
  return text
    .trim()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")
    .replace(/['"`>-]/g, (mark) => forms[mark] ?? mark)
    .replace(/…|(?:\\\.){3}/g, "(?:…|\\.\\.\\.)")
    .replace(/\s+/g, "\\s+");
}

/** Whole words and whole numbers: "1 item" is not in "11 items", nor "Saved" in "Unsaved". */
export function portion(text: string, flags = "", at?: "start" | "end"): RegExp {
  if (text.trim() === "") throw new Error("The text to look for is empty.");
  const letter = "[\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}\\p{sc=Arabic}\\p{sc=Hebrew}\\p{N}\\p{M}_]";
  const ends = (edge: string): boolean => new RegExp(edge, "u").test(text.trim());
  const before = [
    ends(`^${letter}`) && `(?<!${letter}|\\b(?:[Nn]on|[Uu]n)-)`,
    ends("^\\p{Sc}?\\d") && "(?<!\\d[.,:]|(?:^|[^\\p{L}\\p{N}])[-−–]\\p{Sc}?)",
  ];
  const after = [ends(`${letter}$`) && `(?!${letter}|[\\x27’]t\\b)`, ends("\\d$") && "(?![.,:]\\d)"];
  const parts = [at === "start" && "^\\s*", ...before, patternOf(text), ...after, at === "end" && "\\s*$"];
  return new RegExp(parts.filter(Boolean).join(""), `${flags}u`);
}

/** As `portion`, and no part of a code, a version or a path: "A-1001" is not in "A-1001-B", nor "5" in "5%". */
export function words(text: string, flags = ""): RegExp {
  const pieces = text.trim().split(/\s+/);
  const [first = "", last = ""] = [pieces[0], pieces.at(-1)];
  const code = /\d|[-./@][\p{L}\d]/u;
  const more = "[\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}\\d_]";
  const before = code.test(first) &&
    /^[\p{L}\d]/u.test(first) && [
      !/^\d{3,}$/.test(first) && (/^\d/.test(first) ? `(?<!(?<!${more})\\p{L}+-)` : `(?<!${more}-)`),
      /[.@]/.test(first) && `(?<!${more}[.+])`,
      first.includes("/") && `(?<!${more}\\/)`,
    ];
  const after = code.test(last) &&
    /[\p{L}\d]$/u.test(last) && [
      /\d$/.test(last) && "(?![%‰])",
      /^\W*\d[\d.,:]*[a-z]{0,2}$/i.test(last) ? `(?!-(?!\\d|\\p{Ll}{3})${more})` : `(?!-${more})`,
      /[.@]/.test(last) && `(?!\\.${flags ? "" : "(?!\\p{Lu}\\p{Ll})"}${more})`,
      last.includes("/") && `(?!\\/${more})`,
    ];
  return new RegExp([before, portion(text).source, after].flat().filter(Boolean).join(""), `${flags}u`);
}

export function exactly(text: string, flags = ""): RegExp {
  return new RegExp(`^\\s*${patternOf(text)}\\s*$`, `${flags}u`);
}

/** A whole label, less any colon, star or icon at its ends. `#` stands for a number. */
export function label(text: string, flags = ""): RegExp {
  const marks = "[^\\p{L}\\p{N}]*";
  return new RegExp(`^${marks}${patternOf(text).replaceAll("#", "(?:#|\\d[\\d.,]*)")}${marks}$`, `${flags}u`);
}

/** The first number: "$1,234.50" is 1234.5, and so is "1.234,50 €". */
export function numberIn(text: string): number {
  const [, sign, digits = "none"] = /(?:(?<![\p{L}\p{N}])([-−])\p{Sc}?)?(\d+(?:[.,]\d+)*|\.\d+)/u.exec(text) ?? [];
  const hasDecimalComma = /,(?:\d\d?|\d{4,})$|\.\d{3},\d+$|^\d{1,3}(?:\.\d{3}){2,}$/.test(digits);
  const value = Number(hasDecimalComma ? digits.replaceAll(".", "").replace(",", ".") : digits.replaceAll(",", ""));
  if (Number.isNaN(value)) throw new Error(`There is no number in "${text}".`);
  return sign ? -value : value;
}

/** A query or a fragment counts only if `expected` has one, or the app routes by fragment. A final slash never does. */
export function address(expected: string): (actual: URL) => boolean {
  return (have) => {
    const want = new URL(expected, /^[#?]/.test(expected) ? have : (baseURL ?? have));
    const trim = (text: string): string => text.replace(/\/+$/, "").replace(/^#$/, "");
    return (
      have.origin + trim(have.pathname) === want.origin + trim(want.pathname) &&
      (want.search === "" || `${have.searchParams}` === `${want.searchParams}`) &&
      ((want.hash === "" && !/^#!?\/./.test(have.hash)) || trim(have.hash) === trim(want.hash))
    );
  };
}

/** The address matches whole or without its host, and encoded or not. */
export function addressLike(pattern: RegExp): (actual: URL) => boolean {
  return ({ href, origin }) => {
    const plain = href.replace(/(?:%[\da-f]{2})+/gi, (bytes) =>
      Buffer.from(bytes.replaceAll("%", ""), "hex").toString(),
    );
    return [href, plain].some((form) =>
      [form, form.slice(origin.length), form.replace(/\/$/, "")].some((one) => pattern.test(one)),
    );
  };
}

export function parameter(name: string, value = /(?:)/): (actual: URL) => boolean {
  return ({ search, hash }) =>
    [search, hash.replace(/^[^?]*/, "")].some((query) =>
      new URLSearchParams(query).getAll(name).some((one) => value.test(one)),
    );
}
