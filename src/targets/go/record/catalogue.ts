/** What the instrumented program is told about the project. `assets/project.go` reads it. */
export interface FunctionEntry {
  file: string;
  name: string;
  owner?: string;
  params: string[];
  loose: boolean[];
  variadic: boolean;
  results: string;
  driver: boolean;
  generic: boolean;
}

export interface TypeEntry {
  file?: string;
  near?: boolean;
  getters: Record<string, string>;
}

/** The ids of `assets/trail.go`. */
export const MARKS = { effects: 0, unsteady: 1, shuffled: 2, sorted: 3 };
const FIRST_BRANCH = 4;
const BRANCH_IDS = 65_000;

export class Catalogue {
  private readonly functions: FunctionEntry[] = [];
  private readonly ids = new Map<string, number>();
  private readonly types = new Map<string, TypeEntry>();
  private branches = 0;

  /** A file that is instrumented again gets the same ids. */
  addFunction(entry: FunctionEntry): number {
    const key = JSON.stringify([entry.file, entry.owner, entry.name]);
    const id = this.ids.get(key) ?? this.functions.push(entry) - 1;
    this.ids.set(key, id);
    return id;
  }

  typeOf(packagePath: string, name: string): TypeEntry {
    const entry = this.types.get(`${packagePath}.${name}`) ?? { getters: {} };
    this.types.set(`${packagePath}.${name}`, entry);
    return entry;
  }

  /** Gives the first of `count` ids. In a very large project they come round again, which only blurs the choice of examples. */
  addBranches(count: number): number {
    const first = FIRST_BRANCH + (this.branches % BRANCH_IDS);
    this.branches += count;
    return first;
  }

  serialise(limit: number): string {
    return JSON.stringify({ functions: this.functions, types: Object.fromEntries(this.types), limit });
  }
}
