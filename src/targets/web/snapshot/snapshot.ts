import type { ElementHandle, Frame, Page } from "playwright-core";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import type { Selector } from "../../../steps/query.js";
import { readAsset } from "../../../support/assets.js";
import { HaikuError } from "../../../support/errors.js";
import { within } from "../../../support/within.js";
import type { WireFrame, WireReply } from "./page-api.js";
import { unpack } from "./unpack.js";

/** A frame that is still loading, or is busy, must not hold up the rest of the page for long. */
const FRAME_PATIENCE_MS = 2000;

const documentIds = new WeakMap<Frame, string>();
const hostRefs = new WeakMap<Frame, string>();
let script: string | undefined;

/** The page and its visible frames, in one round trip each. Rejects if the main frame navigates meanwhile. */
export async function snapshot(page: Page, selectors: readonly Selector[] = []): Promise<UiTree> {
  return (await snapshotAfter("null", page, selectors)).tree;
}

/** Evaluates the expression `first` in the main frame on the same trip, which costs more than either does. */
export async function snapshotAfter(
  first: string,
  page: Page,
  selectors: readonly Selector[],
): Promise<{ tree: UiTree; answer: unknown }> {
  const selected: Record<string, string[]> = {};
  const { wire, answer } = await readFrame(page.mainFrame(), selectors, first);
  const root = await stitch(page.mainFrame(), wire, { x: 0, y: 0 }, selectors, selected);
  const { width, height, url, title } = wire;
  return { tree: { root, viewport: { x: 0, y: 0, width, height }, url, title, selected }, answer };
}

/** As an init script it saves the trip that installs it in each new document. */
export function snapshotScript(): string {
  script ??= readAsset("targets/web/snapshot/tree.page.js");
  return script;
}

/** The frame in which `window.__haikuTree.element(ref)` gives the element. */
export function locateRef(page: Page, ref: string): { frame: Frame; ref: string } | undefined {
  const [owner] = ref.split(".");
  const frame = page.frames().find((candidate) => documentIds.get(candidate) === owner);
  return frame && { frame, ref };
}

export async function elementOf(page: Page, ref: string): Promise<ElementHandle | undefined> {
  const handle = await locateRef(page, ref)?.frame.evaluateHandle((wanted) => window.__haikuTree?.element(wanted), ref);
  return handle?.asElement() ?? undefined;
}

export async function refOf(handle: ElementHandle): Promise<string> {
  const ask = (): Promise<string | undefined> =>
    handle.evaluate((element) => window.__haikuTree?.ref(element as Element));
  const known = await ask();
  if (known) return known;
  await (await handle.ownerFrame())?.evaluate(snapshotScript());
  return (await ask()) ?? "";
}

async function readFrame(
  frame: Frame,
  selectors: readonly Selector[],
  first = "null",
): Promise<{ wire: WireFrame; answer: unknown }> {
  const call = `window.__haikuTree?.snapshot(${JSON.stringify(selectors)})`;
  const [answer, json] = await frame.evaluate<[unknown, string | undefined]>(`[${first}, ${call}]`);
  const reply = JSON.parse(json ?? (await frame.evaluate<string>(`${snapshotScript()};${call}`))) as WireReply;
  if ("invalid" in reply) {
    const { kind, value } = reply.invalid;
    throw new HaikuError("spec", `${value} is not a valid ${kind === "xpath" ? "XPath" : "CSS"} selector.`, {
      hint: "Mend the selector, or name the element by its text or label.",
    });
  }
  documentIds.set(frame, reply.document);
  return { wire: reply, answer };
}

async function stitch(
  frame: Frame,
  wire: WireFrame,
  origin: { x: number; y: number },
  selectors: readonly Selector[],
  selected: Record<string, string[]>,
): Promise<UiNode> {
  const { root, frames } = unpack(wire, origin);
  for (const [key, serials] of Object.entries(wire.selected)) {
    selected[key] = [...(selected[key] ?? []), ...serials.map((serial) => `${wire.document}.${serial}`)];
  }
  const fill = async (child: Frame): Promise<void> => {
    if (!hostRefs.has(child)) hostRefs.set(child, await hostRefOf(child));
    const host = frames.find((node) => node.ref === hostRefs.get(child));
    if (!host) return;
    // A lazy frame below the fold has no document, and evaluating in it would wait for one.
    const inner = child.url() === "" ? undefined : await within(FRAME_PATIENCE_MS, readFrame(child, selectors));
    if (!inner) return;
    host.children = [await stitch(child, inner.wire, host.box, selectors, selected)];
    delete host.unread;
  };
  // A frame may go away or navigate at any moment; it then stays marked as unread.
  if (frames.length > 0) await Promise.allSettled(frame.childFrames().map(fill));
  return root;
}

async function hostRefOf(frame: Frame): Promise<string> {
  const handle = await frame.frameElement();
  const ref = await refOf(handle);
  void handle.dispose().catch(() => undefined);
  return ref;
}
