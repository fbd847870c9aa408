/** The names that a generated file takes from elsewhere, each under a name that nothing else in it has. */

export interface Imported {
  module: string;
  /** As the module exports it. */
  name: string;
  as: string;
}

export class Imports {
  readonly #entries = new Map<string, Imported>();

  constructor(private readonly isReserved: (name: string) => boolean) {}

  /** Gives the name by which to refer to it. */
  use(module: string, name: string, wanted = name): string {
    const key = `${module} ${name}`;
    const known = this.#entries.get(key);
    if (known) return known.as;
    const taken = new Set([...this.#entries.values()].map(({ as }) => as));
    let as = this.isReserved(wanted) ? `_${wanted}` : wanted;
    while (taken.has(as)) as = `${as}_`;
    this.#entries.set(key, { module, name, as });
    return as;
  }

  /** Sorted by module. */
  byModule(): [string, Imported[]][] {
    const modules = new Map<string, Imported[]>();
    for (const entry of this.#entries.values())
      modules.set(entry.module, [...(modules.get(entry.module) ?? []), entry]);
    return [...modules].sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  }
}
