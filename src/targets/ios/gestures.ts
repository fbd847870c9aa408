import type { Box } from "../../scene/tree.js";
import type { Direction } from "../../steps/steps.js";
import { centreOf, type Point } from "./screen/boxes.js";
import { isWdaError, type WdaClient } from "./wda-client.js";

export const OPPOSITE: Record<Direction, Direction> = { up: "down", down: "up", left: "right", right: "left" };

/** The most of an area that one stroke crosses. It keeps clear of the edges, where the system has gestures. */
export const STROKE_SHARE = 0.6;

/** Slow enough that the content stops nearly where the finger does. */
const DRAG_MS = 750;
const FLICK_MS = 200;
const HOLD_SECONDS = 1;
/** A shorter stroke would be taken for a tap. */
const LEAST_STROKE = 24;

export async function touch(client: WdaClient, kind: "click" | "dblclick" | "longpress", at: Point): Promise<void> {
  if (kind === "longpress") await client.call("POST S/wda/touchAndHold", { ...at, duration: HOLD_SECONDS });
  else await client.call(kind === "click" ? "POST S/wda/tap" : "POST S/wda/doubleTap", at);
}

export function extentOf(area: Box, direction: Direction): number {
  return direction === "up" || direction === "down" ? area.height : area.width;
}

/** Moves a finger through the middle of `area`, by `distance` or as far as one stroke goes. */
export async function stroke(
  client: WdaClient,
  area: Box,
  finger: Direction,
  { pace, distance = Number.POSITIVE_INFINITY }: { pace: "drag" | "flick"; distance?: number },
): Promise<void> {
  const half = Math.round(Math.max(LEAST_STROKE, Math.min(distance, extentOf(area, finger) * STROKE_SHARE)) / 2);
  const [dx = 0, dy = 0] = { up: [0, -half], down: [0, half], left: [-half, 0], right: [half, 0] }[finger];
  const { x, y } = centreOf(area);
  await move(client, { x: x - dx, y: y - dy }, { x: x + dx, y: y + dy }, pace === "drag" ? DRAG_MS : FLICK_MS);
}

export async function move(client: WdaClient, from: Point, to: Point, durationMs: number = DRAG_MS): Promise<void> {
  const actions = [
    { type: "pointerMove", duration: 0, ...from },
    { type: "pointerDown", button: 0 },
    { type: "pointerMove", duration: durationMs, ...to },
    { type: "pointerUp", button: 0 },
  ];
  try {
    await client.call("POST S/actions", {
      actions: [{ type: "pointer", id: "finger", parameters: { pointerType: "touch" }, actions }],
    });
  } catch (error) {
    if (!isWdaError(error, "unknown command")) throw error;
    await holdAndDrag(client, from, to, 0);
  }
}

export async function holdAndDrag(client: WdaClient, from: Point, to: Point, seconds = HOLD_SECONDS): Promise<void> {
  const body = { fromX: from.x, fromY: from.y, toX: to.x, toY: to.y, duration: seconds };
  await client.call("POST S/wda/dragfromtoforduration", body);
}
