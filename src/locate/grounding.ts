/** What an artifact keeps about a step's target. It holds nothing that changes from one run to the next. */
import * as z from "zod/mini";

const text = z.string().check(z.minLength(1));
const count = z.int().check(z.positive());

const locatorSchema = z.union([
  /** The sentence's own query, answered on the live screen. */
  z.strictObject({ by: z.literal("sentence") }),
  z.strictObject({ by: z.enum(["name", "label", "testid", "field", "id", "href"]), value: text }),
  /** Among the elements of its role in its part of the screen, and only while there are as many. */
  z.strictObject({ by: z.literal("position"), at: count, of: count }),
]);

const fingerprintSchema = z.strictObject({
  role: text,
  /** Numbers that the sentence does not mention are `#`. */
  name: z.optional(text),
  /** Its name before it was last healed. */
  was: z.optional(text),
  /** An input's type, where that says what it is for. */
  type: z.optional(text),
  /** It is in a dialog. */
  dialog: z.optional(z.literal(true)),
  /** It is in a frame, which an export must know. */
  framed: z.optional(z.literal(true)),
  /** The title of its section, or its landmark in brackets. */
  in: z.optional(text),
  /** Its row held the sentence's text as a whole cell, so a row that merely includes that text is another row. */
  row: z.optional(z.literal("exact")),
  /** Its neighbours and look-alikes, as `role name`: known to be other elements. */
  beside: z.optional(z.array(text)),
  /** Sections known to be other sections. */
  notIn: z.optional(z.array(text)),
});

export const groundingSchema = z.strictObject({
  /** Best first. Each is tried within the sentence's scope. */
  locators: z.array(locatorSchema).check(z.minLength(1)),
  fingerprint: fingerprintSchema,
});

export type Locator = z.infer<typeof locatorSchema>;
export type Fingerprint = z.infer<typeof fingerprintSchema>;
export type Grounding = z.infer<typeof groundingSchema>;

/** `button "Save" in "Billing", by name "Save", then test id "save"`. */
export function renderGrounding({ locators, fingerprint }: Grounding): string {
  const { role, name, in: place } = fingerprint;
  const where = place && (place.startsWith("(") ? `in the ${place.slice(1, -1)}` : `in ${JSON.stringify(place)}`);
  const what = [role, name && JSON.stringify(name), where].filter(Boolean).join(" ");
  return `${what}, by ${locators.map(renderLocator).join(", then ")}`;
}

export function renderLocator(locator: Locator): string {
  if (locator.by === "sentence") return "the sentence";
  if (locator.by === "position") return `position ${locator.at} of ${locator.of}`;
  const kind = locator.by === "testid" ? "test id" : locator.by === "field" ? "field name" : locator.by;
  return `${kind} ${JSON.stringify(locator.value)}`;
}
