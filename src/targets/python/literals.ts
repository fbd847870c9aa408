/** Python's own spelling of plain values, as `ruff format` leaves them. */
import type { Scalar } from "../../steps/statement.js";

const SHORT: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" };

export function writeScalar(scalar: Scalar): string {
  switch (scalar.kind) {
    case "integer":
      return scalar.digits;
    case "float":
      if (/^-?[NI]/.test(scalar.digits)) return `float("${scalar.digits.toLowerCase().replace("inity", "")}")`;
      return scalar.digits.replace("e+", "e");
    case "boolean":
      return scalar.value ? "True" : "False";
    case "nothing":
      return "None";
    case "bytes":
      return `b${quote(Buffer.from(scalar.hex, "hex").toString("latin1"), /[^ -~]|\\/gu)}`;
  }
}

export function writeText(text: string): string {
  return quote(text, /[\p{C}\\]|(?! )\p{Z}/gu);
}

function quote(text: string, unseen: RegExp): string {
  const mark = text.split('"').length > text.split("'").length ? "'" : '"';
  return `${mark}${text.replace(unseen, escapeChar).replaceAll(mark, `\\${mark}`)}${mark}`;
}

function escapeChar(char: string): string {
  const hex = (char.codePointAt(0) ?? 0).toString(16);
  if (hex.length <= 2) return SHORT[char] ?? `\\x${hex.padStart(2, "0")}`;
  return hex.length <= 4 ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
}
