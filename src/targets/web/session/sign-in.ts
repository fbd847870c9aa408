/** A sign-in is Playwright's storage state, and the tab's session storage. */
import type { BrowserContext, Page } from "playwright-core";
import * as z from "zod/mini";
import type { SignIn } from "../../../engine/ui/platform.js";
import { HaikuError } from "../../../support/errors.js";
import { readUserText } from "../../../support/files.js";

type StorageState = Awaited<ReturnType<BrowserContext["storageState"]>>;

export interface WebSignIn extends StorageState {
  sessionStorage?: { origin: string; items: [name: string, value: string][] };
}

const pair = z.looseObject({ name: z.string(), value: z.string() });
const schema = z.looseObject({
  cookies: z._default(z.array(z.extend(pair, { domain: z.string(), path: z.string() })), []),
  origins: z._default(z.array(z.looseObject({ origin: z.url(), localStorage: z.array(pair) })), []),
  sessionStorage: z.optional(z.object({ origin: z.string(), items: z.array(z.tuple([z.string(), z.string()])) })),
});

export function readSignIn(path: string, shownAs: string): SignIn {
  const text = readUserText(path, { shownAs, maxMegabytes: 50 });
  try {
    const data = JSON.parse(text) as object;
    if ("cookies" in data || "origins" in data) return schema.parse(data);
  } catch {
    // The parser's message would quote the file, which holds session tokens.
  }
  throw new HaikuError("input", `${shownAs} is not a saved sign-in.`, {
    hint: "Make one with --save-auth. Playwright's storage state files also work.",
  });
}

export async function captureSignIn(page: Page): Promise<SignIn> {
  const [state, sessionStorage] = await Promise.all([
    page.context().storageState({ indexedDB: true }),
    page.evaluate(() => ({ origin, items: Object.entries(window.sessionStorage) })).catch(() => undefined),
  ]);
  return { ...state, ...(sessionStorage?.items.length ? { sessionStorage } : undefined) };
}

/** Gives the function that stops it, for once the first page is open: signing out must not be undone by a reload. */
export async function restoreSessionStorage(page: Page, signIn: WebSignIn | undefined): Promise<() => Promise<void>> {
  let script =
    signIn?.sessionStorage &&
    (await page.addInitScript((saved) => {
      if (origin === saved.origin) for (const [name, value] of saved.items) sessionStorage.setItem(name, value);
    }, signIn.sessionStorage));
  return async () => {
    await script?.dispose().catch(() => undefined);
    script = undefined;
  };
}
