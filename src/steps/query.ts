/** How a sentence points at elements. */
import * as z from "zod/mini";
import { REGION_NAMES, RELATION_KINDS } from "../english/places.js";
import { ROLE_WORDS } from "../english/roles.js";
import { nonEmpty, optional, template, text, wording } from "./fields.js";

/** `id` is an element id on the web and an accessibility identifier on iOS. */
export const selector = z.strictObject({ kind: z.enum(["css", "xpath", "testid", "id"]), value: template });

const relation = z.strictObject({
  kind: z.enum(RELATION_KINDS),
  get anchor() {
    return target;
  },
});

/** Every part that is present must hold. */
export const target = z.strictObject({
  /** What it is called: its name, label, placeholder or text. `the "Save" button`, `the check in button`. */
  name: optional(wording),
  role: optional(z.enum(ROLE_WORDS)),
  /** The role word as written, when it says more than `role`: "box" in `the search box`, "card" for a `section`. */
  noun: optional(text),
  selector: optional(selector),
  /** Text somewhere inside it: `the row containing "Dune"`. */
  containing: optional(wording),
  /** Among the matches in reading order: 1 is the first and -1 the last. */
  ordinal: optional(z.int()),
  get relations(): z.ZodMiniOptional<z.ZodMiniArray<typeof relation>> {
    return optional(z.array(relation));
  },
  region: optional(z.enum(REGION_NAMES)),
  /** `it` and `both` are the last one and two targets of the scenario; `focused` is what has the keyboard. */
  pronoun: optional(z.enum(["it", "both", "focused"])),
  /** `"A" or "B"`: whichever of these is there. A query with `anyOf` has no other part. */
  get anyOf(): z.ZodMiniOptional<z.ZodMiniArray<typeof target>> {
    return optional(nonEmpty(target));
  },
});

export type Query = z.output<typeof target>;
export type Relation = z.output<typeof relation>;
export type Selector = z.output<typeof selector>;
export type Wording = z.output<typeof wording>;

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
