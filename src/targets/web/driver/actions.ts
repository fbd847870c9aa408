/** Acting on one element, with the real mouse and keyboard wherever the browser takes them. */
import type { ElementHandle, Frame, Page } from "playwright-core";
import type { ActionOutcome, ElementAction } from "../../../engine/ui/driver.js";
import { summarise } from "../../../locate/summary.js";
import type { UiNode } from "../../../scene/tree.js";
import type { Landing, Obstacle, PageApi, Point } from "../page/api.js";
import { elementOf, locateRef } from "../snapshot/snapshot.js";
import { ask } from "./in-page.js";
import { fill, firstBoxOf } from "./typing.js";

const DONE = { outcome: "done" } as const;
const PRESS_ONLY = "The element was pressed, and was out of reach before the button could be let go.";
const LONG_PRESS_MS = 800;
const MOST_RESUMES = 30;
const CHOOSER_PATIENCE_MS = 3000;

export interface ActionContext {
  page: Page;
  /** Called just before the first input is sent. From then on the action may have happened, and is not tried again. */
  commit(): void;
  press(key: string): Promise<void>;
}

export async function performOn(context: ActionContext, target: UiNode, action: ElementAction): Promise<ActionOutcome> {
  if (action.kind === "fill") return fill(context, target, action);
  const { page } = context;
  const node = firstBoxOf(target);
  const frame = locateRef(page, node.ref)?.frame;
  if (!frame) return { outcome: "stale" };
  switch (action.kind) {
    case "click":
    case "dblclick":
    case "rightclick":
    case "longpress":
      return click(context, frame, node, action);
    case "hover":
    case "reveal": {
      const at = await findPoint(page, node, { anyState: true });
      if ("outcome" in at) return action.kind === "reveal" ? DONE : at;
      if (action.kind === "hover") await page.mouse.move(at.x, at.y);
      return DONE;
    }
    case "focus":
      return ask(frame, "focus", node.ref);
    case "press": {
      const focused = await ask(frame, "focus", node.ref);
      if (focused.outcome !== "done") return focused;
      context.commit();
      await context.press(action.key);
      return DONE;
    }
    case "choose": {
      context.commit();
      const chosen = await ask(frame, "choose", node.ref, action.labels, action.add === true);
      return "offered" in chosen ? { outcome: "lacking", wanted: action.labels.join(", "), ...chosen } : chosen;
    }
    case "upload":
      return upload(context, frame, node, action.paths);
    case "drag":
      return drag(context, node, action.to);
  }
}

async function click(
  context: ActionContext,
  frame: Frame,
  node: UiNode,
  action: ElementAction,
): Promise<ActionOutcome> {
  const at = await findPoint(context.page, node, { guard: true });
  if ("outcome" in at) return at;
  let landing = await clickAt(context, frame, at, action);
  if (landing === "missed") return { outcome: "moving" };
  if (landing === "replaced") return { outcome: "stale" };
  // The app has heard the press, so from here on only the release is repeated.
  for (let tries = 0; landing !== "hit" && tries < MOST_RESUMES; tries++) {
    const next = await findPoint(context.page, node, { guard: true, resume: true });
    if (!("outcome" in next)) landing = await clickAt(context, frame, next, action);
    else if (next.outcome !== "moving") return { ...DONE, note: PRESS_ONLY };
  }
  return landing === "hit" ? DONE : { outcome: "refused", reason: "keeps moving away before it can be clicked." };
}

async function clickAt(context: ActionContext, frame: Frame, at: Point, action: ElementAction): Promise<Landing> {
  const { mouse, keyboard } = context.page;
  const modifiers = (action.kind === "click" && action.modifiers) || [];
  context.commit();
  for (const key of modifiers) await keyboard.down(key);
  await mouse.click(at.x, at.y, {
    button: action.kind === "rightclick" ? "right" : "left",
    clickCount: action.kind === "dblclick" ? 2 : 1,
    delay: action.kind === "longpress" ? LONG_PRESS_MS : undefined,
  });
  for (const key of modifiers) await keyboard.up(key);
  return ask(frame, "landed");
}

/** In the top frame's coordinates. An element that is drawn only under the pointer gets the pointer first. */
async function findPoint(page: Page, node: UiNode, options: Parameters<PageApi["aim"]>[1]): Promise<Point | Obstacle> {
  const frame = locateRef(page, node.ref)?.frame;
  for (let depth = 0; frame && depth < 4; depth++) {
    const aim = await ask(frame, "aim", node.ref, options);
    if ("outcome" in aim) return aim;
    const at = await toTopFrame(frame, "at" in aim ? aim.at : aim.reveal);
    if ("at" in aim || "outcome" in at) return at;
    await page.mouse.move(at.x, at.y);
  }
  return { outcome: frame ? "unreachable" : "stale" };
}

async function toTopFrame(frame: Frame, point: Point): Promise<Point | Obstacle> {
  const parent = frame.parentFrame();
  if (!parent) return point;
  const host = await frame.frameElement();
  const aim = await host.evaluate((element, inner) => window.__haiku?.aimThrough(element as Element, inner), point);
  await host.dispose();
  if (aim && "at" in aim) return toTopFrame(parent, aim.at);
  return aim && "outcome" in aim ? aim : { outcome: "stale" };
}

async function upload(context: ActionContext, frame: Frame, node: UiNode, paths: string[]): Promise<ActionOutcome> {
  const element = await elementOf(context.page, node.ref);
  if (!element) return { outcome: "stale" };
  if (node.disabled) return { outcome: "disabled" };
  const inner = node.type === "file" ? [element] : await element.$$("input[type=file]");
  let input = inner.length === 1 ? inner[0] : undefined;
  if (!input) {
    const opened = context.page.waitForEvent("filechooser", { timeout: CHOOSER_PATIENCE_MS }).catch(() => undefined);
    const clicked = await click(context, frame, node, { kind: "click" });
    if (clicked.outcome !== "done") return clicked;
    input = (await opened)?.element();
  }
  if (!input) return { outcome: "refused", reason: "did not ask for a file when it was clicked." };
  context.commit();
  return giveFiles(input, paths);
}

export async function giveFiles(input: ElementHandle, paths: string[]): Promise<ActionOutcome> {
  if (paths.length > 1 && (await input.getAttribute("multiple")) === null) {
    return { outcome: "refused", reason: "takes only one file." };
  }
  await input.setInputFiles(paths);
  return DONE;
}

async function drag(context: ActionContext, node: UiNode, destination: UiNode): Promise<ActionOutcome> {
  const { page } = context;
  const from = await findPoint(page, node, {});
  if ("outcome" in from) return from;
  const seen = await findPoint(page, destination, { anyState: true, inPlace: true });
  context.commit();
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  // Libraries start a drag only after a few pixels, and work out the drop from the moves that follow.
  await page.mouse.move(from.x + 8, from.y + 8, { steps: 2 });
  const to = "outcome" in seen ? await findPoint(page, destination, { anyState: true }) : seen;
  if (!("outcome" in to)) {
    await page.mouse.move(to.x, to.y, { steps: 6 });
    await page.mouse.move(to.x + Math.sign(to.x - from.x), to.y + Math.sign(to.y - from.y));
  } else await page.keyboard.press("Escape");
  await page.mouse.up();
  return "outcome" in to ? { outcome: "refused", reason: `cannot be dragged to the ${summarise(destination)}.` } : DONE;
}
