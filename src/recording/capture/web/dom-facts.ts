/** What the DOM snapshots of a trace tell about its calls. */
export interface DomFacts {
  /** What password fields held. */
  passwords: Set<string>;
  /** The text of each `<option>` by its value; null where two options disagree. */
  optionLabels: Map<string, string | null>;
}

/** Where Playwright keeps what a field holds. */
export const VALUE_ATTRIBUTE = "__playwright_value_";

const MOST = { passwords: 100, options: 50_000 };

/** A node is `[name, attributes, ...children]`. One that has not changed since an earlier snapshot is only a reference. */
export function readSnapshot(html: unknown, { passwords, optionLabels }: DomFacts): void {
  const waiting = [html];
  while (waiting.length > 0) {
    const node = waiting.pop();
    if (!Array.isArray(node) || typeof node[0] !== "string") continue;
    const [name, attributes, ...children] = node as [string, Record<string, unknown> | undefined, ...unknown[]];
    const held = attributes?.[VALUE_ATTRIBUTE];
    if (attributes?.type === "password" && typeof held === "string" && held !== "" && passwords.size < MOST.passwords) {
      passwords.add(held);
    }
    const [value, label] = [attributes?.value, children[0]];
    if (
      name === "OPTION" &&
      typeof value === "string" &&
      typeof label === "string" &&
      optionLabels.size < MOST.options
    ) {
      const known = optionLabels.get(value);
      optionLabels.set(value, known === undefined || known === label.trim() ? label.trim() : null);
    }
    for (const child of children) waiting.push(child);
  }
}
