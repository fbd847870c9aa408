import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { targetOf } from "../checks.js";
import type { DraftScenario, Entry, Remark, ScenarioNames } from "../draft.js";
import type { Json } from "../json.js";
import type { Store } from "./store.js";

/** Where in a suite a step stands. */
export interface Place {
  store: Store;
  /** The fixtures that it is inside. */
  including: readonly string[];
  /** How many blocks and fixtures it is inside. */
  depth: number;
  convert(steps: Json, place: Place): Entry[];
  suite: {
    source: Json;
    origin: string | undefined;
    notes: Remark[];
    names: ScenarioNames;
    /** A scenario for each form that a fixture takes, by its steps. */
    helpers: Map<string, DraftScenario>;
    stepCount: number;
  };
}

export type Converter = (fields: Json, place: Place) => (Step | Entry)[];

export function selectorIn(fields: Json, { store }: Place): Query {
  return targetOf(fields.get("selector"), store.selector(fields.get("selector")));
}

export function note({ suite }: Place, { position }: Json, message: string): void {
  suite.notes.push({ message, position });
}

/** The one key of `source` that `table` knows, with its converter. */
export function pick(source: Json, table: Record<string, Converter>, what: string): [Json, Converter] {
  const keys = source.entries().map(([key]) => key);
  const [key, other] = keys.filter((one) => Object.hasOwn(table, one));
  if (other) source.refuse(`This ${what} is both "${key}" and "${other}", and Flowcheck would do only one.`);
  const converter = key === undefined ? undefined : table[key];
  if (key === undefined || !converter) return source.refuse(`Flowcheck has no ${what} "${keys[0] ?? ""}".`);
  if (source.get(key).type !== "object") source.get(key).fail("an object");
  return [source.get(key), converter];
}
