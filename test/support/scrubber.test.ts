import fc from "fast-check";
import { expect, test } from "vitest";
import { Scrubber } from "../../src/support/secrets.js";

const scrub = (text: string) => new Scrubber().scrub(text);
const tail = "a1B2c3D4".repeat(5);
const KEY_BODY = `${"MIIEvQIBADANBgkq".repeat(4)}\n${"hkiG9w0BAQEFAASC".repeat(4)}\nAb==`;
const edge = (word: string, kind = "") => `-----${word} ${kind}PRIVATE KEY-----`;

/** What stands between « and » must go, and all else must stay. */
test.each([
  "TOKEN=«abc» make",
  "export DB_PASSWORD=«hunter2»; ls",
  "PGPASSWORD='«two words»' psql",
  "AWS_SECRET_ACCESS_KEY=«wJalr/K7MDENG+bPx»",
  "aws_secret_access_key = «wJalr/K7MDENG»",
  "STRIPE_KEY=«abc»\nDB_PASS=«a&b;c»",
  '{"user":"ann","password":"«p\\"q»","accessToken": "«t»"}',
  '{"body":"{\\"client_secret\\":\\"«s3»\\"}"}',
  "db:\n  password: «two words»\n  user: ann",
  "{'api_key': '«k»'}",
  "user=ann&password=«p%40ss»&next=/",
  "user%5Bpassword%5D=«x»&user%5Bpassword_confirmation%5D=«x»",
  "/cb?state=1&access_token=«abc»#top",
  "/in?next=%2Fa%3Ftoken%3D«abc»%26b%3D1",
  `/cb?code=«${tail}»`,
  'curl -H "Authorization: Bearer «abc.def»" /x',
  "curl -H 'X-Api-Key: «abc»' /x",
  "> Authorization: Basic «YW5uOnB3»",
  "< Set-Cookie: «sid=1; Path=/»",
  "curl -su ann:«pw» /x",
  "mysql -u root -p«pw» shop",
  "tool --api-key «abc» --password=«def» --verbose",
  "docker login -u ann -p «pw»",
  "postgres://«ann:p@ss»@db:5432/shop",
  "redis://«:pw»@cache",
  `key «AKIA${"A1".repeat(8)}» «ghp_${tail}» «sk_live_${tail}» «sk-ant-${tail}» «xoxb-${tail}» «AIza${tail}»`,
  'name="password"\r\n\r\n«pw»\r\n',
  '<input type="hidden" name="csrf_token" value="«abc»">',
  '{"name":"X-Auth-Token","value":"«abc»"}',
  "<password>«pw»</password>",
])("redacts %j", (sample) => {
  expect(scrub(sample.replace(/[«»]/g, ""))).toBe(sample.replace(/«[^»]*»/g, "[REDACTED]"));
});

test.each([
  "http://localhost:3000/users/@ann and mail ann@example.com",
  "PWD=/home/ann",
  "PASS: test_login\n5 passed",
  '{"max_tokens":5,"token_type":"bearer","has_password":true,"author":"Ann","key":"title"}',
  "TOKEN=$GITHUB_TOKEN make; SECRET=$(cat file)",
  'read -s -p "Password: " word; echo "done"',
  "docker run -p 80:80 -u 1000:1000 app --password-stdin",
  "Basic authentication and Bearer tokens",
  "Password: \nnext line",
  "task-runner-with-a-long-name-1234567890",
])("leaves %j alone", (text) => expect(scrub(text)).toBe(text));

test("marks tokens and keys, whole or cut", () => {
  expect(scrub("a eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln b")).toBe("a [REDACTED JWT] b");
  for (const key of [
    `${edge("BEGIN")}\n${KEY_BODY}\n${edge("END")}`,
    `${edge("BEGIN", "RSA ")}\n${KEY_BODY.slice(0, 100)}`,
    `${KEY_BODY}\n${edge("END", "OPENSSH ")}`,
  ]) {
    expect(scrub(`the key:\n${key}\n$ ls`)).toBe("the key:\n[REDACTED KEY BLOCK]\n$ ls");
  }
});

test("keeps JSON valid, and source code whole", () => {
  expect(JSON.parse(scrub('{"pin":1234}'))).toEqual({ pin: "[REDACTED]" });
  expect(new Scrubber().scrub('{password:e.value,apiKey:"k"}', { code: true })).toBe(
    '{password:e.value,apiKey:"[REDACTED]"}',
  );
});

test("removes a credential that it met elsewhere, but not a plain word", () => {
  const scrubber = new Scrubber();
  scrubber.learn("API_TOKEN=Zx81-long-value\nPASSWORD=postgres\nCookie: theme=dark; sid=9f8e7d6c5b");
  expect(scrubber.scrub("Zx81-long-value 9f8e7d6c5b postgres dark")).toBe("[REDACTED] [REDACTED] postgres dark");
});

test("gives the same text wherever events part it, and changes nothing the second time", () => {
  const scrubber = new Scrubber();
  scrubber.known.add("open sesame");
  const text = `a open sesame open sesame b TOKEN=abc ghp_${tail} end`;
  const whole = "a [REDACTED] [REDACTED] b TOKEN=[REDACTED] [REDACTED] end";
  fc.assert(
    fc.property(fc.array(fc.nat(text.length)), (cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b)];
      expect(scrubber.scrubAcross(edges.map((from, index) => text.slice(from, edges[index + 1]))).join("")).toBe(whole);
    }),
  );
  expect(scrubber.scrub(whole)).toBe(whole);
});
