/**
 * What a probe writes: JSON lines, in any number of `*.jsonl` files in the folder that `HAIKU_RECORD_DIR` names.
 * One file is one process: `n` and object ids mean nothing outside it. A torn last line is ignored.
 */
export type Observation = Call | Verdict | Count | Note;

/** A call into the project's own code from outside it. Write it when the call ends. */
export interface Call {
  e: "call";
  /** Rises in the order in which the process's calls began. */
  n: number;
  /** The test that made the call. Absent in a script or a server. `a/b` also fails when `a` does. */
  test?: string;
  /** Where the function is defined: absolute, in the user's tree and not in a copy. */
  file: string;
  /** `new` is a class's constructor; `get` and `set` are properties. `Type::new` is `static`. */
  kind: "function" | "method" | "static" | "new" | "get" | "set";
  name: string;
  /** The type, for every kind but `function`. */
  owner?: string;
  /** Go's `[int, string]`, for a function whose arguments may not tell them. */
  typeArguments?: string;
  /** The receiver, and the arguments, as they were before the call. Leave out what the emitter supplies. */
  self?: Value;
  args: Value[];
  named?: Record<string, Value>;
  /** The parameters' names, in order, by which secrets are recognised. */
  params?: string[];
  /** Absent when there is only `failed`, or the function has no result. For `new`, the object. */
  returned?: Value;
  /** A `null` result is an answer, as Rust's `None` is, and not the lack of one. */
  meansNone?: boolean;
  failed?: { how: "any" | "panic" | "error"; type?: string; message?: string };
  /** The arguments that the call changed, by position, as they were after it. `self` has the fields that changed. */
  changed?: Record<string, Value>;
  /** The call changed none of the objects in it, so a later call on them does not need this one replayed. */
  pure?: boolean;
  /** The receiver's id from now on, where ids are made from contents and the call changed those. */
  selfAfter?: string;
  /** The lines, branches or blocks that ran, each as a number that means the same in every process. */
  paths?: number[];
  /** It changed files, used the network or started a process, or it reached a mock. Such a call is never replayed. */
  unsafe?: "effects" | "mocked";
  /** It read the clock or a random source, so its result is not checked. */
  unsteady?: boolean;
}

/** Calls of a test that has no verdict are kept only if the command succeeded. */
export interface Verdict {
  e: "test";
  test: string;
  passed: boolean;
}

/** Calls that were seen but not written, because the function had enough examples or they were repeats. They add up. */
export interface Count {
  e: "count";
  file: string;
  name: string;
  owner?: string;
  calls: number;
  /** The probe stopped counting, so there were more. */
  partial?: boolean;
}

/** Something to tell the user, such as a file that could not be observed. */
export interface Note {
  e: "note";
  message: string;
}

/** Text and booleans stand for themselves, and `null` for None, nil or null. */
export type Value =
  | string
  | boolean
  | null
  | { t: "undefined" }
  /** Decimal digits. `big` is JavaScript's `10n`. */
  | { t: "int"; v: string; big?: boolean }
  /** Digits that read back as the same number, or `NaN`, `Infinity` or `-Infinity`. */
  | { t: "float"; v: string }
  | { t: "bytes"; hex: string }
  | { t: "list" | "tuple" | "set"; items: Value[] }
  | { t: "map"; entries: [Value, Value][] }
  /** A constant, an enum's member or a class of the project, with dots between its parts. With `args`, a variant. */
  | { t: "name"; name: string; file?: string; args?: Value[] }
  /** One expression of the language that makes the value, such as a date. */
  | { t: "code"; code: string }
  | ObjectValue
  /** What cannot be written down: a callback, a stream, something too large. */
  | { t: "opaque"; type?: string };

export interface ObjectValue {
  t: "object";
  type: string;
  /** Where the type is defined, if in the project. */
  file?: string;
  /**
   * Ties a receiver or an argument to the latest call that returned an object with this id, alone or in a list or
   * tuple. An address will do, or for a value that is moved and copied, a hash of its contents.
   */
  id?: string;
  /** The public fields. In a result, each that can be written down is checked. */
  fields?: Record<string, Value>;
  /** `Type{fields}` makes an equal object, so it needs no earlier call. */
  literal?: boolean;
  /** In a result: what methods that take no argument and change nothing, such as `to_string`, gave for it. */
  views?: Record<string, Value>;
  /** Within a result: a text that the emitter finds equal to the object, which stands for it. */
  text?: string;
}
