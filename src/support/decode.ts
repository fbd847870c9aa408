import { isUtf8 } from "node:buffer";
import { HaikuError } from "./errors.js";

/** Windows-1252's bytes 0x80 to 0x9F. Some Node releases decode that label as Latin-1, which lacks them. */
const CP1252_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** Bytes in UTF-8, UTF-16 or Windows-1252, as text with no byte-order mark and with LF line ends. */
export function decodeText(bytes: Buffer, file: string): string {
  const text = decode(bytes, file)
    .replace(/^\uFEFF+/, "")
    .replace(/\r+\n|\r/g, "\n");
  const nul = text.indexOf("\0");
  if (nul >= 0) throw undecodable(file, lineAt(text, nul), "This is not a text file, or its encoding is unknown.");
  return text;
}

function decode(bytes: Buffer, file: string): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString("utf8");

  const text = bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (char) => CP1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
  const lossy = bytes.toString("utf8");
  // Western text has the odd accent. Runs of high bytes mean another code page, and valid UTF-8 means a mixture.
  const foreign = text.search(/[\u0081\u008d\u008f\u0090\u009d]|[À-ÿ]{4}|[¡-ÿ]{5}/);
  const mixed = (lossy.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > (lossy.match(/\uFFFD/g)?.length ?? 0);
  if (foreign < 0 && !mixed) return text;
  const line = mixed ? lineAt(lossy, lossy.indexOf("\uFFFD")) : lineAt(text, foreign);
  throw undecodable(file, line, "This line is not valid UTF-8, and the file does not look like Windows-1252.");
}

function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 400);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4 && zerosAt(0) < sample.length / 20) return "utf-16le";
  if (zerosAt(0) > sample.length / 4 && zerosAt(1) < sample.length / 20) return "utf-16be";
  return undefined;
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split("\n").length;
}

function undecodable(file: string, line: number, message: string): HaikuError {
  return new HaikuError("input", message, { position: { file, line }, hint: "Save the file as UTF-8." });
}
