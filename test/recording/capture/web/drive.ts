import { chromium, type Page } from "playwright-core";
import { onTestFinished, vi } from "vitest";
import { freePort } from "../../../helpers/free-port.js";
import type { createProject } from "../../../helpers/run-haiku.js";

/** Starts `haiku record-web`, and attaches to its browser as a user's program would. */
export async function driveRecording(project: ReturnType<typeof createProject>, args: string[], env = {}) {
  const port = await freePort();
  const haiku = project.spawn(["record-web", ...args, "-o", "rec", "--debug-port", String(port)], { env });
  onTestFinished(() => void haiku.kill());
  let said = "";
  haiku.stderr.on("data", (data) => {
    said += data;
  });
  await vi.waitFor(() => (said.includes("Recording ") ? true : Promise.reject(new Error(said))), { timeout: 60_000 });
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  const page = browser.contexts().flatMap((context) => context.pages())[0] as Page;
  page.setDefaultTimeout(20_000);
  await page.waitForLoadState();
  return { haiku, browser, page };
}

export function stepsOf(spec: string): string[] {
  return spec.slice(spec.indexOf("\n# ")).trim().split("\n").slice(1);
}
