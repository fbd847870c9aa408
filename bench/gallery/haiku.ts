/** Runs one sentence at a time on a live page. It is the only file of the gallery that knows Haiku's internals. */
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { Interpreter } from "../../src/engine/ui/interpret.js";
import { planSpec } from "../../src/engine/ui/plan/plan.js";
import { ScenarioState } from "../../src/engine/ui/scenario-state.js";
import { Scope } from "../../src/engine/ui/scope.js";
import { Sources } from "../../src/engine/ui/sources.js";
import { openWorkspace } from "../../src/engine/workspace.js";
import { settingsFor } from "../../src/recording/web/play.js";
import { createContext } from "../../src/runner/context.js";
import { parseSpec } from "../../src/spec/parse.js";
import { Redactor } from "../../src/support/secrets.js";
import { WebHost } from "../../src/targets/web/session/host.js";

export interface Tab {
  page: Page;
  /** Gives Haiku's message if the sentence fails or is refused. The sentences of one tab are one scenario. */
  run(sentence: string, timeoutMs: number): Promise<string | undefined>;
}

export interface Haiku {
  open(url: string): Promise<Tab>;
  close(): Promise<void>;
}

export function startHaiku(timeoutMs: number): Haiku {
  const cwd = tmpdir();
  const path = join(cwd, "gallery.web.haiku");
  const workspace = openWorkspace({ cwd, env: process.env, paths: [], timeoutMs, model: false, browser: "chromium" });
  const trace = { path: "", write() {}, close() {} };
  const { signal } = new AbortController();
  const context = createContext(workspace, { redactor: new Redactor(), trace, signal, log() {} });
  const host = new WebHost(context);

  async function open(url: string): Promise<Tab> {
    const settings = settingsFor(url, context);
    const { driver } = await host.open({ settings, worker: 0 });
    const state = new ScenarioState({ driver, settings, mode: "compile", signal });
    const run: Tab["run"] = async (text, timeoutMs) => {
      const spec = parseSpec({ path, file: path, target: "web", text });
      const { program, problems } = planSpec(spec, context);
      if (problems[0]) return `Refused: ${problems[0].message}`;
      settings.timeoutMs = timeoutMs;
      const interpreter = new Interpreter(state, {
        program,
        sources: new Sources({ spec, artifactPath: path }, context),
      });
      for (const flow of program.flows) await interpreter.run(flow, new Scope(() => undefined));
      return interpreter.failed?.error.message;
    };
    const failure = await run("Open the app.", timeoutMs);
    if (failure) throw new Error(`${url} did not open: ${failure}`);
    return { page: driver.watcher.page, run };
  }

  return { open, close: () => host.close() };
}
