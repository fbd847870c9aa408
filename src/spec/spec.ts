import type { Position } from "../support/errors.js";
import type { Frontmatter } from "./settings-schema.js";

/** The name of a platform or language in `targets/registry.ts`. */
export type TargetName = string;

export interface Spec {
  /** Absolute. */
  path: string;
  /** As shown to the user. */
  file: string;
  target: TargetName;
  /** Decoded, with LF line ends. */
  text: string;
  frontmatter: Frontmatter;
  /** In file order, hooks included. A heading with no steps is left out. */
  scenarios: Scenario[];
}

/** A heading such as "Before each", "Background" or "After all" makes a hook. */
export type ScenarioRole = "test" | "beforeEach" | "afterEach" | "beforeAll" | "afterAll";

export interface Scenario {
  /** Unique in its spec. Sentences before any heading take the file's name. */
  name: string;
  line: number;
  role: ScenarioRole;
  /** The frontmatter's tags and the heading's `@tags`. */
  tags: string[];
  sentences: Sentence[];
  /** A table that follows "Examples:" or comes before any sentence. */
  examples?: Table;
}

export interface Sentence {
  /** As written, less any list marker; wrapped lines are joined by one space. */
  text: string;
  line: number;
  column: number;
  /** Where each further line of a wrapped sentence starts in `text` and in the file. */
  wraps?: { offset: number; line: number; column: number }[];
  /** The indented sentences under one that ends with a colon. */
  children?: Sentence[];
  /** The Markdown table directly after it. */
  table?: Table;
  /** The fenced code block directly after it. */
  code?: { language: string; text: string; line: number };
  /** The doc string under a step of a `.feature` file. */
  docString?: string;
  /** An `And`, `But` or `*` step of a `.feature` file that carries on a `Then`. */
  followsThen?: true;
}

export interface Table {
  line: number;
  columns: string[];
  /** Each has as many cells as there are columns. */
  rows: { line: number; cells: string[] }[];
}

/** The place in the file of the character at `offset` in the sentence's text. */
export function positionIn(spec: Pick<Spec, "file" | "text">, sentence: Sentence, offset = 0): Position {
  const part = sentence.wraps?.findLast((wrap) => wrap.offset <= offset) ?? { ...sentence, offset: 0 };
  const source = spec.text.split("\n", part.line)[part.line - 1];
  return { file: spec.file, line: part.line, column: part.column + offset - part.offset, source };
}
