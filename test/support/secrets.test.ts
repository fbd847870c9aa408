import { expect, test } from "vitest";
import { isCredentialName, isSecretName, mentionsSecret, Redactor } from "../../src/support/secrets.js";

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

const namesIn = (list: string) => list.split(/\s+/);

test.each(
  namesIn(`PASSWORD PGPASSWORD passwd SECRETARY TOKEN_NAME SORT_KEY DB_PASSPHRASE PASSCODE PASS_PHRASE PASS DB_PASS
    DBPASS dbPass DB_PASS_PROD PASS_ADMIN DB_PWD pwd ROOTPW PIN PIN_2 CARD_PIN PIN_CODE OTP TOTP OTP_CODE API_KEY apiKey
    APIKEY API_KEY_STRIPE PRIVATE_KEY privateKey PRIVATE_KEY_PEM CREDENTIALS GCP_CREDENTIALS_JSON JWT CVV BASIC_AUTH
    SESSION_ID PHPSESSID`),
)("$%s is a secret", (name) => {
  expect(isSecretName(name)).toBe(true);
});

test.each(
  namesIn(`PWD OLDPWD PASSENGER BYPASS COMPASS SHIPPING KEYWORD KEY MONKEY AUTHOR AUTH SESSION SESSION_TITLE SIGNATURE
    PASS_RATE PASSPORT BOARDING_PASS MAP_PIN PIN_COLOR SPIN OTP_LENGTH SKIP_OTP HOTPOT EMAIL USER`),
)("$%s is not a secret", (name) => {
  expect(isSecretName(name)).toBe(false);
});

test.each([
  ...namesIn("Authorization Proxy-Authorization Set-Cookie x-api-key X-CSRFToken user%5Bpin%5D sid").map(
    (name) => [name, true] as const,
  ),
  ...namesIn("token_type access-control-allow-credentials author keyword PWD").map((name) => [name, false] as const),
])("whether the header or key %s holds a credential: %s", (name, expected) => {
  expect(isCredentialName(name)).toBe(expected);
});

test.each([
  ["Enter your PIN to continue", true],
  ["Passphrase for key 'id_rsa':", true],
  ["passwordfield", true],
  ["Paste your API key", true],
  ["Shipping address", false],
  ["The secretary's name", false],
  ["All tests pass. Continue?", false],
])("whether %j asks for a secret: %s", (label, expected) => {
  expect(mentionsSecret(label)).toBe(expected);
});
