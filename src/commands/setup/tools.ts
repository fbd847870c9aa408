/** The tools that `haiku setup` checks. A language's own comes from its descriptor. */

import type { Language } from "../../engine/backend/language.js";
import type { Config } from "../../spec/settings-schema.js";
import type { TargetName } from "../../spec/spec.js";
import { HaikuError } from "../../support/errors.js";
import { LANGUAGES } from "../../targets/registry.js";
import { type Installer, installSystemPackage, probe } from "./installers.js";

export interface ToolContext extends Installer {
  cwd: string;
  config: Config;
}

export interface Tool {
  /** As in `haiku setup NAME`. */
  name: string;
  purpose: string;
  /** It is required in a project that has specs for this target. Any other tool is optional until it is named. */
  target?: TargetName;
  /** Says what was found. Throws when it is missing or does not work; a HaikuError's hint says how to get it. */
  check(context: ToolContext): Promise<string>;
  install?(context: ToolContext): Promise<void>;
  /** Slow work that the first run would otherwise do, done when the tool is named. */
  prepare?(context: ToolContext): Promise<void>;
}

export const TOOLS: readonly Tool[] = [
  {
    name: "browser",
    purpose: "web specs",
    target: "web",
    check: async ({ config, env }) => (await import("./browser.js")).checkBrowser(config.browser, env),
    install: async (context) =>
      (await import("./browser.js")).installBrowser({ ...context, browser: context.config.browser }),
  },
  ...LANGUAGES.map(toolOf),
  {
    name: "ios",
    purpose: "iOS specs",
    // Other systems only compile iOS specs, which needs no tool.
    target: process.platform === "darwin" ? "ios" : undefined,
    check: async ({ env }) => (await import("../../targets/ios/setup.js")).checkIos(env),
    prepare: async ({ env, log }) => (await import("../../targets/ios/setup.js")).installIos(env, log),
  },
  {
    name: "model",
    purpose: "running a GGUF model",
    check: async ({ cwd, env }) => (await import("../../assist/engines/install.js")).checkEngine(cwd, env),
    install: async (context) => void (await (await import("../../assist/engines/install.js")).installEngine(context)),
  },
  {
    name: "sox",
    purpose: "recording narration",
    check: (context) => versionOf(["sox", "--version"], context, 'Install the package "sox".'),
    install: (context) => installSystemPackage({ apt: "sox", brew: "sox" }, context),
  },
  {
    name: "whisper",
    purpose: "transcribing narration",
    check: async (context) => (await import("./whisper.js")).checkWhisper(context),
    install: async (context) => (await import("./whisper.js")).installWhisper(context),
  },
];

function toolOf({ name, title, tool }: Language): Tool {
  return {
    name: tool.name,
    purpose: `${title} specs`,
    target: name,
    check: async (context) => versionOf(await tool.versionCommand(context.cwd, context.env), context, tool.installHint),
  };
}

async function versionOf(command: readonly string[], { env, cwd }: ToolContext, hint: string): Promise<string> {
  const version = await probe(command, env, cwd);
  if (version !== undefined) return version.replace(/\s+/g, " ");
  throw new HaikuError("toolchain", `"${command.join(" ")}" does not run.`, { hint });
}
