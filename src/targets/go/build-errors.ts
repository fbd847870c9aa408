/** Puts each of the Go compiler's errors on the sentence that caused it. */
import { dirname, resolve } from "node:path";
import type { Draft } from "../../engine/backend/typed/draft.js";
import { importPathOf } from "./module.js";

interface CompileError {
  /** The package that was being built. */
  package: string;
  path: string;
  line: number;
  message: string;
}

const UNUSED_VARIABLE = /^declared and not used: (\S+)|^(\S+) declared (?:and|but) not used/;
const UNUSED_IMPORT = /imported (?:as \S+ )?and not used/;

/** The compiler reports an overlaid file by the name of its copy. */
export function copyName(index: number): string {
  return `haiku-draft-${index}.go`;
}

export function applyBuildErrors(output: readonly string[], drafts: readonly Draft[], root: string): void {
  const errors = parseErrors(output);
  const ownerOf = ({ path }: CompileError): Draft | undefined =>
    drafts.find(({ file }, index) => path.endsWith(copyName(index)) || resolve(root, path) === file.path);
  for (const draft of drafts) {
    const own = errors.filter((error) => ownerOf(error) === draft);
    if (draft.fixErrors(own, (error) => fix(draft, error))) continue;
    const path = importPathOf(dirname(draft.file.path));
    const foreign = errors.find((error) => !ownerOf(error) && [path, `${path}_test`].includes(error.package));
    if (!foreign) continue;
    const message = `${path} does not compile: ${foreign.path}:${foreign.line}: ${foreign.message}`;
    draft.abandon({ message, log: [...output] });
  }
}

function fix(draft: Draft, { line, message }: CompileError): boolean {
  // Taking a sentence out may leave a variable or an import unused.
  const variable = UNUSED_VARIABLE.exec(message)?.slice(1).find(Boolean);
  const code = draft.lineAt(line);
  const isUnusedLocal = variable && /^\s*(?:var |[^(]* := )/.test(code) && !code.includes(`_ = ${variable};`);
  if (isUnusedLocal) draft.rewrite(line, `${code.replace(/;$/, "")}; _ = ${variable};`);
  else if (UNUSED_IMPORT.test(message)) draft.rewrite(line, "");
  else return draft.reject(line, message);
  return true;
}

function parseErrors(output: readonly string[]): CompileError[] {
  const errors: CompileError[] = [];
  let building = "";
  for (const text of output) {
    building = /^# (\S+)/.exec(text)?.[1] ?? building;
    const [, path, line, message] = /^(\S.*?\.go):(\d+)(?::\d+)?: (.*)$/.exec(text) ?? [];
    const last = errors.at(-1);
    if (path && message) errors.push({ package: building, path, line: Number(line), message });
    else if (last && text.startsWith("\t")) last.message += `; ${text.trim()}`;
  }
  return errors;
}
