/** Words from a sentence. `text` is a template (see `support/template.ts`). Quoted text keeps its case. */
export interface Wording {
  text: string;
  quoted: boolean;
}

/** What a role word means. The resolver maps each to the platform's roles: a `field` is any control that takes input. */
export type RoleWord =
  | "button"
  | "link"
  | "field"
  | "checkbox"
  | "radio"
  | "switch"
  | "dropdown"
  | "option"
  | "slider"
  | "tab"
  | "menu"
  | "menuitem"
  | "heading"
  | "image"
  | "icon"
  | "text"
  | "row"
  | "column"
  | "cell"
  | "table"
  | "list"
  | "item"
  | "dialog"
  | "alert"
  | "toast"
  | "form"
  | "section"
  | "navigation"
  | "header"
  | "footer"
  | "frame"
  | "element";

export interface Selector {
  /** `id` is an element id on the web and an accessibility identifier on iOS. */
  kind: "css" | "xpath" | "testid" | "id";
  value: string;
}

export interface Relation {
  /** `near` is "next to", "beside" and "for". */
  kind: "inside" | "near" | "above" | "below" | "leftOf" | "rightOf";
  anchor: Query;
}

/** A side or corner of the screen, or of the area that the element is said to be inside. */
export type Region = "top" | "bottom" | "left" | "right" | "center" | `${"top" | "bottom"} ${"left" | "right"}`;

/** How a sentence points at elements. Every part that is present must hold. */
export interface Query {
  /** What it is called: its name, label, placeholder or text. `the "Save" button`, `the check in button`. */
  name?: Wording;
  role?: RoleWord;
  /** The role word as written, when it says more than `role`: "box" in `the search box`, "card" for a `section`. */
  noun?: string;
  selector?: Selector;
  /** Text somewhere inside it: `the row containing "Dune"`. */
  containing?: Wording;
  /** Among the matches in reading order: 1 is the first and -1 the last. */
  ordinal?: number;
  relations?: Relation[];
  region?: Region;
  /** `it` and `both` are the last one and two targets of the scenario; `focused` is what has the keyboard. */
  pronoun?: "it" | "both" | "focused";
  /** `"A" or "B"`: whichever of these is there. A query with `anyOf` has no other part. */
  anyOf?: Query[];
}

export function within(query: Query, anchor: Query): Query {
  return relate(query, [{ kind: "inside", anchor }]);
}

export function relate(query: Query, relations: readonly Relation[]): Query {
  return amend(query, (part) => ({ ...part, relations: [...(part.relations ?? []), ...relations] }));
}

/** Changes the query, or each of its choices. */
export function amend(query: Query, change: (query: Query) => Query): Query {
  return query.anyOf ? { anyOf: query.anyOf.map((choice) => amend(choice, change)) } : change(query);
}
