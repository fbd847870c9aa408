/** What the overlay page and the recorder say to each other. */
import * as z from "zod/mini";

const point = z.object({ x: z.number(), y: z.number() });

/** Positions are in points. */
export const commandSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("touch"), from: point, to: point, ms: z.number(), double: z.optional(z.boolean()) }),
  z.object({ kind: z.literal("keys"), text: z.string() }),
  z.object({ kind: z.literal("check"), at: point }),
  z.object({ kind: z.literal("alert"), button: z.string() }),
  z.object({ kind: z.literal("remove"), id: z.number() }),
  z.object({ kind: z.enum(["home", "relaunch", "hidekeyboard", "undo", "finish"]) }),
]);

export type Command = z.output<typeof commandSchema>;
export type Touch = Extract<Command, { kind: "touch" }>;

export interface Line {
  id: number;
  text: string;
  /** A `note` is a comment: something happened that no step says. */
  kind: "action" | "check" | "proposal" | "note";
}

export interface OverlayState {
  app: string;
  device?: string;
  file: string;
  size: { width: number; height: number };
  lines: Line[];
  /** An alert whose buttons cannot be placed on the mirror. */
  alert?: { text: string; buttons: string[] };
  notice?: string;
  status: "ready" | "busy" | "ended";
}
