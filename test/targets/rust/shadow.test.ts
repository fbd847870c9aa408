import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { type Shadow, shadowOf, withShadow } from "../../../src/targets/rust/shadow.js";

const context = { log() {}, signal: new AbortController().signal };

function emptyShadow(): Shadow {
  const workspace = mkdtempSync(join(tmpdir(), "haiku-shadow-"));
  onTestFinished(() => rmSync(workspace, { recursive: true }));
  return shadowOf(workspace, {});
}

test("two calls in one process take turns", async () => {
  const shadow = emptyShadow();
  const events: string[] = [];
  const build = async (): Promise<void> => {
    events.push("start");
    await sleep(50);
    events.push("end");
  };
  await Promise.all([withShadow(shadow, context, build), withShadow(shadow, context, build)]);
  expect(events).toEqual(["start", "end", "start", "end"]);
});

test("a lock that an earlier process with the same id left is taken over", async () => {
  const shadow = emptyShadow();
  mkdirSync(shadow.folder, { recursive: true });
  writeFileSync(join(shadow.folder, "lock"), String(process.pid));
  utimesSync(join(shadow.folder, "lock"), 1, 1);
  expect(await withShadow(shadow, context, async () => "built")).toBe("built");
});
