import type { Query } from "../../../steps/query.js";

/** sekko's fields, which every event has, and Haiku's. */
export interface EventBase {
  timestamp: number;
  /** Finds the element alone in its document or shadow root. CSS, with Playwright's `:has-text()`. */
  selector: string | null;
  tag: string | null;
  /** The element's text, or after a navigation the page's title. */
  text: string | null;
  /** For typing, the time of the last keystroke. */
  endTimestamp?: number;
  /** The address of the tab. */
  url: string;
  /** Tabs count from 1 in the order of opening, and keep their numbers. */
  tab: number;
  /** Finds the element on the page as it was before the event. Plain text, not a template. */
  query?: Query;
}

/** `action` is the page's answer to what the user did, and `page` its own doing. The rest use the browser's controls. */
export type NavigationCause = "action" | "page" | "address" | "back" | "forward" | "reload";

/** `position` counts from 1. */
export interface ChosenOption {
  text: string;
  position: number;
}

export type EventDetail =
  /** `option` is set for an option of a custom dropdown, and `background` for a click on empty space. */
  | { type: "click"; modifiers?: string[]; option?: ChosenOption; background?: true }
  | { type: "dblclick" | "rightclick" | "hover" }
  | { type: "drag"; to?: Query }
  /** All the typing in one field. A secret has no `value`, and names the `variable` that stands for it. */
  | { type: "input"; inputType: string; value?: string | null; variable?: string }
  | { type: "select"; options: ChosenOption[] }
  | { type: "check"; inputType: string; checked: boolean }
  | { type: "upload"; files: string[] }
  /** The key is in Playwright's notation, as in `keydown:Control+K`. */
  | { type: `keydown:${string}` }
  | { type: "dialog"; accepted: boolean; value?: string; variable?: string }
  /** `requested` is the address that the user asked for, when the server redirected it. */
  | { type: "navigation"; from: string; cause: NavigationCause; requested?: string }
  | { type: "page-opened"; cause: "action" | "address" }
  | { type: "page-closed" };

export type UserEvent = EventBase & EventDetail;
