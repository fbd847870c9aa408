import { expect, test } from "vitest";
import { compareArtifacts } from "../../bench/compare/artifacts.js";
import { compareSentences } from "../../bench/compare/sentences.js";
import { createProject, distDir, haikuBin } from "../helpers/run-haiku.js";

const SPEC = { "save.ios.haiku": '---\napp: com.example.app\n---\nTap "Save".\nVerify "Saved" appears.\n' };

/** A build that runs the real one, and then `code`, which may change `stdout` or the project's files. */
function plant(code: string): string {
  const launcher = `
    const fs = require("node:fs");
    const env = { ...process.env, HAIKU_DIST_DIR: ${JSON.stringify(distDir)} };
    const args = [${JSON.stringify(haikuBin)}, ...process.argv.slice(2)];
    let { stdout } = require("node:child_process").spawnSync(process.execPath, args, { env, encoding: "utf8" });
    ${code};
    console.log(stdout);`;
  return createProject({ "haiku.js": launcher }).dir;
}

test("a sentence that is read differently is listed, and no other", async () => {
  const corpus = createProject(SPEC).dir;
  const compare = async (current: string) =>
    (await compareSentences({ released: distDir, current }, corpus)).differences;
  expect(await compare(distDir)).toEqual([]);
  expect(await compare(plant(`stdout = stdout.replace('"click"', '"hover"')`))).toEqual([
    expect.stringMatching(/^Tap "Save".*\n {2}- steps: .*"click".*\n {2}\+ steps: .*"hover".*$/),
  ]);
});

test("an artifact that no longer replays, or compiles to other text, is listed", async () => {
  const compare = async (current: string) => {
    const place = { releaseTree: "", dir: createProject(SPEC).dir };
    const project = async () => ({ command: "compile" as const });
    return (await compareArtifacts({ released: distDir, current }, project, place)).differences;
  };
  expect(await compare(distDir)).toEqual([]);
  const changed = plant(`stdout = stdout.replace('"hit"', '"stale"'); fs.appendFileSync("save.ios.sim", "# more\\n")`);
  expect(await compare(changed)).toEqual([
    'replay: save.ios.haiku\n  - cache: "hit"\n  + cache: "stale"',
    expect.stringContaining("+# more"),
  ]);
});
