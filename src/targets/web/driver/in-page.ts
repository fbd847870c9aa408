/** Calling the in-page script. */
import type { BrowserContext, Frame } from "playwright-core";
import { readAsset } from "../../../support/assets.js";
import { messageOf } from "../../../support/errors.js";
import type { PageApi } from "../page/api.js";
import { snapshotScript } from "../snapshot/snapshot.js";

let script: string | undefined;

function helperScript(): string {
  script ??= readAsset("targets/web/page/helper.page.js");
  return script;
}

/** Timers that a document set before the helper came are unknown to it, so it is best installed before any page opens. */
export async function installScripts(context: BrowserContext): Promise<void> {
  await context.addInitScript(`${helperScript()};${snapshotScript()}`);
}

export async function ask<Name extends keyof PageApi>(
  frame: Frame,
  name: Name,
  ...args: Parameters<PageApi[Name]>
): Promise<Awaited<ReturnType<PageApi[Name]>>> {
  type Reply = Awaited<ReturnType<PageApi[Name]>>;
  const call = callOf(name, ...args);
  const reply = await frame.evaluate<Reply | null>(call);
  return reply === null ? frame.evaluate<Reply>(`${helperScript()};${call}`) : reply;
}

/** An expression that is `null` in a document without the helper. */
export function callOf<Name extends keyof PageApi>(name: Name, ...args: Parameters<PageApi[Name]>): string {
  return `window.__haiku ? __haiku.${name}(${args.map((arg) => JSON.stringify(arg) ?? "undefined").join()}) : null`;
}

/** The document went away while it was being asked. */
export function isNavigationError(error: unknown): boolean {
  return /context was destroyed|Cannot find context|navigat(?:ion|ing|ed)|Frame was detached|frame got detached/i.test(
    messageOf(error),
  );
}
