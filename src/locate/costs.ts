/**
 * How far an element is from what a sentence asks for. The costs of its name and its sort add up, and the lowest total
 * wins. `test/locate/weights.test.ts` has a case for each.
 */
export const COSTS = {
  // By name, for the words as they stand.
  /** "Total: 5", for "the total". */
  captioned: 0.25,
  /** "Inbox (3)" or "+ Add"; also a cell that goes by its column's name. */
  decorated: 0.5,
  otherCase: 0.6,
  /** A message or a dialog that says the words among others. */
  quotedInMessage: 1,

  // By what unquoted words mean.
  /** "Log in", for "login". */
  respelt: 2,
  /** An id, a test id or a field's name that says just that. */
  identifier: 2.5,
  /** A class that says just that, or the name of the list that an item is in. */
  className: 2.7,
  synonym: 3,
  /** Part of a label, or what an icon depicts. */
  part: 3.5,
  /** The end of an identifier: `app-palette` is the palette, and `app-palette-search` only a part of it. */
  identifierEnd: 3.8,
  /** Part of an identifier, or an input's type. */
  hint: 4,
  /** Part of a class. */
  token: 4.5,
  /** A button that does something to the thing named: "Add to cart", for "the cart button". */
  partOfCommand: 5,
  /** An identifier that also names a command: `note-row-delete`, for "the note row". */
  partOfOtherCommand: 5.5,

  // By sort.
  /** A list item or a card, for a "row". */
  rowByLayout: 0.3,
  /** Next best after a real control: a clickable box, a toggle among options, or a button whose value is read. */
  nearControl: 0.4,
  /** An item that is only a link, as those of menus are. */
  linkItem: 0.4,
  /** Text inside something that takes clicks. */
  insideControl: 0.8,
  /** People would call it that, though its markup does not. */
  loose: 1.2,
  /** Text, when a value is wanted. */
  textAsValue: 1.7,
  /** Plain text may have a handler that cannot be seen. */
  plain: 2.2,
};

/** Two totals closer than this are as good as each other, and the sentence is ambiguous. */
export const MARGIN = 0.15;
/** How much of a label's own cost counts when only its meaning fits. */
export const LOOSE_LABEL_SHARE = 0.25;

/** `undefined` rules the element out. */
export type Cost = number | undefined;

export function least(costs: readonly Cost[]): Cost {
  return costs.reduce(
    (best, cost) => (cost !== undefined && (best === undefined || cost < best) ? cost : best),
    undefined,
  );
}
