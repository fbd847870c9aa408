import { createHash } from "node:crypto";
import { readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createProject } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

const PAGE = `<button onclick="this.after('Saved')">Save</button> <p>Draft</p>`;
const SPEC = 'Click "Save". Verify "Saved" appears.\n';
const [SOURCE, SIM] = ["a.web.haiku", "a.web.sim"];

let app: Awaited<ReturnType<typeof serve>>;
let compiled: string;

function project(files: Record<string, string | Uint8Array> = {}) {
  const made = createProject({ [SOURCE]: SPEC, ...files });
  const haiku = async (command: string, env = {}) => {
    const run = await made.run([...command.split(" "), "--url", app.url], { env });
    return { ...run, verdict: [run.exitCode, run.summary().specs[0]?.cache] };
  };
  const age = (days: number) => utimesSync(made.path(SIM), new Date(), new Date(Date.now() - days * 86_400_000));
  return { ...made, haiku, age };
}

beforeAll(async () => {
  app = await serve({ "/": PAGE });
  const first = createProject({ [SOURCE]: SPEC }, { keep: true });
  expect((await first.run(["compile", "--url", app.url])).exitCode).toBe(0);
  compiled = first.read(SIM);
  first.remove();
});
afterAll(() => app.close());

test("hybrid compiles a miss to the same bytes, and the cache restores a lost artifact", async () => {
  const { haiku, read, path, run } = project();
  const first = await haiku("recite");
  expect(first.verdict).toEqual([0, "miss"]);
  expect(first.stderr.split("\n")[0]).toMatch(/haiku-recite-.*\.log$/);
  expect(read(SIM)).toBe(compiled);
  expect(compiled.split("\n")[0]).toBe(`# haiku-source-hash: ${createHash("sha256").update(SPEC).digest("hex")}`);
  expect(compiled).not.toContain("127.0.0.1");

  rmSync(path(SIM));
  expect((await haiku("recite --strict")).verdict).toEqual([0, "hit"]);
  expect(readdirSync(path("."))).not.toContain(SIM);
  expect((await haiku("compile")).verdict).toEqual([0, "hit"]);
  expect(read(SIM)).toBe(compiled);

  expect((await run(["cache", "info"])).stdout).toMatch(/1 entry.*\n {2}a\.web\.haiku .* fresh/);
  writeFileSync(path(".haiku/cache/mine.txt"), "");
  expect((await run(["cache", "clear"])).stdout).toContain("Removed 1 entry");
  expect(readdirSync(path(".haiku/cache"))).toEqual(["mine.txt"]);
});

test("strict compiles nothing, and says why and how to mend it", async () => {
  const { haiku, write } = project();
  const missing = await haiku("recite --strict");
  expect(missing.verdict).toEqual([2, "miss"]);
  expect(missing.stdout).toContain('Run "haiku compile a.web.haiku" and commit a.web.sim.');
  write({ [SIM]: compiled, [SOURCE]: `${SPEC}Verify "Draft" appears.\n` });
  const stale = await haiku("recite --cache-mode replay --cache-strict");
  expect(stale.verdict).toEqual([2, "stale"]);
  expect(stale.stdout).toContain("the spec has changed");
});

test("a spec saved another way is the same spec, and an artifact runs alone", async () => {
  const utf16 = Buffer.from(`\ufeff${SPEC.replace("\n", "\r\n")}`, "utf16le");
  const { haiku, path } = project({ [SOURCE]: utf16, [SIM]: compiled.replaceAll("\n", "\r\n") });
  expect((await haiku("recite --strict")).verdict).toEqual([0, "hit"]);
  rmSync(path(SOURCE));
  expect((await haiku(`recite ${SIM}`)).summary().specs[0].scenarios[0].steps).toHaveLength(2);
});

test("replay mode compiles a miss for one run and writes nothing", async () => {
  const { haiku, exists } = project();
  expect((await haiku("recite --cache-mode replay")).verdict).toEqual([0, "miss"]);
  expect([exists(SIM), exists(".haiku")]).toEqual([false, false]);
});

test("an artifact expires after the TTL, which only fails a strict run when the user set it", async () => {
  const { haiku, age, path } = project({ [SIM]: compiled });
  age(8);
  expect((await haiku("recite --strict")).verdict).toEqual([0, "hit"]);
  expect((await haiku("recite --strict", { HAIKU_CACHE_TTL_DAYS: "7" })).verdict).toEqual([2, "expired"]);
  expect((await haiku("compile --cache-ttl 999999999")).verdict).toEqual([0, "hit"]);
  expect((await haiku("recite")).verdict).toEqual([0, "expired"]);
  expect(Date.now() - statSync(path(SIM)).mtimeMs).toBeLessThan(3_600_000);
});

test("a compile that fails leaves the good artifact", async () => {
  const { haiku, read } = project({ [SIM]: compiled });
  app.routes["/"] = "<button>Save</button>";
  const run = await haiku("recite --fresh --timeout 300").finally(() => Object.assign(app.routes, { "/": PAGE }));
  expect(run.verdict).toEqual([1, "bypassed"]);
  expect(read(SIM)).toBe(compiled);
});

test("a damaged cache entry is a miss", async () => {
  const { haiku, path, read, write } = project({ [SIM]: compiled });
  await haiku("compile");
  rmSync(path(SIM));
  const entry = `.haiku/cache/${readdirSync(path(".haiku/cache"))[0]}`;
  write({ [entry]: read(entry).replace("Saved", "Draft") });
  expect((await haiku("recite --strict")).verdict).toEqual([2, "miss"]);
});

test("a file with no header, or of a newer format, is never overwritten", async () => {
  const { haiku, read, write } = project({ [SIM]: "mine" });
  expect((await haiku("recite --fresh")).stdout).toContain("has no Haiku header");
  expect(read(SIM)).toBe("mine");
  write({ [SIM]: `<<<<<<< HEAD\n${compiled}` });
  expect((await haiku("recite")).stdout).toContain("has a merge conflict");
  write({ [SIM]: compiled.replace("haiku-format: 1", "haiku-format: 99") });
  const newer = await haiku("recite");
  expect([newer.exitCode, newer.stdout]).toEqual([2, expect.stringContaining("Upgrade Haiku")]);
});

test("a change to an included spec makes the artifact stale", async () => {
  const { haiku, write } = project({ [SOURCE]: 'Run "Save" from "b.web.haiku".', "b.web.haiku": `# Save\n${SPEC}` });
  expect((await haiku(`recite ${SOURCE}`)).verdict).toEqual([0, "miss"]);
  write({ "b.web.haiku": `# Save\n${SPEC}Verify "Draft" appears.` });
  expect((await haiku(`recite ${SOURCE} --strict`)).verdict).toEqual([2, "stale"]);
});
