import { expect, test } from "vitest";
import { decodeText } from "../../src/support/decode.js";

const TEXT = "Click “Café”.\nPay €5.\n";

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["a BOM and CRLF", Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`)],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["UTF-16 with no BOM", Buffer.from(TEXT, "utf16le")],
  ["Windows-1252", Buffer.from("Click \x93Caf\xe9\x94.\nPay \x805.\n", "latin1")],
])("%s reads as the clean text", (_name, bytes) => expect(decodeText(bytes, "a")).toBe(TEXT));

test.each([
  ["another code page", Buffer.from("Go.\nClick \xd1\xee\xf5\xf0\xe0\xed\xe8\xf2\xfc", "latin1")],
  ["two encodings in one file", Buffer.concat([Buffer.from("é é\n"), Buffer.from("caf\xe9", "latin1")])],
  ["binary data", Buffer.from("PK long enough not to be UTF-16\n\0\x01")],
])("%s is refused at its line", (_name, bytes) => {
  expect(() => decodeText(bytes, "a")).toThrow(expect.objectContaining({ position: { file: "a", line: 2 } }));
});
