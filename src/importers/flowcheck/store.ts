/** Flowcheck's `{{ path }}` templates, and the variables that they become. */
import { freeName } from "../../support/free-name.js";
import { escapeTemplate } from "../../support/template.js";
import type { Json } from "../json.js";

/** A value's type in Flowcheck; Haiku's variables are all text. `json` stands for any type, held in a `_json` variable. */
export type Kind = "string" | "number" | "boolean" | "list" | "json";

/** A variable of the spec, or a value that is known now, whose texts are templates. */
export type Binding = { name: string; kind: Kind } | { fixed: unknown };

const TOKEN = /\{\{\s*([^{}]*?)\s*\}\}/;
const MAX_DEPTH = 20;
/** The environment beats a spec's `vars`, so a suite's own value must not go by a name that every shell sets. */
const SHELL_NAMES =
  /^(?:USER(?:NAME)?|LOGNAME|HOME|PATH|PWD|LANG(?:UAGE)?|SHELL|TERM|HOST(?:NAME)?|NAME|MAIL|EDITOR|TZ|CI)$/;

/** What the whole suite shares: its first values, and the names that have been given out. */
export class Names {
  readonly vars: Record<string, string> = {};
  readonly #byKey = new Map<string, string>();
  readonly #taken = new Set<string>();

  constructor(readonly suite: Json) {
    // Haiku lets a column or an argument hide a variable of the environment that differs only in case.
    for (const [, name = ""] of JSON.stringify(suite.value).matchAll(/\{\{\s*env\.(\w+)/g))
      this.#taken.add(name.toLowerCase());
  }

  /** The same `key` always gets the same name, and no two keys do. */
  nameFor(key: string, wanted: string): string {
    const known = this.#byKey.get(key);
    if (known) return known;
    const word = wanted.replace(/\W+/g, "_").replace(/^_+|_+$/g, "");
    const base = SHELL_NAMES.test(word) ? word.toLowerCase() : word.replace(/^(?=\d|$)/, "value_");
    const name = freeName(base, (one) => this.#taken.has(one.toLowerCase()));
    this.#taken.add(name.toLowerCase());
    this.#byKey.set(key, name);
    return name;
  }
}

/** What the paths of templates mean at one place in a suite. */
export class Store {
  constructor(
    readonly names: Names,
    /** By whole path, such as `variables.book.title`. */
    readonly bindings: Map<string, Binding> = new Map(),
    /** Inside a fixture, what is set gets names of its own, since Flowcheck undoes it afterwards. */
    readonly owner: string = "",
  ) {}

  /** A copy for a fixture. */
  enter(owner: string): Store {
    return new Store(this.names, new Map(this.bindings), owner);
  }

  bind(path: string, binding: Binding | undefined): void {
    for (const key of this.bindings.keys()) if (key === path || key.startsWith(`${path}.`)) this.bindings.delete(key);
    if (binding) this.bindings.set(path, binding);
  }

  /** Binds `data.*` for as long as `work` takes. What is set in `variables` meanwhile stays. */
  withData<T>(data: Iterable<[path: string, binding: Binding]>, work: () => T): T {
    const before = [...this.bindings].filter(([path]) => path.startsWith("data."));
    this.bind("data.loopItem", undefined);
    for (const [path, binding] of data) this.bind(`data.${path}`, binding);
    try {
      return work();
    } finally {
      this.bind("data", undefined);
      for (const [path, binding] of before) this.bindings.set(path, binding);
    }
  }

  /** The name under which a step keeps `key`. */
  nameToSet(key: string): string {
    return this.names.nameFor(`${this.owner}variables.${key}`, key);
  }

  template(source: Json, text: string = source.text(), depth = 0): string {
    if (depth > MAX_DEPTH) source.refuse("These templates refer to each other without end.");
    const pieces = text.split(TOKEN).map((part, index) => {
      if (index % 2 === 0) return escapeTemplate(part);
      const binding = this.find(part, source, depth + 1);
      return binding
        ? textOf(binding)
        : source.refuse(`{{${part}}} has no value here, so Flowcheck would leave it as it is.`);
    });
    return pieces.reduce((joined, piece) => {
      if (!joined.endsWith("$") || !piece.startsWith("${")) return joined + piece;
      // A dollar sign just before a reference would escape it, as in the price "$5".
      const dollar = this.names.nameFor("$", "dollar");
      this.names.vars[dollar] = "$";
      return joined.replace(/\$+$/, (signs) => `\${${dollar}}`.repeat(signs.length)) + piece;
    });
  }

  /** A selector is read now, so a variable that stands for a whole one gives its first value. */
  selector(source: Json): string {
    const path = /^\{\{\s*variables\.([^{}]*?)\s*\}\}$/.exec(source.text())?.[1];
    const isUnchanged = path !== undefined && !this.bindings.has(`variables.${path.split(/[.[]/)[0]}`);
    return this.template(source, isUnchanged ? `{{suite.${path}}}` : source.text());
  }

  /** A value of the source, with each text as a template. */
  fixed(source: Json, depth = 0): unknown {
    if (depth > MAX_DEPTH) source.refuse(`This value is nested deeper than ${MAX_DEPTH}.`);
    if (source.type === "array") return source.items().map((item) => this.fixed(item, depth + 1));
    if (source.type === "object")
      return Object.fromEntries(source.entries().map(([key, one]) => [key, this.fixed(one, depth + 1)]));
    return source.type === "string" ? this.template(source, source.text(), depth) : source.value;
  }

  find(written: string, at: Json, depth = 0): Binding | undefined {
    const [root = "", ...keys] = (written === "baseUrl" ? "config.baseUrl" : written).split(/[.[\]]+/).filter(Boolean);
    for (let length = keys.length; length > 0; length--) {
      const binding = this.bindings.get([root, ...keys.slice(0, length)].join("."));
      if (!binding) continue;
      if ("name" in binding)
        return length === keys.length
          ? binding
          : at.refuse(`Haiku keeps ${keys[length - 1]} as a text, so ${written} cannot be read.`);
      const fixed = keys
        .slice(length)
        .reduce<unknown>(
          (value, key) => (Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined),
          binding.fixed,
        );
      return fixed === undefined || fixed === null ? undefined : { fixed };
    }
    return keys.length > 0 && /^(?:variables|suite|env|config)$/.test(root)
      ? this.#firstValue(root, keys, depth)
      : undefined;
  }

  #firstValue(root: string, keys: readonly string[], depth: number): Binding | undefined {
    const { suite, vars } = this.names;
    const first = keys.reduce(
      (json, key) => (json.type === "array" && json.items()[Number(key)]) || json.get(key),
      suite.get(root === "suite" ? "variables" : root),
    );
    const path = keys.join(".");
    const isOfEnvironment = root === "env" && /^[A-Za-z_]\w*$/.test(path);
    if (!first.exists) return isOfEnvironment ? { name: path, kind: "string" } : undefined;
    const isPlain = first.type !== "array" && first.type !== "object" && !TOKEN.test(first.text());
    if (!isPlain || root === "config" || root === "suite") return { fixed: new Store(this.names).fixed(first, depth) };
    const name =
      isOfEnvironment && !SHELL_NAMES.test(path)
        ? path
        : this.names.nameFor(`${root}.${path}`, root === "env" ? `SUITE_${path}` : path);
    vars[name] = first.text();
    return { name, kind: kindOf(first.value) };
  }
}

export function kindOf(value: unknown): Kind {
  return typeof value === "number" ? "number" : typeof value === "boolean" ? "boolean" : "string";
}

export function isScalar(value: unknown): boolean {
  return typeof value !== "object" && value !== undefined;
}

export function textOf(binding: Binding): string {
  if ("name" in binding) return `\${${binding.name}}`;
  return typeof binding.fixed === "string" ? binding.fixed : JSON.stringify(binding.fixed);
}
