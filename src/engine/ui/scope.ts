import { mapTemplates } from "../../steps/walk.js";
import { fillTemplate, referencesIn } from "../../support/template.js";

export interface Value {
  text: string;
  /** Set for a remembered list. */
  list?: string[];
  /** The outside variables that went into it: they become secret if it goes into a password field. */
  sources: string[];
}

/** The variables that a step can see. */
export class Scope {
  constructor(
    /** `--var`, the environment, `.env` and `vars`. */
    readonly outside: (name: string) => string | undefined,
    /** One for the whole scenario, so that what a routine remembers outlasts it. */
    readonly remembered: Map<string, Value> = new Map(),
    /** Arguments, columns and loop variables, by their names in lower case. */
    readonly bound: ReadonlyMap<string, Value> = new Map(),
    /** The values of the outside variables that the spec uses. */
    readonly used: ReadonlySet<string> = new Set(),
  ) {}

  find(name: string): Value | undefined {
    const folded = name.toLowerCase();
    const own = this.bound.get(folded) ?? this.remembered.get(name);
    if (own) return own;
    const text = this.outside(name);
    if (text !== undefined) return { text, sources: [name] };
    return [...this.remembered].findLast(([key]) => key.toLowerCase() === folded)?.[1];
  }

  /** Throws an UnsetVariable. */
  get(name: string): Value {
    const value = this.find(name);
    if (value) return value;
    throw new UnsetVariable(name);
  }

  evaluate(template: string): Value {
    const values = referencesIn(template).map((name) => this.get(name));
    const text = fillTemplate(template, (name) => this.get(name).text);
    const list = values.length === 1 && values[0]?.text === text ? values[0].list : undefined;
    return { text, list, sources: values.flatMap(({ sources }) => sources) };
  }

  fill<T>(data: T): T {
    return mapTemplates(data, (template) => this.evaluate(template).text);
  }

  /** What may be on the screen because of this run's variables, and so must not be stored. */
  knownValues(): string[] {
    const own = [...this.bound.values(), ...this.remembered.values()].flatMap(({ text, list }) => list ?? [text]);
    return [...this.used, ...own].filter(Boolean);
  }

  bind(values: Iterable<readonly [name: string, value: Value]>): Scope {
    const added = [...values].map(([name, value]) => [name.toLowerCase(), value] as const);
    return new Scope(this.outside, this.remembered, new Map([...this.bound, ...added]), this.used);
  }

  bindTemplates(templates: Record<string, string>): Scope {
    return this.bind(Object.entries(templates).map(([name, template]) => [name, this.evaluate(template)] as const));
  }
}

export class UnsetVariable extends Error {
  constructor(readonly variable: string) {
    super(`${/^\w+$/.test(variable) ? `$${variable}` : `\${${variable}}`} has no value.`);
  }
}
