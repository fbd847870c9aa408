import type { ChosenOption } from "./events.js";

export const BINDING = "__haikuRecord";

/** Events inside an element with this attribute are not recorded. It is for Haiku's own controls in the page. */
export const OWN_UI_ATTRIBUTE = "data-haiku-ui";

/** An element, as it was before the page could react. */
export interface ElementInfo {
  /** Its ref, then those of its ancestors, for an element that the tree leaves out. */
  refs: string[];
  selector: string;
  tag: string;
  text: string | null;
  /** The JSON of the frame's `WireFrame`. Absent while typing goes on in one field. */
  frame?: string;
}

export type Traversal = "back" | "forward" | "reload";

export type Message =
  /** `control` is the ref of the field that the press goes to, directly or by its label. */
  | {
      kind: "press";
      on: ElementInfo;
      right: boolean;
      modifiers: string[];
      control?: string;
      option?: ChosenOption;
      background?: true;
    }
  | { kind: "release" | "double" | "cancel" | "blur" }
  | { kind: "hover"; on: ElementInfo }
  | { kind: "drop"; refs: string[] }
  | { kind: "type"; on: ElementInfo; inputType: string; value: string; names: string[]; password: boolean }
  | { kind: "select"; on: ElementInfo; options: ChosenOption[] }
  | { kind: "check"; on: ElementInfo; inputType: string; checked: boolean }
  | { kind: "upload"; on: ElementInfo; files: string[] }
  | { kind: "key"; on?: ElementInfo; key: string }
  | { kind: "dialog"; text: string; accepted: boolean; value?: string }
  /** The page itself has begun to load another document. */
  | { kind: "leaving"; to: string }
  | { kind: "arrived"; title: string; byPage?: boolean; traversal?: Traversal }
  | { kind: "titled"; title: string };

/** `url` is the address of the frame that sends it. */
export type Envelope = Message & { at: number; url: string };
