/** The lines of a `.sim`, nested by their indentation. */
import type * as z from "zod/mini";
import { HaikuError } from "../../../support/errors.js";
import { readNotation } from "./notation.js";

const MAX_DEPTH = 200;

export class Entry {
  readonly keyword: string;
  readonly rest: string;
  readonly children: Entry[] = [];

  constructor(
    readonly file: string,
    readonly line: number,
    readonly source: string,
  ) {
    const text = source.trim();
    this.keyword = text.split(" ", 1)[0] ?? "";
    this.rest = text.slice(this.keyword.length + 1);
  }

  fail(reason: string): never {
    const { file, line, source } = this;
    throw new HaikuError("artifact", `This artifact is damaged: ${reason}.`, {
      position: { file, line, column: source.search(/\S|$/) + 1, source },
      hint: 'Restore it from git, or run "haiku compile --fresh" on its spec.',
    });
  }

  /** The data after the keyword. */
  data(text: string = this.rest): unknown {
    try {
      return readNotation(text);
    } catch {
      return this.fail(`what follows "${this.keyword}" cannot be read`);
    }
  }

  validate<T>(schema: z.ZodMiniType<T>, data: unknown = this.data()): T {
    const { data: valid, error } = this.#parse(schema, data);
    const [issue] = error?.issues ?? [];
    if (!issue) return valid as T;
    if (issue.code === "unrecognized_keys") this.fail(`"${issue.keys.join('", "')}" is not a field that Haiku knows`);
    const path = issue.path.map(String).join(".");
    return this.fail(path === "kind" ? `"${this.keyword}" is not a step` : `${path || "this value"} is not valid`);
  }

  /** For a line that holds one value and has nothing under it. */
  leaf<T>(schema: z.ZodMiniType<T>, data?: unknown): T {
    this.children[0]?.fail("this line is indented too far");
    return this.validate(schema, data);
  }

  #parse<T>(schema: z.ZodMiniType<T>, data: unknown): ReturnType<typeof schema.safeParse> {
    try {
      return schema.safeParse(data);
    } catch {
      return this.fail("this value is nested too deeply");
    }
  }
}

/** Blank lines and comments, the header among them, are passed over. */
export function readOutline(text: string, file: string): { entries: Entry[]; last: Entry } {
  const entries: Entry[] = [];
  const open: Entry[] = [];
  let last = new Entry(file, 1, "");
  for (const [index, source] of text.split("\n").entries()) {
    if (/^\s*(?:#|$)/.test(source)) continue;
    last = new Entry(file, index + 1, source);
    if (/^(?:<{7}|={7}|>{7})/.test(source)) last.fail("it holds a merge conflict");
    const depth = source.search(/[^ ]/) / 2;
    if (!Number.isInteger(depth) || depth > open.length || depth > MAX_DEPTH) last.fail("the indentation is wrong");
    open.length = depth;
    (open.at(-1)?.children ?? entries).push(last);
    open.push(last);
  }
  return { entries, last };
}
