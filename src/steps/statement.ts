/** What a backend sentence says, before any name in it is looked up. */

export type Statement =
  | { kind: "let"; name: string; value: Expression }
  | { kind: "set"; target: Expression; value: Expression }
  /** `bare` is `cart.is_empty()` with no word before it to say whether it is an order or a claim. */
  | { kind: "call"; call: Expression; bare?: true }
  | { kind: "expect"; subject: Expression; outcome: Outcome };

export type Scalar =
  /** Decimal, of any size, with a leading minus if negative. `big` is JavaScript's `10n`. */
  | { kind: "integer"; digits: string; big?: true }
  /** Has a point or an exponent, or is `NaN`, `Infinity` or `-Infinity`. */
  | { kind: "float"; digits: string }
  | { kind: "boolean"; value: boolean }
  /** None, nil or nothing. Only JavaScript tells `null` and `undefined` from it. */
  | { kind: "nothing"; undefined?: true; null?: true }
  | { kind: "bytes"; hex: string };

export type Expression =
  | Scalar
  /** A template: see `support/template.ts`. */
  | { kind: "string"; value: string }
  /** `inWords` is "1, 2 and 3", with no brackets to say whether it is a tuple or a list. `typed` is `[]int{1}`. */
  | { kind: "list" | "tuple" | "set"; items: Expression[]; inWords?: true; typed?: true }
  | { kind: "map"; entries: { key: Expression; value: Expression }[]; typed?: true }
  /** `Point{x: 1}`: an object given by its fields. */
  | { kind: "struct"; type: string; fields: { name: string; value: Expression }[] }
  | { kind: "variable"; name: string }
  | { kind: "code"; code: string }
  /** It has spaces when it was written as several words. */
  | { kind: "name"; name: string }
  | { kind: "member"; of: Expression; name: string }
  /** A negative integer counts from the end of a list. */
  | { kind: "index"; of: Expression; key: Expression }
  | { kind: "length"; of: Expression }
  /** `on` is "calling f on x": a method of x, or else a function that takes it. */
  | { kind: "call"; callee: Expression; args: Argument[]; on?: true }
  | { kind: "new"; type: string; args: Argument[] }
  /** "Looking up an id": a function named by what it does. */
  | { kind: "action"; words: string; args: Argument[] }
  /** "an empty email" */
  | { kind: "described"; quality: Quality; noun: string }
  /** A cell of a table. It is its `value` where it spells one and text is not expected, and otherwise its text. */
  | { kind: "cell"; text: string; value?: Expression; column?: string }
  /** "it" and "the result": what the last call gave. */
  | { kind: "result" };

export const QUALITIES = [
  "empty",
  "blank",
  "negative",
  "zero",
  "positive",
  "missing",
  "unknown",
  "valid",
  "invalid",
] as const;
export type Quality = (typeof QUALITIES)[number];

export interface Argument {
  name?: string;
  value: Expression;
}

export type Comparison = "<" | "<=" | ">" | ">=";

/** `V` is an Expression as read, and a Term once grounded. */
export type Outcome<V = Expression> =
  | ({ negated?: true } & (
      | Equality<V>
      /** With no tolerance: within 1e-6 of the value's size, or within 1e-9 of zero. */
      | { is: "close"; value: V; tolerance?: V }
      /** A part of a text, an item of a list or set, or a key of a map. `asKey`: the sentence said that it is a key. */
      | { is: "containing" | "starting" | "ending"; value: V; asKey?: true }
      /** A regular expression, found anywhere in the text. */
      | { is: "matching"; pattern: string }
      | { is: "ordered"; comparison: Comparison; value: V }
      | { is: "nothing" | "empty" }
      | { is: "instance"; type: string }
    ))
  | Failure<V>
  /**
   * Gives no error, nor false. With `orFalse`, the sentence spoke only of errors: "does not raise". With `returned`
   * too, it was "returns no error" or "no errors", which a result that is or reports an error breaks.
   */
  | { is: "succeeding"; orFalse?: true; returned?: "error" | "errors" };

interface Equality<V> {
  is: "equal";
  value: V;
  /** Goes with the value true: whatever the language takes as true will do. */
  truthy?: true;
  /** One value may be the only item. */
  yielded?: true;
  /** The kind of collection does not count. */
  byItems?: true;
  /** An equal copy will not do. */
  identical?: true;
}

/** Raises, throws, panics or returns an error. */
export interface Failure<V = Expression> {
  is: "failing";
  /** `panic` and `error` ("returns an error") were said in so many words; `any` is "raises", "throws" or "fails". */
  how: "any" | "panic" | "error";
  /** A class, a sentinel or a variant, with dots between its parts. */
  type?: string;
  message?: { match: "containing" | "equal"; value: V } | { match: "matching"; pattern: string };
  /** Those of the error: "raises HttpError with status 404". */
  fields?: { name: string; value: V }[];
  /** What Go returns with the error: "returns nil and an error". */
  beside?: V;
}
