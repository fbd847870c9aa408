import { expect, test } from "vitest";
import { Redactor } from "../../src/support/secrets.js";

const SECRET = 'p@ss "wörd"&/+1';

function scrub(text: string, secret = SECRET) {
  const redactor = new Redactor();
  redactor.add(secret);
  return redactor.scrub(text);
}

test.each([
  ["plain", SECRET],
  ["URL-encoded", encodeURIComponent(SECRET)],
  ["URL-encoded twice", encodeURIComponent(encodeURIComponent(SECRET))],
  ["form-encoded", new URLSearchParams({ "": SECRET }).toString().slice(1)],
  ["JSON", JSON.stringify(SECRET).slice(1, -1)],
  ["JSON in JSON", JSON.stringify(JSON.stringify(SECRET).slice(1, -1)).slice(1, -1)],
  ["ASCII JSON", 'p@ss \\"w\\u00f6rd\\"\\u0026\\/+1'],
  ["HTML", "p@ss &quot;w&#246;rd&quot;&amp;&#x2F;+1"],
])("scrubs the %s form", (_name, form) => expect(scrub(`<${form}>`)).toBe("<[redacted]>"));

test.each(["a", "ab", "abc"])("scrubs Basic auth for the user %s", (user) => {
  const scrubbed = scrub(Buffer.from(`${user}:${SECRET}`).toString("base64"));
  expect(scrubbed).toMatch(/^.{2,6}\[redacted\].{0,3}$/);
});

test("masks a very short secret only where it stands alone", () => {
  expect(scrub("pin 12 of 3120", "12")).toBe("pin [redacted] of 3120");
});
