/** What the page copies, and a way to fill the clipboard that needs no permission. */
import type { Clipping } from "./api.js";
import { intercept } from "./natives.js";

let copied: Clipping | undefined;
let writing = 0;
let restoring: Clipping | undefined;

export function watchClipboard(): void {
  for (const type of ["copy", "cut"] as const) window.addEventListener(type, onCopy, true);
  watchWrites("writeText", async (text) => ({ "text/plain": `${text}` }));
  watchWrites("write", (items) => readItem((items as ClipboardItem[])[0]));
}

export function isCopying(): boolean {
  return writing > 0;
}

/** What has been copied since this was last asked. */
export function takeCopied(): Clipping | undefined {
  const taken = copied;
  copied = undefined;
  return taken;
}

export function fillClipboard(clipping: Clipping): void {
  restoring = clipping;
  // `document.open()` drops every listener.
  window.addEventListener("copy", onCopy, true);
  document.execCommand("copy");
  restoring = undefined;
}

function watchWrites(name: string, read: (written: unknown) => Promise<Clipping>): void {
  intercept(window.Clipboard?.prototype, name, async (call, args) => {
    writing++;
    try {
      await call(args);
      copied = await read(args[0]);
    } finally {
      writing--;
    }
  });
}

function onCopy(event: ClipboardEvent): void {
  const data = event.clipboardData;
  if (!data || !event.isTrusted) return;
  if (restoring) {
    for (const [type, text] of Object.entries(restoring)) data.setData(type, text);
    event.preventDefault();
    event.stopImmediatePropagation();
    return;
  }
  const selected = getSelection()?.toString();
  if (selected) copied = { "text/plain": selected };
  const noteOwnData = (): void => {
    if (event.defaultPrevented) copied = Object.fromEntries(data.types.map((type) => [type, data.getData(type)]));
  };
  for (const last of [event.target, window]) last?.addEventListener(event.type, noteOwnData, { once: true });
}

async function readItem(item: ClipboardItem | undefined): Promise<Clipping> {
  const clipping: Clipping = {};
  for (const type of item?.types.filter((one) => one.startsWith("text/")) ?? []) {
    clipping[type] = (await (await item?.getType(type))?.text()) ?? "";
  }
  return clipping;
}
