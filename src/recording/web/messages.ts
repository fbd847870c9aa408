/** What passes between the page and the recorder, and the commands that the toolbar and the terminal share. */

export const TOOLBAR_BINDING = "__haikuToolbar";

/** `asks` is the prompt of a command that takes a line of text. */
export const COMMANDS = {
  start: { key: "s", label: "Start", help: "start a new flow at this page" },
  name: { key: "n", label: "Name", help: "name the flow", asks: "The flow's name" },
  finish: { key: "f", label: "Finish", help: "finish the flow, replay it and save it" },
  check: { key: "c", label: "Check", help: "add a check by pointing" },
  health: { key: "h", label: "Health", help: "add a health checkpoint" },
  edge: { key: "e", label: "Edge case", help: "mark the flow as an edge case" },
  overlay: { key: "o", label: "Overlay", help: "dismiss the overlay" },
  position: { key: "p", label: "Position", help: "choose the last option by its position" },
  reject: { key: "r", label: "Reject", help: "remove the last proposed check" },
  undo: { key: "u", label: "Undo", help: "take back the last step" },
  discard: { key: "x", label: "Discard", help: "discard the flow, or drop one that has just failed its replay" },
  move: { key: "m", label: "Move", help: "move the toolbar to the next corner" },
  fold: { key: "t", label: "Fold", help: "fold or unfold the toolbar" },
  end: { key: "q", label: "End", help: "finish the flow and end the session" },
} as const satisfies Record<string, { key: string; label: string; help: string; asks?: string }>;

export type CommandName = keyof typeof COMMANDS;

export interface Command {
  name: CommandName;
  text?: string;
}

export interface Line {
  kind: "action" | "check" | "proposal" | "note";
  text: string;
}

export interface ToolbarState {
  /** The toolbar is `hidden` while Haiku itself drives the page. */
  mode: "recording" | "pointing" | "paused" | "hidden";
  title: string;
  /** The last few. */
  lines: Line[];
  notice?: string;
  /** Counts round the corners. Unset, the toolbar keeps clear of the page's controls by itself. */
  corner?: number;
  folded: boolean;
}

export type PageMessage =
  | { kind: "ready" | "changed" }
  | { kind: "command"; command: Command }
  /** The refs of the element that was pointed at, and of its ancestors. */
  | { kind: "pointed"; refs: string[] }
  | { kind: "notice"; toast: boolean; text: string; at: number }
  /** A file that the user chose. `content` is Base64, and absent if the file is too large to copy. */
  | { kind: "file"; name: string; content?: string };

declare global {
  interface Window {
    __haikuShow?(state: ToolbarState, styles: string): void;
  }
}
