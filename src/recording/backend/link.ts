/** Ties each call of one process to the earlier calls that made and changed its objects. */
import { createHash } from "node:crypto";
import type { Call, ObjectValue, Value } from "../../engine/backend/record/observation.js";
import type { Reason } from "./tally.js";
import { childrenOf, inputsOf, isCheckable, isObject } from "./values.js";

export interface Example {
  call: Call;
  /** Its place among all the calls of the recording. */
  order: number;
  /** The same for every call of one function. */
  callee: string;
  /** The same for calls with equal arguments, on objects that have had the same done to them. */
  key: string;
  /** What must be replayed first, in order. */
  needs: Example[];
  origins: Map<ObjectValue, Origin>;
  /** Not a real call: it only names its argument, a literal that later calls change. */
  given?: true;
  /** The length of its arguments and result, written out. */
  size: number;
  /** Why its result is not checked. It may still be replayed to set up another call. */
  unchecked?: Reason;
  /** Why it cannot be in the spec at all. */
  banned?: Reason;
}

/** The call that returned an object, alone or at `index` of a list. */
export interface Origin {
  maker: Example;
  index?: number;
}

interface TrackedObject {
  origin: Origin;
  history: Example[];
  /** Something was done to it that cannot be replayed. */
  broken?: Reason;
  /** An earlier object with the same id, which is the one meant again once this one has changed. */
  twin?: TrackedObject;
}

const MOST_STEPS = 24;
const MOST_SIZE = 4000;

export class Linker {
  readonly #objects = new Map<string, TrackedObject>();

  link(call: Call, order: number, ban: Reason | undefined): Example {
    if (!call.pure && !ban) for (const input of inputsOf(call)) this.#nameLiteral(input, call, order);
    const origins = new Map<ObjectValue, Origin>();
    const needs = new Set<Example>();
    const touched = new Set<TrackedObject>();
    let banned = ban;
    const visit = (value: Value): void => {
      const tracked = isObject(value) ? this.#objects.get(value.id ?? "") : undefined;
      if (tracked) touched.add(tracked);
      if (isObject(value) && tracked && !tracked.broken) {
        origins.set(value, tracked.origin);
        for (const step of tracked.history) needs.add(step);
      } else if (isObject(value) && !value.literal) banned ??= tracked?.broken ?? "object";
      else if (typeof value === "object" && value?.t === "opaque") banned ??= "value";
      else childrenOf(value).forEach(visit);
    };
    inputsOf(call).forEach(visit);
    // The grammar has no way to say that an assignment fails.
    if (call.kind === "set" && call.failed) banned ??= "refused";
    if (needs.size > MOST_STEPS) banned ??= "object";

    const steps = banned ? [] : [...needs].sort((a, b) => a.order - b.order);
    const callee = [call.file, call.owner, call.name, call.kind === "set"].join(" ");
    const spelled = spell([call.self, call.args, call.named, call.typeArguments], (object) => {
      const origin = origins.get(object);
      return origin && [steps.indexOf(origin.maker), origin.index];
    });
    if (spelled.length > MOST_SIZE) banned ??= "value";
    const key = createHash("sha1")
      .update([callee, spelled, ...steps.map((step) => step.key)].join("\n"))
      .digest("base64");
    const outcomeSize = spellOutcome(call).length;
    let unchecked = repeatsView(call, steps) ? "repeat" : whyUnchecked(call);
    if (outcomeSize > MOST_SIZE) unchecked = "value";
    const size = spelled.length + outcomeSize;
    const example: Example = { call, order, callee, key, needs: steps, origins, size, banned, unchecked };
    this.#follow(example, touched);
    return example;
  }

  #nameLiteral(value: Value, { test, file }: Call, order: number): void {
    if (!isObject(value) || !value.literal || !value.id || this.#objects.has(value.id)) return;
    const { id: _id, ...literal } = value;
    const place = { e: "call", n: 0, test, file: value.file ?? file, name: "", owner: value.type } as const;
    const made = this.link(
      { ...place, kind: "new", args: [literal], returned: value, pure: true },
      order - 0.5,
      undefined,
    );
    Object.assign(made, { given: true, unchecked: "silent" });
  }

  #follow(example: Example, touched: ReadonlySet<TrackedObject>): void {
    const { call, needs, banned } = example;
    const history = [...needs, example];
    const broken = banned === "value" ? "object" : banned;
    for (const tracked of call.pure ? [] : touched)
      Object.assign(tracked, { history, broken: tracked.broken ?? broken });
    const selfId = isObject(call.self) ? (call.self.id ?? "") : "";
    const self = this.#objects.get(selfId);
    if (self && call.selfAfter) {
      if (self.twin) this.#objects.set(selfId, self.twin);
      else this.#objects.delete(selfId);
      self.twin = this.#objects.get(call.selfAfter);
      this.#objects.set(call.selfAfter, self);
    }
    const { returned } = call;
    const isList = typeof returned === "object" && (returned?.t === "list" || returned?.t === "tuple");
    for (const [index, made] of (isList ? childrenOf(returned) : [returned]).entries()) {
      if (!isObject(made) || !made.id) continue;
      const known = this.#objects.get(made.id);
      if (known && touched.has(known)) continue;
      this.#objects.set(made.id, {
        origin: { maker: example, ...(isList && { index }) },
        history,
        broken,
        twin: known,
      });
    }
  }
}

/** What a call gave, without what differs from one run to the next. */
export function spellOutcome({ returned, failed, changed }: Call): string {
  return spell([returned, failed, changed], () => undefined);
}

function spell(data: unknown, replace: (object: ObjectValue) => unknown): string {
  return JSON.stringify(data, (_name, value: Value) =>
    isObject(value) ? (replace(value) ?? [value.type, value.fields, value.views]) : value,
  );
}

/** The call that made the object is already followed by this very check. */
function repeatsView({ self, name, args }: Call, steps: readonly Example[]): boolean {
  const made = steps.at(-1)?.call.returned;
  return args.length === 0 && isObject(self) && isObject(made) && made.id === self.id && name in (made.views ?? {});
}

function whyUnchecked(call: Call): Reason | undefined {
  const { returned, failed, changed, self, kind } = call;
  if (call.unsteady) return "unsteady";
  if (failed || Object.values(changed ?? {}).some(isCheckable)) return undefined;
  if (returned === undefined || kind === "set") return "silent";
  if (isObject(returned)) {
    const hasViews = Object.values(returned.views ?? {}).some(isCheckable);
    return isCheckable(returned) || hasViews ? undefined : "silent";
  }
  if (!isCheckable(returned)) return "value";
  if (call.meansNone) return undefined;
  const isVoid = returned === null || (typeof returned === "object" && returned.t === "undefined");
  // What such a call did shows in the calls after it.
  return isVoid && (self === undefined ? inputsOf(call).length === 0 : !call.pure) ? "silent" : undefined;
}
