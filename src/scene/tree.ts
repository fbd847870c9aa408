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
  /** What a custom dropdown or a field of tags shows as chosen, one entry for each choice. */
  choices?: string[];
  /** It takes keys for a code editor that draws its own lines, or stands for a row of one-character boxes. */
  entry?: "editor" | "boxes";
  multiline?: boolean;
  /** A list in which several options can be chosen. */
  multiple?: boolean;
  maxLength?: number;
  /** The message with which the browser has just refused this field. */
  validation?: string;
  /** It opens a list of options. `controls` is the ref of that list, while there is one. */
  popup?: boolean;
  controls?: string;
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
  bold?: boolean;
  /** Its text has little contrast, as a placeholder's has. */
  faint?: boolean;
  /** What an icon calls itself, apart from its classes: a symbol's id, a file's name or a `data-icon`. */
  symbol?: string;
  /** Its content runs from right to left. Inherited. */
  rtl?: boolean;
  /** It scrolls vertically: how far it has been scrolled, and the height of its content. */
  scroll?: { top: number; height: number };
  /** How many rows a table says that it has, drawn or not; -1 if it does not know. */
  rowCount?: number;
  /** A native dropdown's options. */
  options?: { label: string; value: string; selected?: boolean; disabled?: boolean }[];
  box: Box;
  /** A person could see it, scrolling if need be on the web. */
  visible: boolean;
  /** Not drawn until the pointer is over an ancestor, or transparent but still taking clicks: fit for an action only. */
  reachable?: boolean;
  /** A run of text that is drawn, but under something opaque. It is neither seen nor gone. */
  covered?: boolean;
  /** A run of text that its box cuts off, as a line clamp does. It is not seen, but still names its element. */
  cut?: boolean;
  /** Only XCTest's flag says that it is hidden, and that can be wrong. It too is neither seen nor gone. */
  unconfirmed?: boolean;
  /** It has no control's role, yet takes clicks. */
  clickable?: boolean;
  /** It has a fill or a border of its own: a link that a person would call a button, or an input that draws its own box. */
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
