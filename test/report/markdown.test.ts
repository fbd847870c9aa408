import { randomBytes } from "node:crypto";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { latestOf, readState, renderBody } from "../../src/action/comment/body.js";
import { readWorkflow } from "../../src/action/workflow.js";
import { type Digest, digestOf } from "../../src/report/markdown/digest.js";
import { inline } from "../../src/report/markdown/escape.js";
import { AWKWARD, awkwardResult, ERRORS, failing, jobOf, passing, resultOf, specOf } from "./sample-results.js";

const workflow = readWorkflow(
  {
    GITHUB_SERVER_URL: "http://github.localhost",
    GITHUB_REPOSITORY: "acme/shop",
    GITHUB_SHA: "abc1234",
    GITHUB_RUN_ID: "5",
  },
  "recite",
);
const markdown = new MarkdownIt({ html: true, linkify: true });
const bodyOf = (...digests: Digest[]) => renderBody(digests, workflow);
const green = resultOf([specOf("a.web.haiku", [passing("A")])]);

test("a failure has its sentence linked to its line, both values, the artifact and a command", () => {
  const job = jobOf("web", { directory: "apps/my shop", flags: ["--strict"] });
  const body = bodyOf({
    ...digestOf(resultOf([specOf("a.web.haiku", [failing("Bob's order", 4)])]), job),
    upload: { runId: 5, id: 9 },
  });
  expect(body).toContain(
    '[Verify "Saved" appears.](http://github.localhost/acme/shop/blob/abc1234/apps/my%20shop/a.web.haiku#L6)',
  );
  expect(body).toContain("Expected: Saved\nActual:   Not saved");
  expect(body).toContain("[results](http://github.localhost/acme/shop/actions/runs/5/artifacts/9)");
  expect(body).toContain("cd 'apps/my shop' &amp;&amp; haiku recite a.web.haiku --flow 'Bob'\\''s order' --strict");
});

test("the verdict and the jobs lead; then come failures, flaky steps, heals and cache misses", () => {
  const body = bodyOf(digestOf(awkwardResult(), jobOf("one")), digestOf(green, jobOf("two")));
  const places = [
    "## 🛑 Haiku: Error",
    "| 🛑 | one |",
    "| ✅ | two |",
    "### Failures",
    "### Flaky",
    "### Heals",
    "Cache misses",
  ].map((part) => body.indexOf(part));
  expect(places[0]).toBeGreaterThan(0);
  expect(places).toEqual(places.toSorted((a, b) => a - b));
});

test.each(Object.entries(ERRORS))("says Error when %s", (_, result) => {
  expect(bodyOf(digestOf(result, jobOf("one")), digestOf(green, jobOf("two")))).toMatch(
    /^## 🛑 Haiku: Error[\s\S]*### Errors/m,
  );
});

test("page text makes no tag, link, mention, reference or table cell", () => {
  const html = markdown.render(bodyOf(digestOf(awkwardResult(), jobOf(AWKWARD, { flags: [AWKWARD] }))));
  const tags = new Set([...html.matchAll(/<(\w+)/g)].map(([, tag]) => tag));
  expect([...tags].sort().join(" ")).toBe(
    "a br code details h2 h3 li p pre strong sub summary table tbody td th thead tr ul",
  );
  expect(html.match(/<td/g)).toHaveLength(5);
  expect(html.match(/<!--/g)).toHaveLength(2);
  for (const [, address] of html.matchAll(/href="([^"]*)"/g))
    expect(address).toMatch(/^http:\/\/github\.localhost\/acme\/shop\//);
  const prose = html.replace(/<pre[\s\S]*?<\/pre>|<[^>]*>/g, "");
  expect(prose).toContain("octocat");
  expect(prose).not.toMatch(/@\w|#\d|GH-\d|:smile:|www\./);
});

test.each(["a_b __c__ *d* `e` [f](g) <h> &amp; \\ | ~i~ $j$ ![k]", "test_foo.py", "日本語 _x_"])(
  "%s reads as it was written",
  (text) => {
    expect(markdown.renderInline(inline(text))).toBe(markdown.utils.escapeHtml(text));
  },
);

test("5,000 failures fit, say what was cut, and leave room for another job's only failure", () => {
  const noise = () => randomBytes(60).toString("base64");
  const many = Array.from({ length: 5000 }, (_, at) =>
    failing(`Case ${at}`, at * 5, `Verify "界${noise()}" appears.`, noise()),
  );
  const first = bodyOf(
    digestOf(resultOf([specOf("a.web.haiku", many, { cache: "miss", cacheReason: "it is new" })]), jobOf("big")),
  );
  const small = digestOf(resultOf([specOf("b.web.haiku", [failing("The only one")])]), jobOf("small"));
  const body = bodyOf(...(readState(first)?.digests ?? []), small);
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_536);
  expect(body).toContain("(5,001 failed)");
  expect(body).toContain("The only one");
  expect(body).not.toContain("Cache misses");
  const shown = body.match(/^❌ \*\*/gm)?.length ?? 0;
  expect(shown).toBeGreaterThan(30);
  expect(body).toContain(`${(5001 - shown).toLocaleString("en-US")} more failures, 1 more missed artifact.`);
});

test("a matrix of 256 jobs fits, with the failing job among the rows", () => {
  const digests = Array.from({ length: 256 }, (_, at) => {
    const job = jobOf(`${"long name ".repeat(30)}${at}`, {
      id: randomBytes(6).toString("hex"),
      instance: randomBytes(6).toString("hex"),
      startedAt: Math.random(),
    });
    return {
      ...digestOf(at === 255 ? resultOf([specOf("a.web.haiku", [failing("Last")])]) : green, job),
      upload: { runId: 5, id: 1e10 + at },
    };
  });
  const body = bodyOf(...digests);
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_536);
  expect(body).toMatch(/\| ❌ \|[\s\S]*and 196 more jobs \| 196 of them passed[\s\S]*Last/);
});

test("it is not Passed while a shard or a matrix job has yet to report, nor after only a warm-up", () => {
  expect(bodyOf(digestOf({ ...green, shard: { index: 1, total: 3 } }, jobOf("one")))).toContain(
    "⏳ Haiku: waiting for 2 jobs",
  );
  expect(bodyOf(digestOf(green, jobOf("one", { matrix: { index: 2, total: 2 } })))).toContain(
    "⏳ Haiku: waiting for 1 job ",
  );
  expect(bodyOf(digestOf(green, jobOf("warm-up", { command: "compile" })))).toContain("Haiku: Compiled");
});

test("a spec is named as not run until a job takes its target", () => {
  const linux = digestOf({ ...green, leftOut: [{ path: "b.ios.haiku", target: "ios" }] }, jobOf("linux"));
  const mac = digestOf(resultOf([specOf("b.ios.haiku", [passing("B")], { target: "ios" })]), jobOf("mac"));
  expect(bodyOf(linux)).toMatch(/no job ran\n\n.*b\.ios\.haiku/);
  expect(bodyOf(linux, mac)).not.toContain("no job ran");
});

test("a later attempt replaces a job, and a twin in the same attempt does not", () => {
  const of = (attempt: number, instance: string) => digestOf(green, jobOf("one", { attempt, instance }));
  expect(latestOf([of(2, "b"), of(1, "a")])).toEqual([of(2, "b")]);
  expect(latestOf([of(1, "a"), of(1, "b"), of(1, "a")])).toHaveLength(2);
});
