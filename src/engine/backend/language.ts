/** Everything that one language provides. `targets/registry.ts` lists them. */
import type { Style } from "../../grammar/backend/phrase.js";
import type { TargetDescriptor } from "../run/descriptor.js";
import type { Compiler, TestRunner } from "./adapter.js";
import type { Probe } from "./record/probe.js";

export interface Language extends TargetDescriptor {
  /** Such as "TypeScript". */
  title: string;
  /** The tree-sitter grammar that the bundle must carry, if its compiler uses one. */
  grammar: string | undefined;
  /** The words for its values in sentences that Haiku writes. */
  style: Style;
  /** Loaded separately from the runner, so that a replay loads no parser. */
  loadCompiler(): Promise<Compiler>;
  loadRunner(): Promise<TestRunner>;
  /** For `haiku setup NAME`. */
  tool: { name: string; versionCommand(cwd: string, env: Env): Promise<string[]>; installHint: string };
  /** For `haiku init`. "possible" is for files that projects in other languages often have too. */
  detect(project: ProjectFiles): "certain" | "possible" | undefined;
  /** The GitHub Actions steps that install the toolchain and the project's dependencies. */
  workflowSteps(project: ProjectFiles, hasSpecs: boolean): WorkflowStep[];
  recording: Recording;
}

/** For `haiku record COMMAND`. */
export interface Recording {
  /** Such as "Node". */
  runtime: string;
  /** Matches the name of a program that runs this language. */
  programs: RegExp;
  loadProbe(): Promise<Probe>;
  /** Passing a value moves it, so two calls cannot share one object. */
  movesValues?: true;
  /** A class is instantiated by calling it, with no `new`. */
  callsClasses?: true;
  /** `null` is a value apart from `undefined`. */
  hasNull?: true;
  /** The runner finds a test that is not on disk only through a file that is. */
  needsFileOnDisk?: true;
}

/** Paths are relative to the project's folder. */
export interface ProjectFiles {
  has(path: string): boolean;
  /** Empty for a file that cannot be read. */
  read(path: string): string;
  glob(...patterns: string[]): string[];
}

export type WorkflowStep = Record<string, unknown>;
type Env = Record<string, string | undefined>;

export function defineLanguage<Name extends string>(
  parts: Omit<Language, "load"> & { name: Name },
): Language & { name: Name } {
  const language: Language & { name: Name } = {
    ...parts,
    load: async () => (await import("./target.js")).createBackendTarget(language),
  };
  return language;
}

export function starterSpec(path: string, examples: readonly string[]): Language["starter"] {
  const advice =
    "This only shows that the test runner works. Replace it with sentences about your own functions, such as:";
  const comments = [`// ${advice}`, ...examples.map((example) => `//   ${example}`)];
  return { path, text: `${comments.join("\n")}\n\n# The runner works\n\`1 + 1\` is 2.\n` };
}
