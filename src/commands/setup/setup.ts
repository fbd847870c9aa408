import { targetsIn } from "../../runner/discover.js";
import { loadProject } from "../../spec/config.js";
import { HaikuError, messageOf, toHaikuError } from "../../support/errors.js";
import { nearest } from "../../support/nearest.js";
import type { Installer } from "./installers.js";
import { TOOLS, type Tool, type ToolContext } from "./tools.js";

export interface ToolState {
  name: string;
  purpose: string;
  required: boolean;
  state: "found" | "installed" | "missing";
  /** What was found, or what is wrong. */
  detail: string;
  hint?: string;
}

/** Checks the named tools, or all. Those that are named, or that the project's specs need, are installed if they can be. */
export async function setUp(
  request: Installer & { cwd: string; names: readonly string[]; install: boolean },
): Promise<ToolState[]> {
  const { cwd, names, install } = request;
  const context = { ...request, config: loadProject(cwd).config };
  const found = targetsIn(cwd);
  const targets = found.length > 0 ? found : ["web"];
  const states: ToolState[] = [];
  for (const tool of names.length > 0 ? names.map(toolNamed) : TOOLS) {
    const required = names.length > 0 || targets.includes(tool.target ?? "");
    const prepare = install && names.length > 0;
    states.push({
      name: tool.name,
      purpose: tool.purpose,
      required,
      ...(await examine(tool, context, { install: install && required, prepare })),
    });
  }
  return states;
}

export function renderToolStates(states: readonly ToolState[]): string {
  const width = Math.max(...states.map(({ name }) => name.length));
  const lines = states.flatMap(({ name, purpose, required, state, detail, hint }) => {
    const label = name.padEnd(width);
    if (state !== "missing") return `✓ ${label}  ${detail}${state === "installed" ? " (installed now)" : ""}`;
    if (!required) return `- ${label}  Not set up, and needed only for ${purpose}. See "haiku setup ${name}".`;
    return `✗ ${label}  ${[detail, hint]
      .filter(Boolean)
      .join("\n")
      .replaceAll("\n", `\n${" ".repeat(width + 4)}`)}`;
  });
  const lacking = states.filter(isLacking).map(({ name }) => name);
  return [...lines, "", lacking.length > 0 ? `Not ready: ${lacking.join(", ")}.` : "Ready."].join("\n");
}

export function isLacking({ required, state }: ToolState): boolean {
  return required && state === "missing";
}

async function examine(
  tool: Tool,
  context: ToolContext,
  may: { install: boolean; prepare: boolean },
): Promise<Pick<ToolState, "state" | "detail" | "hint">> {
  const check = async (): Promise<string> => {
    const detail = await tool.check(context);
    if (may.prepare) await tool.prepare?.(context);
    return detail;
  };
  try {
    return { state: "found", detail: await check() };
  } catch (error) {
    const { message, hint } = toHaikuError(error);
    if (!may.install || !tool.install) return { state: "missing", detail: message, hint };
    try {
      await tool.install(context);
      return { state: "installed", detail: await check() };
    } catch (failure) {
      return { state: "missing", detail: `${message}\nIt could not be installed: ${messageOf(failure)}`, hint };
    }
  }
}

function toolNamed(name: string): Tool {
  const tool = TOOLS.find((candidate) => candidate.name === name || candidate.target === name);
  if (tool) return tool;
  const names = TOOLS.map((candidate) => candidate.name);
  const guess = nearest(name, names);
  throw new HaikuError("usage", `There is no tool named "${name}".`, {
    hint: guess ? `Did you mean "${guess}"?` : `The tools are: ${names.join(", ")}.`,
  });
}
