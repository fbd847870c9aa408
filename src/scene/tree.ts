/** In CSS pixels or points, relative to the top-level viewport. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** One element, or one run of text, as a driver saw it. Frames and open shadow roots are ordinary children. */
export interface UiNode {
  /** The driver's handle. On the web it is the same for an element in every snapshot of its document. */
  ref: string;
  /** An ARIA role on every platform; `text` for a run of text, `frame` for a frame, `generic` for none. */
  role: string;
  /** The accessible name; for `text`, the text as written in the source. */
  name?: string;
  /** For `text`, how it is displayed, when `text-transform` changes it. */
  shown?: string;
  /** A field's content or a dropdown's chosen option. Never set for a password field. */
  value?: string;
  /** A password field holds something. */
  filled?: boolean;
  label?: string;
  placeholder?: string;
  /** A tooltip. */
  title?: string;
  /** The HTML tag or XCUIElement type. */
  tag?: string;
  /** An input's type; `password` for a secure field. */
  type?: string;
  id?: string;
  testId?: string;
  /** A form control's `name` attribute. */
  fieldName?: string;
  href?: string;
  classes?: string[];
  /** The values of attributes that name a state or a variant, such as `data-state="open"`. */
  marks?: string[];
  /** As 0xRRGGBB: the colour of its own background, of its text or icon if that is not grey, and of its leading edge. */
  fill?: number;
  ink?: number;
  edge?: number;
  /** A native dropdown's options. */
  options?: { label: string; value: string; selected?: boolean; disabled?: boolean }[];
  box: Box;
  /** A person could see it, scrolling if need be on the web. */
  visible: boolean;
  /** Not drawn until the pointer is over an ancestor, or transparent but still taking clicks: fit for an action only. */
  reachable?: boolean;
  /** A run of text that is drawn, but under something opaque. It is neither seen nor gone. */
  covered?: boolean;
  /** Only XCTest's flag says that it is hidden, and that can be wrong. It too is neither seen nor gone. */
  unconfirmed?: boolean;
  /** It has no control's role, yet takes clicks. */
  clickable?: boolean;
  /** A link with a fill or a border of its own, which a person would call a button. */
  boxed?: boolean;
  /** It flows within a line, so its text joins its neighbours' with no space. */
  inline?: boolean;
  /** It keeps its place when the page scrolls. */
  floats?: boolean;
  /** A screen reader announces its changes. */
  live?: boolean;
  /** It came up or changed after the user's first input, apart from what is around it. Set only where a message may be. */
  fresh?: boolean;
  /** It blocks all that is outside it. */
  modal?: boolean;
  /** It floats over a modal without being inside it, as a dropdown's list does. */
  raised?: boolean;
  /** A frame whose content could not be read, so nothing can be said to be absent from it. */
  unread?: boolean;
  /** An image that is still loading, or could not be loaded. */
  blank?: boolean;
  disabled?: boolean;
  checked?: boolean | "mixed";
  selected?: boolean;
  expanded?: boolean;
  focused?: boolean;
  editable?: boolean;
  required?: boolean;
  invalid?: boolean;
  children: UiNode[];
}

/** The screen at one moment. */
export interface UiTree {
  root: UiNode;
  viewport: Box;
  url?: string;
  title?: string;
  /** For each CSS or XPath selector that the snapshot was asked about, as `kind:value`, the refs that match. */
  selected?: Record<string, string[]>;
}

/** A selector's key in `UiTree.selected`. */
export function selectorKey(selector: { kind: string; value: string }): string {
  return `${selector.kind}:${selector.value}`;
}
