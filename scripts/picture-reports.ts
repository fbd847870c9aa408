/** Remakes the picture of report.html and the example comment in docs/, from a real run of the example with a fault. */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { chromium } from "playwright-core";
import type { RunResult } from "../src/engine/run/result.js";
import { digestOf } from "../src/report/markdown/digest.js";
import { renderVerdict } from "../src/report/markdown/verdict.js";
import { root } from "./bundle/layout.js";

const dist = process.env.HAIKU_DIST_DIR ?? join(root, "dist");
const project = mkdtempSync(join(tmpdir(), "haiku-picture-"));
const haiku = (...args: string[]): Promise<{ stdout: string }> =>
  execa(process.execPath, [join(dist, "haiku.js"), ...args], { cwd: project, reject: false });
const edit = (path: string, change: (text: string) => string): void =>
  writeFileSync(path, change(readFileSync(path, "utf8")));

cpSync(join(root, "examples/web"), project, { recursive: true });
await haiku("compile");
edit(join(project, "public/app.js"), (text) =>
  text.replace("(book) => book.read).length", "(book) => !book.read).length"),
);

const digests = [];
for (const index of [1, 2]) {
  const { stdout } = await haiku(
    "recite",
    "--strict",
    "--json",
    "--shard",
    `${index}/2`,
    "--output-dir",
    `shard ${index}`,
  );
  const name = `recite (ubuntu-latest, shard ${index}/2)`;
  const job = {
    id: name,
    name,
    key: "recite",
    command: "recite",
    attempt: 1,
    instance: "",
    startedAt: 0,
    directory: ".",
  } as const;
  digests.push({
    ...digestOf(JSON.parse(stdout) as RunResult, { ...job, flags: ["--strict"] }),
    upload: { runId: 1, id: index },
  });
}
const comment = renderVerdict(digests, {
  repository: "https://github.example/acme/shelf",
  sha: "4f2a9c1",
  runId: 1,
  runNumber: 1,
});
edit(join(root, "docs/action.md"), (text) =>
  text.replace(/(?<=<!-- comment -->\n)[\s\S]*(?=<!-- \/comment -->)/, () => `${comment}\n`),
);

await haiku("recite", "--strict");
const { tools } = JSON.parse((await haiku("setup", "browser", "--json")).stdout) as { tools: { detail: string }[] };
const browser = await chromium.launch({ executablePath: tools[0]?.detail.replace(/ \([^(]*\)$/, "") });
const page = await browser.newPage({ viewport: { width: 1020, height: 700 } });
await page.goto(pathToFileURL(join(project, "haiku-results/report.html")).href);
await page.screenshot({ path: join(root, "docs/images/report.png"), fullPage: true });
await browser.close();
rmSync(project, { recursive: true });
