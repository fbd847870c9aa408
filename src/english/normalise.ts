const ASCII = /^[\t-~]*$/;
/** Chinese and Japanese have no spaces between words, so one between two characters is there for looks. */
const SPACED_OUT = /(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]) (?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/gu;
const PLAIN = /^[!-~]+(?: [!-~]+)*$/;

/** Evens out what looks the same: white space, composed accents, typographic quotes, hyphens and the ellipsis. */
export function normalise(text: string): string {
  if (PLAIN.test(text)) return text;
  if (ASCII.test(text)) return text.replace(/\s+/g, " ").trim();
  return text
    .normalize("NFC")
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\ufe0f/g, "")
    .replace(/[‘’‚‛ʼ]/g, "'")
    .replace(/[“”„‟]/g, '"')
    .replace(/[\u2010\u2011\u2212]/g, "-")
    .replaceAll("…", "...")
    .replace(/\s+/g, " ")
    .replace(SPACED_OUT, "")
    .trim();
}
