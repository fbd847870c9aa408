/** Templates and wordings as expressions. */

import type { TextMatch } from "../../steps/checks.js";
import type { Wording } from "../../steps/query.js";
import { fillTemplate, referencesIn } from "../../support/template.js";
import { literal, member } from "./source-text.js";

/** What is known of the whole program's variables. */
export interface Variables {
  /** The names, in lower case, that a column, an argument or a loop gives a value somewhere. */
  bound: ReadonlySet<string>;
  /** The remembered names, keyed by their lower-case form. */
  remembered: ReadonlyMap<string, string>;
  /** From the spec's and the config's `vars`. Never a secret's. */
  defaultOf(name: string): string | undefined;
  /** Gets the names that the environment must supply. */
  needed: Set<string>;
}

/** The variables as one place in a flow sees them. */
export class Values {
  constructor(
    readonly variables: Variables,
    /** Expressions for the columns and loop variables that are sure to be there, by their names in lower case. */
    readonly local: ReadonlyMap<string, string> = new Map(),
    /** Whether there is an `args` that a caller may have filled. */
    readonly hasArgs: boolean = false,
  ) {}

  bind(name: string, expression: string): Values {
    return new Values(this.variables, new Map([...this.local, [name.toLowerCase(), expression]]), this.hasArgs);
  }

  reference(name: string): string {
    const { bound, remembered, defaultOf, needed } = this.variables;
    const folded = name.toLowerCase();
    const local = this.local.get(folded);
    if (local) return local;
    const fallback = defaultOf(name);
    const outside = `env(${[name, fallback].flatMap((one) => (one === undefined ? [] : literal(one))).join(", ")})`;
    const kept = remembered.get(folded);
    const isArgument = this.hasArgs && bound.has(folded);
    if (!kept && !isArgument && fallback === undefined) needed.add(name);
    const mayBeOutside = fallback !== undefined || kept !== name;
    const own = kept ? (mayBeOutside ? `(saved${member(kept)} ?? ${outside})` : `recall(${literal(kept)})`) : outside;
    return isArgument ? `(args${member(folded)} ?? ${own})` : own;
  }

  text(template: string): string {
    const names = referencesIn(template);
    const parts = fillTemplate(template.replaceAll("\0", ""), () => "\0").split("\0");
    const pieces = parts.flatMap((part, index) => {
      const name = names[index];
      return [...(part === "" ? [] : [literal(part)]), ...(name === undefined ? [] : [this.reference(name)])];
    });
    return pieces.join(" + ") || '""';
  }

  /** A regular expression. `label` allows marks at the ends. `matchesInWords` is for an address or a file name. */
  pattern({ text, quoted }: Wording, match: TextMatch | "label" = "contains", matchesInWords = false): string {
    if (match === "matches") {
      const [, body = text, flags = ""] = /^\/(.+)\/([imsu]*)$/s.exec(text) ?? [];
      return `new RegExp(${this.text(body)}${flags && `, "${flags}"`})`;
    }
    const flags = quoted ? "" : "i";
    const call = (helper: string, ...more: string[]): string =>
      `${helper}(${[this.text(text), ...more.map(literal)].join(", ")})`;
    if (match === "startsWith" || match === "endsWith")
      return call("portion", flags, match === "startsWith" ? "start" : "end");
    const helpers = { equals: "exactly", label: "label", contains: matchesInWords ? "portion" : "words" };
    return quoted ? call(helpers[match]) : call(helpers[match], flags);
  }

  number(template: string): string {
    return /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(template) ? template : `numberIn(${this.text(template)})`;
  }
}
